# Centred differences of order 2, for point values.
order: 2
equations:
  - X[i,j,k] = (q[i+1,j,k] - q[i-1,j,k])/(2*dx)
  - Y[i,j,k] = (q[i,j+1,k] - q[i,j-1,k])/(2*dy)
  - Z[i,j,k] = (q[i,j,k+1] - q[i,j,k-1])/(2*dz)
  - >-
    ddt(q[i,j,k]) + Jx*X[i,j,k] + Jy*Y[i,j,k] + Jz*Z[i,j,k] + S*q[i,j,k]
    = Vxx*(q[i+1,j,k] - 2*q[i,j,k] + q[i-1,j,k])/dx^2
    + Vyy*(q[i,j+1,k] - 2*q[i,j,k] + q[i,j-1,k])/dy^2
    + Vzz*(q[i,j,k+1] - 2*q[i,j,k] + q[i,j,k-1])/dz^2
    + Vxy*(X[i,j+1,k] - X[i,j-1,k])/(2*dy)
    + Vxz*(X[i,j,k+1] - X[i,j,k-1])/(2*dz)
    + Vyz*(Y[i,j,k+1] - Y[i,j,k-1])/(2*dz)
