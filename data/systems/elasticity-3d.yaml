# Isotropic linear elasticity in three dimensions, in velocities and stresses, with Lame parameters
# lambda and mu. The defaults make the wave speeds 2 and 1.
name: elasticity-3d
variables: [u, v, w, sxx, syy, szz, sxy, syz, sxz]
parameters: {rho: 1, lambda: 2, mu: 1}

jacobians:
  x:
    - [0, 0, 0, -1/rho, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, -1/rho, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0, 0, -1/rho]
    - [-(lambda + 2*mu), 0, 0, 0, 0, 0, 0, 0, 0]
    - [-lambda, 0, 0, 0, 0, 0, 0, 0, 0]
    - [-lambda, 0, 0, 0, 0, 0, 0, 0, 0]
    - [0, -mu, 0, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0, 0, 0]
    - [0, 0, -mu, 0, 0, 0, 0, 0, 0]
  y:
    - [0, 0, 0, 0, 0, 0, -1/rho, 0, 0]
    - [0, 0, 0, 0, -1/rho, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0, -1/rho, 0]
    - [0, -lambda, 0, 0, 0, 0, 0, 0, 0]
    - [0, -(lambda + 2*mu), 0, 0, 0, 0, 0, 0, 0]
    - [0, -lambda, 0, 0, 0, 0, 0, 0, 0]
    - [-mu, 0, 0, 0, 0, 0, 0, 0, 0]
    - [0, 0, -mu, 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0, 0, 0]
  z:
    - [0, 0, 0, 0, 0, 0, 0, 0, -1/rho]
    - [0, 0, 0, 0, 0, 0, 0, -1/rho, 0]
    - [0, 0, 0, 0, 0, -1/rho, 0, 0, 0]
    - [0, 0, -lambda, 0, 0, 0, 0, 0, 0]
    - [0, 0, -lambda, 0, 0, 0, 0, 0, 0]
    - [0, 0, -(lambda + 2*mu), 0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0, 0, 0, 0]
    - [0, -mu, 0, 0, 0, 0, 0, 0, 0]
    - [-mu, 0, 0, 0, 0, 0, 0, 0, 0]
