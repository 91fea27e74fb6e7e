# The classical schemes for advection with the speed a and the viscosity nu. Only ftcs has viscous
# terms; the others are for nu = 0.
name: advection-equations
variables: [u]
parameters: {a: 1, nu: 0}
jacobians: {x: a}
viscosity: {xx: nu}

schemes:
  upwind3:
    order: 3
    dofs: {mean: [average]}
    equations:
      - F[i+1/2] = a*(-u[i-1] + 5*u[i] + 2*u[i+1])/6
      - ddt(u[i]) + (F[i+1/2] - F[i-1/2])/dx = 0

  pade:
    order: 4
    equations:
      - (w[i-1] + 4*w[i] + w[i+1])/6 = (u[i+1] - u[i-1])/(2*dx)
      - ddt(u[i]) = -a*w[i]

  linear-elements:
    order: 2
    equations:
      - ddt(u[i-1] + 4*u[i] + u[i+1])/6 + a*(u[i+1] - u[i-1])/(2*dx) = 0

  lax-wendroff:
    order: 2
    let: {C: a*dt/dx}
    equations:
      - u[n+1,i] = u[n,i] - C/2*(u[n,i+1] - u[n,i-1]) + C^2/2*(u[n,i+1] - 2*u[n,i] + u[n,i-1])

  leapfrog:
    order: 2
    equations:
      - (u[n+1,i] - u[n-1,i])/(2*dt) + a*(u[n,i+1] - u[n,i-1])/(2*dx) = 0

  crank-nicolson:
    order: 2
    equations:
      - (u[n+1,i] - u[n,i])/dt + a*(u[n+1,i+1] - u[n+1,i-1] + u[n,i+1] - u[n,i-1])/(4*dx) = 0

  ftcs:
    order: 1
    equations:
      - (u[n+1,i] - u[n,i])/dt + a*(u[n,i+1] - u[n,i-1])/(2*dx) = nu*(u[n,i+1] - 2*u[n,i] + u[n,i-1])/dx^2
