# Two-dimensional acoustics, with three fully discrete schemes and one of finite elements.
name: acoustics-equations
variables: [u, v, p]
parameters: {alpha: 1/10}
jacobians:
  x: [[0, 0, 1], [0, 0, 0], [1, 0, 0]]
  y: [[0, 0, 0], [0, 0, 1], [0, 1, 0]]

schemes:
  # Velocities on the faces, half a step apart from the pressure.
  yee:
    order: 2
    equations:
      - u[n+1/2,i+1/2,j] = u[n-1/2,i+1/2,j] - dt/dx*(p[n,i+1,j] - p[n,i,j])
      - v[n+1/2,i,j+1/2] = v[n-1/2,i,j+1/2] - dt/dy*(p[n,i,j+1] - p[n,i,j])
      - p[n+1,i,j] = p[n,i,j] - dt/dx*(u[n+1/2,i+1/2,j] - u[n+1/2,i-1/2,j]) - dt/dy*(v[n+1/2,i,j+1/2] - v[n+1/2,i,j-1/2])

  # A Taylor step of second order, on nine points.
  lax-wendroff:
    order: 2
    equations:
      - X[n,i,j] = (q[n,i+1,j] - q[n,i-1,j])/(2*dx)
      - Y[n,i,j] = (q[n,i,j+1] - q[n,i,j-1])/(2*dy)
      - >-
        q[n+1,i,j] = q[n,i,j] - dt*(Jx*X[n,i,j] + Jy*Y[n,i,j]) + dt^2/2*(
        Jx*Jx*(q[n,i+1,j] - 2*q[n,i,j] + q[n,i-1,j])/dx^2 + Jy*Jy*(q[n,i,j+1] - 2*q[n,i,j] + q[n,i,j-1])/dy^2
        + (Jx*Jy + Jy*Jx)*(X[n,i,j+1] - X[n,i,j-1])/(2*dy))

  # Half a step to the vertices gives the fluxes of the whole one.
  rotated-richtmyer:
    order: 2
    equations:
      - >-
        W[n+1/2,i+1/2,j+1/2] = (q[n,i,j] + q[n,i+1,j] + q[n,i,j+1] + q[n,i+1,j+1])/4
        - dt/(4*dx)*Jx*(q[n,i+1,j] + q[n,i+1,j+1] - q[n,i,j] - q[n,i,j+1])
        - dt/(4*dy)*Jy*(q[n,i,j+1] + q[n,i+1,j+1] - q[n,i,j] - q[n,i+1,j])
      - >-
        q[n+1,i,j] = q[n,i,j]
        - dt/(2*dx)*Jx*(W[n+1/2,i+1/2,j+1/2] + W[n+1/2,i+1/2,j-1/2] - W[n+1/2,i-1/2,j+1/2] - W[n+1/2,i-1/2,j-1/2])
        - dt/(2*dy)*Jy*(W[n+1/2,i+1/2,j+1/2] + W[n+1/2,i-1/2,j+1/2] - W[n+1/2,i+1/2,j-1/2] - W[n+1/2,i-1/2,j-1/2])

  # Bilinear elements, tested with phi + tau (Jx phi_x + Jy phi_y). A and B are q under the mass
  # matrix of one axis, and X and Y the Galerkin derivatives.
  supg:
    order: 2
    let: {tau: 2*alpha*dx*dy/(dx + dy)}
    equations:
      - A[i,j] = (q[i-1,j] + 4*q[i,j] + q[i+1,j])/6
      - B[i,j] = (q[i,j-1] + 4*q[i,j] + q[i,j+1])/6
      - X[i,j] = (B[i+1,j] - B[i-1,j])/(2*dx)
      - Y[i,j] = (A[i,j+1] - A[i,j-1])/(2*dy)
      - >-
        ddt(A[i,j-1] + 4*A[i,j] + A[i,j+1])/6 + Jx*X[i,j] + Jy*Y[i,j] = tau*(
        ddt(Jx*X[i,j] + Jy*Y[i,j])
        + Jx^2*(B[i+1,j] - 2*B[i,j] + B[i-1,j])/dx^2 + Jy^2*(A[i,j+1] - 2*A[i,j] + A[i,j-1])/dy^2
        + (Jx*Jy + Jy*Jx)*(q[i+1,j+1] - q[i+1,j-1] - q[i-1,j+1] + q[i-1,j-1])/(4*dx*dy))
