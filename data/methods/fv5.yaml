# Finite volumes of order 5. The flux takes upwind-biased reconstructions along one axis.
# The viscous terms are centred, and of order 6.
order: 5
dofs: {mean: [average, average, average]}
equations:
  - >-
    F[i+1/2,j,k] = (Jx + Dx)/2*(2*q[i-2,j,k] - 13*q[i-1,j,k] + 47*q[i,j,k] + 27*q[i+1,j,k] - 3*q[i+2,j,k])/60
    + (Jx - Dx)/2*(2*q[i+3,j,k] - 13*q[i+2,j,k] + 47*q[i+1,j,k] + 27*q[i,j,k] - 3*q[i-1,j,k])/60
    - Vxx*(2*q[i+3,j,k] - 25*q[i+2,j,k] + 245*q[i+1,j,k] - 245*q[i,j,k] + 25*q[i-1,j,k] - 2*q[i-2,j,k])/(180*dx)
  - >-
    G[i,j+1/2,k] = (Jy + Dy)/2*(2*q[i,j-2,k] - 13*q[i,j-1,k] + 47*q[i,j,k] + 27*q[i,j+1,k] - 3*q[i,j+2,k])/60
    + (Jy - Dy)/2*(2*q[i,j+3,k] - 13*q[i,j+2,k] + 47*q[i,j+1,k] + 27*q[i,j,k] - 3*q[i,j-1,k])/60
    - Vyy*(2*q[i,j+3,k] - 25*q[i,j+2,k] + 245*q[i,j+1,k] - 245*q[i,j,k] + 25*q[i,j-1,k] - 2*q[i,j-2,k])/(180*dy)
  - >-
    H[i,j,k+1/2] = (Jz + Dz)/2*(2*q[i,j,k-2] - 13*q[i,j,k-1] + 47*q[i,j,k] + 27*q[i,j,k+1] - 3*q[i,j,k+2])/60
    + (Jz - Dz)/2*(2*q[i,j,k+3] - 13*q[i,j,k+2] + 47*q[i,j,k+1] + 27*q[i,j,k] - 3*q[i,j,k-1])/60
    - Vzz*(2*q[i,j,k+3] - 25*q[i,j,k+2] + 245*q[i,j,k+1] - 245*q[i,j,k] + 25*q[i,j,k-1] - 2*q[i,j,k-2])/(180*dz)
  - X[i,j,k] = (q[i+3,j,k] - 9*q[i+2,j,k] + 45*q[i+1,j,k] - 45*q[i-1,j,k] + 9*q[i-2,j,k] - q[i-3,j,k])/(60*dx)
  - Y[i,j,k] = (q[i,j+3,k] - 9*q[i,j+2,k] + 45*q[i,j+1,k] - 45*q[i,j-1,k] + 9*q[i,j-2,k] - q[i,j-3,k])/(60*dy)
  - >-
    ddt(q[i,j,k]) + S*q[i,j,k]
    + (F[i+1/2,j,k] - F[i-1/2,j,k])/dx
    + (G[i,j+1/2,k] - G[i,j-1/2,k])/dy
    + (H[i,j,k+1/2] - H[i,j,k-1/2])/dz
    = Vxy*(X[i,j+3,k] - 9*X[i,j+2,k] + 45*X[i,j+1,k] - 45*X[i,j-1,k] + 9*X[i,j-2,k] - X[i,j-3,k])/(60*dy)
    + Vxz*(X[i,j,k+3] - 9*X[i,j,k+2] + 45*X[i,j,k+1] - 45*X[i,j,k-1] + 9*X[i,j,k-2] - X[i,j,k-3])/(60*dz)
    + Vyz*(Y[i,j,k+3] - 9*Y[i,j,k+2] + 45*Y[i,j,k+1] - 45*Y[i,j,k-1] + 9*Y[i,j,k-2] - Y[i,j,k-3])/(60*dz)
