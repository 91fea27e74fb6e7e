# Two-dimensional acoustics, with families of DG fluxes for `fsym design`. On a face, uu diffuses
# the normal velocity, vv the tangential one and pp the pressure. The other three couple them.
name: flux-families
variables: [u, v, p]
parameters: {uu: 1, uv: 0, vv: 0, up: 1, pu: -1, pp: 2}

jacobians:
  x: [[0, 0, 1], [0, 0, 0], [1, 0, 0]]
  y: [[0, 0, 0], [0, 0, 1], [0, 1, 0]]

fluxes:
  # For boxes. The matrix for y is the mirror image of that for x, with u and v exchanged.
  general:
    x: [[uu, uv, up], [uv, vv, 0], [pu, 0, pp]]
    y: [[vv, uv, 0], [uv, uu, up], [0, pu, pp]]

  # For any mesh: the same matrix for x, turned to each face. Along y, uv then has the other sign.
  rotated:
    normal:
      - [uu*nx^2 - 2*uv*nx*ny + vv*ny^2, (uu - vv)*nx*ny + uv*(nx^2 - ny^2), up*nx]
      - [(uu - vv)*nx*ny + uv*(nx^2 - ny^2), uu*ny^2 + 2*uv*nx*ny + vv*nx^2, up*ny]
      - [pu*nx, pu*ny, pp]
