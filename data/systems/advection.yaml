# Linear advection, q_t + a q_x + b q_y = 0.
name: advection
variables: [q]
parameters: {a: 1, b: 1}

jacobians:
  x: [[a]]
  y: [[b]]
