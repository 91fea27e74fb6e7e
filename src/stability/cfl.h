/* The CFL limit, for callers inside the library. */
#ifndef FSYM_STABILITY_CFL_H
#define FSYM_STABILITY_CFL_H

#include <fsym/cfl.h>
#include <stdbool.h>

#include "number/number.h"

typedef struct {
    const fsym_number *dx;
    double growth;
    bool plain;     /* for tests: no symmetries, no energy estimate, and nothing shared */
    size_t *solved; /* for tests, unless NULL: gets the number of eigenvalue problems */
} fsym_bound_options;

/* fsym_step_bounds at any cell size. */
fsym_status fsym_step_bounds_with(const fsym_context *context, const fsym_scheme *scheme,
                                  const fsym_time_method *const *methods, int count,
                                  fsym_bound_options options, fsym_step_bound *bounds,
                                  fsym_error *error);

/* The released form of a bound, which cannot do without a wave speed. */
fsym_status fsym_cfl_limit_of(const fsym_step_bound *bound, fsym_cfl_limit *limit,
                              fsym_error *error);

#endif
