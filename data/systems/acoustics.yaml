# Linear acoustics in two dimensions, with sound speed c, and the fluxes of Barsukow's paper.
# upwind, rusanov and central follow from the Jacobians.
name: acoustics
variables: [u, v, p]
parameters: {c: 1}

jacobians:
  x: [[0, 0, c], [0, 0, 0], [c, 0, 0]]
  y: [[0, 0, 0], [0, 0, c], [0, c, 0]]

fluxes:
  # Diffusion of the pressure only: what the paper's simulations call central.
  central-p:
    normal: [[0, 0, 0], [0, 0, 0], [0, 0, c]]
  lowmach:
    normal: [[0, 0, c*nx], [0, 0, c*ny], [-c*nx, -c*ny, 2*c]]
