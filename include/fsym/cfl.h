/* The largest stable time step, as the CFL number dt * max_speed / (smallest cell size). */
#ifndef FSYM_CFL_H
#define FSYM_CFL_H

#include <fsym/context.h>
#include <fsym/integrator.h>
#include <fsym/scheme.h>

typedef enum {
    FSYM_STABLE,              /* up to the limit */
    FSYM_UNSTABLE_INTEGRATOR, /* no step is small enough for this integrator */
    FSYM_UNSTABLE_SCHEME      /* E has a growing mode, whatever the integrator */
} fsym_stability;

typedef struct {
    fsym_stability stability;
    double cfl;                  /* rounded down; 0 if unstable */
    double theta[FSYM_MAX_AXES]; /* the limiting wave vector, in (-pi, pi] */
} fsym_cfl_limit;

/* At the scheme's spacing, whose size matters if there is a source term. */
FSYM_API fsym_status fsym_cfl(const fsym_context *context, const fsym_scheme *scheme,
                              fsym_integrator integrator, fsym_cfl_limit *limit, fsym_error *error);

/* The first unstable step. Both numbers are rounded down, to 7 digits at most; they are 0 if no
 * step is stable, and INFINITY if every one is. */
typedef struct {
    fsym_stability stability;
    bool scheme_grows; /* E has a growing mode, whether or not `growth` allows it */
    bool pde_grows;    /* the scheme grows, and so does the PDE itself */
    double cfl;        /* NaN if all wave speeds are 0 */
    double dt;
    double theta[FSYM_MAX_AXES]; /* the limiting wave vector; NaN if there is none */
} fsym_step_bound;

#define FSYM_LEAST_GROWTH 1e-12

/* Writes a bound for each of `count` integrators, which share the work on the eigenvalues. A fully
 * discrete scheme takes no integrator: it gets one bound, and `methods` may be NULL. A step may
 * amplify by 1 + `growth`, which is 0 or lies between FSYM_LEAST_GROWTH and 1. */
FSYM_API fsym_status fsym_step_bounds(const fsym_context *context, const fsym_scheme *scheme,
                                      const fsym_time_method *const *methods, int count,
                                      double growth, fsym_step_bound *bounds, fsym_error *error);

/* Whether some plane wave of the PDE grows exponentially, as far as samples show. */
FSYM_API fsym_status fsym_pde_grows(const fsym_scheme *scheme, bool *grows, fsym_error *error);

#endif
