# Compact (Pade) differences of order 4, for point values.
order: 4
equations:
  - (X[i-1,j,k] + 4*X[i,j,k] + X[i+1,j,k])/6 = (q[i+1,j,k] - q[i-1,j,k])/(2*dx)
  - (Y[i,j-1,k] + 4*Y[i,j,k] + Y[i,j+1,k])/6 = (q[i,j+1,k] - q[i,j-1,k])/(2*dy)
  - (Z[i,j,k-1] + 4*Z[i,j,k] + Z[i,j,k+1])/6 = (q[i,j,k+1] - q[i,j,k-1])/(2*dz)
  - (XX[i-1,j,k] + 10*XX[i,j,k] + XX[i+1,j,k])/12 = (q[i+1,j,k] - 2*q[i,j,k] + q[i-1,j,k])/dx^2
  - (YY[i,j-1,k] + 10*YY[i,j,k] + YY[i,j+1,k])/12 = (q[i,j+1,k] - 2*q[i,j,k] + q[i,j-1,k])/dy^2
  - (ZZ[i,j,k-1] + 10*ZZ[i,j,k] + ZZ[i,j,k+1])/12 = (q[i,j,k+1] - 2*q[i,j,k] + q[i,j,k-1])/dz^2
  - (XY[i,j-1,k] + 4*XY[i,j,k] + XY[i,j+1,k])/6 = (X[i,j+1,k] - X[i,j-1,k])/(2*dy)
  - (XZ[i,j,k-1] + 4*XZ[i,j,k] + XZ[i,j,k+1])/6 = (X[i,j,k+1] - X[i,j,k-1])/(2*dz)
  - (YZ[i,j,k-1] + 4*YZ[i,j,k] + YZ[i,j,k+1])/6 = (Y[i,j,k+1] - Y[i,j,k-1])/(2*dz)
  - >-
    ddt(q[i,j,k]) + Jx*X[i,j,k] + Jy*Y[i,j,k] + Jz*Z[i,j,k] + S*q[i,j,k]
    = Vxx*XX[i,j,k] + Vyy*YY[i,j,k] + Vzz*ZZ[i,j,k]
    + Vxy*XY[i,j,k] + Vxz*XZ[i,j,k] + Vyz*YZ[i,j,k]
