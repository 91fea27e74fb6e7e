# Finite volumes of order 3. The flux takes upwind-biased reconstructions along one axis.
# The viscous terms are centred, and of order 4.
order: 3
dofs: {mean: [average, average, average]}
equations:
  - >-
    F[i+1/2,j,k] = (Jx + Dx)/2*(-q[i-1,j,k] + 5*q[i,j,k] + 2*q[i+1,j,k])/6
    + (Jx - Dx)/2*(-q[i+2,j,k] + 5*q[i+1,j,k] + 2*q[i,j,k])/6
    - Vxx*(-q[i+2,j,k] + 15*q[i+1,j,k] - 15*q[i,j,k] + q[i-1,j,k])/(12*dx)
  - >-
    G[i,j+1/2,k] = (Jy + Dy)/2*(-q[i,j-1,k] + 5*q[i,j,k] + 2*q[i,j+1,k])/6
    + (Jy - Dy)/2*(-q[i,j+2,k] + 5*q[i,j+1,k] + 2*q[i,j,k])/6
    - Vyy*(-q[i,j+2,k] + 15*q[i,j+1,k] - 15*q[i,j,k] + q[i,j-1,k])/(12*dy)
  - >-
    H[i,j,k+1/2] = (Jz + Dz)/2*(-q[i,j,k-1] + 5*q[i,j,k] + 2*q[i,j,k+1])/6
    + (Jz - Dz)/2*(-q[i,j,k+2] + 5*q[i,j,k+1] + 2*q[i,j,k])/6
    - Vzz*(-q[i,j,k+2] + 15*q[i,j,k+1] - 15*q[i,j,k] + q[i,j,k-1])/(12*dz)
  - X[i,j,k] = (-q[i+2,j,k] + 8*q[i+1,j,k] - 8*q[i-1,j,k] + q[i-2,j,k])/(12*dx)
  - Y[i,j,k] = (-q[i,j+2,k] + 8*q[i,j+1,k] - 8*q[i,j-1,k] + q[i,j-2,k])/(12*dy)
  - >-
    ddt(q[i,j,k]) + S*q[i,j,k]
    + (F[i+1/2,j,k] - F[i-1/2,j,k])/dx
    + (G[i,j+1/2,k] - G[i,j-1/2,k])/dy
    + (H[i,j,k+1/2] - H[i,j,k-1/2])/dz
    = Vxy*(-X[i,j+2,k] + 8*X[i,j+1,k] - 8*X[i,j-1,k] + X[i,j-2,k])/(12*dy)
    + Vxz*(-X[i,j,k+2] + 8*X[i,j,k+1] - 8*X[i,j,k-1] + X[i,j,k-2])/(12*dz)
    + Vyz*(-Y[i,j,k+2] + 8*Y[i,j,k+1] - 8*Y[i,j,k-1] + Y[i,j,k-2])/(12*dz)
