# Ideal magnetohydrodynamics in the plane, linearised about a uniform state with density rho0,
# velocity (u0, v0), sound speed c and magnetic field (Bx, By), in units where mu_0 = 1. The
# entropy wave decouples, so the density is left out.
#
# With powell = 0 these are the conservation laws. With powell = 1 they have Powell's multiple of
# div b added, which carries that divergence along with the flow.
name: mhd
variables: [u, v, p, bx, by]
parameters: {rho0: 1, u0: 0, v0: 0, c: 1, gamma: 5/3, Bx: 1, By: 1/2, powell: 0}

jacobians:
  x:
    - [u0, 0, 1/rho0, (powell - 1)*Bx/rho0, By/rho0]
    - [0, u0, 0, (powell - 1)*By/rho0, -Bx/rho0]
    - [rho0*c^2, 0, u0, (1 - powell)*(gamma - 1)*(u0*Bx + v0*By), 0]
    - [0, 0, 0, powell*u0, 0]
    - [By, -Bx, 0, (powell - 1)*v0, u0]
  y:
    - [v0, 0, 0, -By/rho0, (powell - 1)*Bx/rho0]
    - [0, v0, 1/rho0, Bx/rho0, (powell - 1)*By/rho0]
    - [0, rho0*c^2, v0, 0, (1 - powell)*(gamma - 1)*(u0*Bx + v0*By)]
    - [-By, Bx, 0, v0, (powell - 1)*u0]
    - [0, 0, 0, 0, powell*v0]
