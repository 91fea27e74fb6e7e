/* Explicit Runge-Kutta methods with as many stages as their order, which is their value. */
#ifndef FSYM_INTEGRATOR_H
#define FSYM_INTEGRATOR_H

typedef enum {
    FSYM_RK1 = 1, /* forward Euler */
    FSYM_RK2 = 2, /* Heun */
    FSYM_RK3 = 3, /* the strong-stability-preserving method of Shu and Osher */
    FSYM_RK4 = 4  /* the classical method */
} fsym_integrator;

#endif
