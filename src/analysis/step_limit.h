/* The longest stable Runge-Kutta step for one wave vector. */
#ifndef FSYM_ANALYSIS_STEP_LIMIT_H
#define FSYM_ANALYSIS_STEP_LIMIT_H

#include <fsym/cfl.h>

#include "analysis/growth.h"

typedef struct {
    double theta[FSYM_MAX_AXES];
    double step;   /* 0 if a mode grows by itself */
    bool undamped; /* the limiting mode has no damping that round-off lets us see */
} fsym_step_limit;

/* Fills in the rest for limit->theta. Every mode is granted the noise as extra damping, so the
 * step is never too short. */
fsym_status fsym_step_limit_at(const fsym_growth *growth, fsym_integrator integrator,
                               fsym_step_limit *limit, fsym_error *error);

/* Moves downhill from `limit`, starting with strides of `stride`. */
fsym_status fsym_step_limit_descend(const fsym_growth *growth, fsym_integrator integrator,
                                    double stride, fsym_step_limit *limit, fsym_error *error);

#endif
