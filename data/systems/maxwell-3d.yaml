# Maxwell's equations in vacuum, in Gaussian units: E_t - c curl B = 0, B_t + c curl E = 0.
name: maxwell-3d
variables: [Ex, Ey, Ez, Bx, By, Bz]
parameters: {c: 1}

jacobians:
  x:
    - [0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, c]
    - [0, 0, 0, 0, -c, 0]
    - [0, 0, 0, 0, 0, 0]
    - [0, 0, -c, 0, 0, 0]
    - [0, c, 0, 0, 0, 0]
  y:
    - [0, 0, 0, 0, 0, -c]
    - [0, 0, 0, 0, 0, 0]
    - [0, 0, 0, c, 0, 0]
    - [0, 0, c, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0]
    - [-c, 0, 0, 0, 0, 0]
  z:
    - [0, 0, 0, 0, c, 0]
    - [0, 0, 0, -c, 0, 0]
    - [0, 0, 0, 0, 0, 0]
    - [0, -c, 0, 0, 0, 0]
    - [c, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0]
