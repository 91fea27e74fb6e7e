/* The inside of a time integrator, and its three constructors. */
#ifndef FSYM_MODEL_TIME_METHOD_H
#define FSYM_MODEL_TIME_METHOD_H

#include <fsym/integrator.h>

#include "base/complex.h"
#include "number/number.h"

/* The terms of a polynomial of 40 stages cancel to 31 digits at the far end of its region. */
enum { FSYM_METHOD_BITS = 256 };

/* The amplification factors are the roots g of the characteristic polynomial, which is the sum of
 * terms[j * (degree + 1) + m] g^j z^m over j up to info.steps. For one step that is
 * Q(z) g - P(z), and for several rho(g) - z sigma(g). */
struct fsym_time_method {
    fsym_pool pool;
    fsym_time_method_info info;
    int degree;
    acb_ptr terms;
    double *rounded_terms;
    /* A condition that holds to this relative error is taken to be meant exactly. */
    double tolerance;
    /* The Butcher tableau, by rows of info.stages entries; NULL if there is none. */
    const double *a, *b;
    fsym_integrator classic; /* 0 unless it is one of the built-in rk1 to rk4 */
};

/* `digits` is how many the coefficients were printed with, or 0 if they are exact. */
fsym_time_method *fsym_time_method_new(const char *name, int digits);

/* Each of these completes a new method, or refuses it. The coefficients are real. */
fsym_status fsym_time_method_set_tableau(fsym_time_method *method, const acb_mat_t a, acb_srcptr b,
                                         fsym_error *error);
fsym_status fsym_time_method_set_polynomial(fsym_time_method *method, acb_srcptr coefficients,
                                            int degree, fsym_error *error);
fsym_status fsym_time_method_set_multistep(fsym_time_method *method, acb_srcptr alpha,
                                           acb_srcptr beta, int steps, fsym_error *error);

static inline double fsym_real_midpoint(acb_srcptr x)
{
    return fsym_ball_double(acb_realref(x));
}

static inline double complex fsym_ball_midpoint(acb_srcptr x)
{
    return fsym_complex_of(fsym_real_midpoint(x), fsym_ball_double(acb_imagref(x)));
}

#endif
