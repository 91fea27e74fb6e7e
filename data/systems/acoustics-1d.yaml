# Linear acoustics in one dimension, with sound speed c.
name: acoustics-1d
variables: [u, p]
parameters: {c: 1}

jacobians:
  x: [[0, c], [c, 0]]
