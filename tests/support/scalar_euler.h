/* The right-hand side of DG for the Euler equations, written plainly: one cell and one point at a
 * time, with the whole state and with matrices. It checks the tuned kernels, and is their baseline.
 * Fields hold the variables of euler_physics.h. */
#ifndef FSYM_TESTS_SCALAR_EULER_H
#define FSYM_TESTS_SCALAR_EULER_H

#include "stepper/euler_physics.h"
#include "stepper/legendre.h"

void scalar_euler_rate(const fsym_euler_physics *physics, const fsym_legendre *basis,
                       const fsym_field *field, fsym_field *rate);

#endif
