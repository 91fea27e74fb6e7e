/* The roots of a time integrator's characteristic polynomial. */
#ifndef FSYM_MODEL_AMPLIFICATION_H
#define FSYM_MODEL_AMPLIFICATION_H

#include "base/complex.h"
#include "model/time_method.h"

/* As fsym_time_method_factors. */
fsym_status fsym_amplification_factors(const fsym_time_method *method, double complex z,
                                       double complex *factors, fsym_error *error);

/* Whether no factor at z exceeds 1 by more than the scatter of a double root. */
fsym_status fsym_is_in_region(const fsym_time_method *method, double complex z, bool *inside,
                              fsym_error *error);

/* dg/dz, for the factor g at z. */
double complex fsym_amplification_slope(const fsym_time_method *method, double complex z,
                                        double complex g);

/* Refuses a method whose factors at z = 0 break Dahlquist's root condition. */
fsym_status fsym_check_zero_stability(const fsym_time_method *method, fsym_error *error);

/* Round-off moves a double root by about 1e-8. */
#define FSYM_ROOT_SCATTER 1e-6

#endif
