/* Time integrators. A step of length dt multiplies the solution of q' = (z / dt) q by an
 * amplification factor g; the stability region is where no factor has a modulus above 1. */
#ifndef FSYM_INTEGRATOR_H
#define FSYM_INTEGRATOR_H

#include <fsym/real.h>
#include <stdbool.h>
#include <stddef.h>

/* Explicit Runge-Kutta methods with as many stages as their order, which is their value. */
typedef enum {
    FSYM_RK1 = 1, /* forward Euler */
    FSYM_RK2 = 2, /* Heun */
    FSYM_RK3 = 3, /* the strong-stability-preserving method of Shu and Osher */
    FSYM_RK4 = 4  /* the classical method */
} fsym_integrator;

/* Any Runge-Kutta or linear multistep method. Never changes once made, so threads may share it. */
typedef struct fsym_time_method fsym_time_method;

enum { FSYM_MAX_STAGES = 40, FSYM_MAX_STEPS = 12 };

typedef enum { FSYM_TABLEAU, FSYM_POLYNOMIAL, FSYM_MULTISTEP } fsym_time_method_form;

/* Owned by the method. */
typedef struct {
    const char *name;
    fsym_time_method_form form;
    bool implicit;
    int stages;       /* the right-hand sides that a step needs */
    int steps;        /* the time levels that it reads, and the number of its factors */
    int order;        /* for nonlinear problems, at most 12; of a polynomial, the linear order */
    int linear_order; /* for linear problems with constant coefficients */
    /* How far the region reaches from 0 without a gap, along the negative real axis and along the
     * imaginary axis. Rounded down to 7 digits; may be 0 or INFINITY. */
    double real_interval, imaginary_interval;
} fsym_time_method_info;

/* The name of built-in method number `index`, or NULL after the last. */
FSYM_API const char *fsym_time_method_builtin(int index);

/* A built-in method, by any of its usual names in any case, or else a file. Free the result with
 * fsym_time_method_free. */
FSYM_API fsym_status fsym_time_method_open(const char *name_or_path, fsym_time_method **method,
                                           fsym_error *error);

/* The text of such a file. Messages call it `origin`. */
FSYM_API fsym_status fsym_time_method_parse(const void *bytes, size_t length, const char *origin,
                                            fsym_time_method **method, fsym_error *error);

FSYM_API fsym_status fsym_time_method_of(fsym_integrator integrator, fsym_time_method **method,
                                         fsym_error *error);

FSYM_API const fsym_time_method_info *fsym_time_method_describe(const fsym_time_method *method);

/* Writes the method's `steps` amplification factors at z. The first is the principal root, which
 * continues exp(z) along the ray from 0. At a pole of an implicit method, a factor is infinite. */
FSYM_API fsym_status fsym_time_method_factors(const fsym_time_method *method, fsym_complex z,
                                              fsym_complex *factors, fsym_error *error);

/* Writes the points of the region's boundary at which exp(i angle) is a factor: FSYM_MAX_STAGES at
 * most. The angles from 0 to 2 pi give the whole boundary, with that of any islands. */
FSYM_API fsym_status fsym_time_method_boundary(const fsym_time_method *method, double angle,
                                               fsym_complex *points, int *count, fsym_error *error);

/* Accepts NULL. */
FSYM_API void fsym_time_method_free(fsym_time_method *method);

#endif
