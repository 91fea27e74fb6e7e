# Centred differences of order 4, for point values.
order: 4
equations:
  - X[i,j,k] = (-q[i+2,j,k] + 8*q[i+1,j,k] - 8*q[i-1,j,k] + q[i-2,j,k])/(12*dx)
  - Y[i,j,k] = (-q[i,j+2,k] + 8*q[i,j+1,k] - 8*q[i,j-1,k] + q[i,j-2,k])/(12*dy)
  - Z[i,j,k] = (-q[i,j,k+2] + 8*q[i,j,k+1] - 8*q[i,j,k-1] + q[i,j,k-2])/(12*dz)
  - >-
    ddt(q[i,j,k]) + Jx*X[i,j,k] + Jy*Y[i,j,k] + Jz*Z[i,j,k] + S*q[i,j,k]
    = Vxx*(-q[i+2,j,k] + 16*q[i+1,j,k] - 30*q[i,j,k] + 16*q[i-1,j,k] - q[i-2,j,k])/(12*dx^2)
    + Vyy*(-q[i,j+2,k] + 16*q[i,j+1,k] - 30*q[i,j,k] + 16*q[i,j-1,k] - q[i,j-2,k])/(12*dy^2)
    + Vzz*(-q[i,j,k+2] + 16*q[i,j,k+1] - 30*q[i,j,k] + 16*q[i,j,k-1] - q[i,j,k-2])/(12*dz^2)
    + Vxy*(-X[i,j+2,k] + 8*X[i,j+1,k] - 8*X[i,j-1,k] + X[i,j-2,k])/(12*dy)
    + Vxz*(-X[i,j,k+2] + 8*X[i,j,k+1] - 8*X[i,j,k-1] + X[i,j,k-2])/(12*dz)
    + Vyz*(-Y[i,j,k+2] + 8*Y[i,j,k+1] - 8*Y[i,j,k-1] + Y[i,j,k-2])/(12*dz)
