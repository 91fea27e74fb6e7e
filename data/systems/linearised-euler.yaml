# The Euler equations in primitive variables, linearised about a uniform state with density rho0,
# velocity (u0, v0) and sound speed c. Only at rest do they have stationary waves in every direction.
name: linearised-euler
variables: [rho, u, v, p]
parameters: {rho0: 1, u0: 0, v0: 0, c: 1}

jacobians:
  x:
    - [u0, rho0, 0, 0]
    - [0, u0, 0, 1/rho0]
    - [0, 0, u0, 0]
    - [0, rho0*c^2, 0, u0]
  y:
    - [v0, 0, rho0, 0]
    - [0, v0, 0, 0]
    - [0, 0, v0, 1/rho0]
    - [0, 0, rho0*c^2, v0]
