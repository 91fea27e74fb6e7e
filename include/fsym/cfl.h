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
    double cfl;                  /* to 3 digits or more; 0 if unstable */
    double theta[FSYM_MAX_AXES]; /* the limiting wave vector, in (-pi, pi] */
} fsym_cfl_limit;

/* At the scheme's spacing, whose size matters if there is a source term. */
FSYM_API fsym_status fsym_cfl(const fsym_context *context, const fsym_scheme *scheme,
                              fsym_integrator integrator, fsym_cfl_limit *limit, fsym_error *error);

#endif
