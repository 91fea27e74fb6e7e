/* One search over wave vectors for the least stable step: samples a grid, and descends from its
 * lowest local minima. */
#ifndef FSYM_STABILITY_LIMIT_SEARCH_H
#define FSYM_STABILITY_LIMIT_SEARCH_H

#include <fsym/context.h>

#include "stability/step_limit.h"

/* Lowers *lowest; a limit that leaves no step at all beats every other. */
fsym_status fsym_sweep(const fsym_context *context, const fsym_sampler *sampler,
                       const fsym_symmetries *group, fsym_integrator integrator, fsym_goal goal,
                       fsym_step_limit *lowest, fsym_error *error);

#endif
