# Linear acoustics in three dimensions, with sound speed c.
name: acoustics-3d
variables: [u, v, w, p]
parameters: {c: 1}

jacobians:
  x: [[0, 0, 0, c], [0, 0, 0, 0], [0, 0, 0, 0], [c, 0, 0, 0]]
  y: [[0, 0, 0, 0], [0, 0, 0, c], [0, 0, 0, 0], [0, c, 0, 0]]
  z: [[0, 0, 0, 0], [0, 0, 0, 0], [0, 0, 0, c], [0, 0, c, 0]]
