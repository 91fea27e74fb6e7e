# Acoustics on a honeycomb. Its hexagons are regular at --spacing "1,sqrt(3)".
name: hexagons
variables: [u, v, p]
jacobians:
  x: [[0, 0, 1], [0, 0, 0], [1, 0, 0]]
  y: [[0, 0, 0], [0, 0, 1], [0, 1, 0]]

fluxes:
  lowmach:
    normal: [[0, 0, nx], [0, 0, ny], [-nx, -ny, 2]]

meshes:
  honeycomb:
    - [[1/2, -1/6], [1/2, 1/6], [0, 1/3], [-1/2, 1/6], [-1/2, -1/6], [0, -1/3]]
    - [[1, 1/3], [1, 2/3], [1/2, 5/6], [0, 2/3], [0, 1/3], [1/2, 1/6]]
