# Finite volumes of order 1. The flux takes the two cell averages.
# The viscous terms are centred, and of order 2.
order: 1
dofs: {mean: [average, average, average]}
equations:
  - >-
    F[i+1/2,j,k] = (Jx + Dx)/2*q[i,j,k]
    + (Jx - Dx)/2*q[i+1,j,k]
    - Vxx*(q[i+1,j,k] - q[i,j,k])/dx
  - >-
    G[i,j+1/2,k] = (Jy + Dy)/2*q[i,j,k]
    + (Jy - Dy)/2*q[i,j+1,k]
    - Vyy*(q[i,j+1,k] - q[i,j,k])/dy
  - >-
    H[i,j,k+1/2] = (Jz + Dz)/2*q[i,j,k]
    + (Jz - Dz)/2*q[i,j,k+1]
    - Vzz*(q[i,j,k+1] - q[i,j,k])/dz
  - X[i,j,k] = (q[i+1,j,k] - q[i-1,j,k])/(2*dx)
  - Y[i,j,k] = (q[i,j+1,k] - q[i,j-1,k])/(2*dy)
  - >-
    ddt(q[i,j,k]) + S*q[i,j,k]
    + (F[i+1/2,j,k] - F[i-1/2,j,k])/dx
    + (G[i,j+1/2,k] - G[i,j-1/2,k])/dy
    + (H[i,j,k+1/2] - H[i,j,k-1/2])/dz
    = Vxy*(X[i,j+1,k] - X[i,j-1,k])/(2*dy)
    + Vxz*(X[i,j,k+1] - X[i,j,k-1])/(2*dz)
    + Vyz*(Y[i,j,k+1] - Y[i,j,k-1])/(2*dz)
