# Linear advection, q_t + a q_x = 0.
name: advection-1d
variables: [q]
parameters: {a: 1}

jacobians:
  x: [[a]]
