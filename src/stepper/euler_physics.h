/* The Euler equations, as their kernels read them.
 *
 * The state is (rho, rho u, rho v, E) less that of a gas at rest with density 1 and the background
 * pressure, which is taken out of the momentum flux too. At Mach 1e-4 that pressure is 7e7, and
 * would swallow half the digits of the differences that drive the flow. */
#ifndef FSYM_STEPPER_EULER_PHYSICS_H
#define FSYM_STEPPER_EULER_PHYSICS_H

#include <fsym/euler.h>

#define FSYM_GAMMA 1.4

enum { FSYM_DENSITY, FSYM_MOMENTUM_X, FSYM_MOMENTUM_Y, FSYM_ENERGY, FSYM_EULER_VARIABLES };

typedef struct {
    fsym_euler_flux flux;
    double background_pressure;
    double least_speed; /* f of the low Mach flux */
} fsym_euler_physics;

#endif
