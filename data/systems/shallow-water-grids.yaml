# Linear shallow water with rotation, on the grids A to D of Arakawa and Lamb (1977).
name: shallow-water-grids
variables: [u, v, h]
parameters: {c: 1, f: 1}
jacobians:
  x: [[0, 0, c], [0, 0, 0], [c, 0, 0]]
  y: [[0, 0, 0], [0, 0, c], [0, c, 0]]
source: [[0, -f, 0], [f, 0, 0], [0, 0, 0]]

schemes:
  # All variables at the centres.
  a-grid:
    order: 2
    equations:
      - ddt(q[i,j]) + Jx*(q[i+1,j] - q[i-1,j])/(2*dx) + Jy*(q[i,j+1] - q[i,j-1])/(2*dy) + S*q[i,j] = 0

  # Both velocities at the vertices.
  b-grid:
    order: 2
    equations:
      - ddt(u[i+1/2,j+1/2]) = f*v[i+1/2,j+1/2] - c*(h[i+1,j] + h[i+1,j+1] - h[i,j] - h[i,j+1])/(2*dx)
      - ddt(v[i+1/2,j+1/2]) = -f*u[i+1/2,j+1/2] - c*(h[i,j+1] + h[i+1,j+1] - h[i,j] - h[i+1,j])/(2*dy)
      - >-
        ddt(h[i,j]) =
        - c*(u[i+1/2,j+1/2] + u[i+1/2,j-1/2] - u[i-1/2,j+1/2] - u[i-1/2,j-1/2])/(2*dx)
        - c*(v[i+1/2,j+1/2] + v[i-1/2,j+1/2] - v[i+1/2,j-1/2] - v[i-1/2,j-1/2])/(2*dy)

  # Each face has its normal velocity.
  c-grid:
    order: 2
    equations:
      - ddt(u[i+1/2,j]) = f*(v[i,j+1/2] + v[i+1,j+1/2] + v[i,j-1/2] + v[i+1,j-1/2])/4 - c*(h[i+1,j] - h[i,j])/dx
      - ddt(v[i,j+1/2]) = -f*(u[i+1/2,j] + u[i+1/2,j+1] + u[i-1/2,j] + u[i-1/2,j+1])/4 - c*(h[i,j+1] - h[i,j])/dy
      - ddt(h[i,j]) = -c*(u[i+1/2,j] - u[i-1/2,j])/dx - c*(v[i,j+1/2] - v[i,j-1/2])/dy

  # Each face has its tangential velocity.
  d-grid:
    order: 2
    equations:
      - >-
        ddt(u[i,j+1/2]) = f*(v[i+1/2,j] + v[i-1/2,j] + v[i+1/2,j+1] + v[i-1/2,j+1])/4
        - c*(h[i+1,j] + h[i+1,j+1] - h[i-1,j] - h[i-1,j+1])/(4*dx)
      - >-
        ddt(v[i+1/2,j]) = -f*(u[i,j+1/2] + u[i,j-1/2] + u[i+1,j+1/2] + u[i+1,j-1/2])/4
        - c*(h[i,j+1] + h[i+1,j+1] - h[i,j-1] - h[i+1,j-1])/(4*dy)
      - >-
        ddt(h[i,j]) =
        - c*(u[i+1,j+1/2] + u[i+1,j-1/2] - u[i-1,j+1/2] - u[i-1,j-1/2])/(4*dx)
        - c*(v[i+1/2,j+1] + v[i-1/2,j+1] - v[i+1/2,j-1] - v[i-1/2,j-1])/(4*dy)
