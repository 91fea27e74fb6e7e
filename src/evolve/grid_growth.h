/* Whether any mode of a grid grows, though the initial state may hold none of them. */
#ifndef FSYM_EVOLVE_GRID_GROWTH_H
#define FSYM_EVOLVE_GRID_GROWTH_H

#include <fsym/context.h>

#include "analysis/grid.h"
#include "analysis/sampler.h"

/* The fastest rate of growth among the grid's wave vectors; 0 if none grows. A grid that would take
 * more than some seconds is sampled, the wave vectors at and beside the angles 0 and pi first. */
fsym_status fsym_grid_growth(const fsym_context *context, const fsym_sampler *sampler,
                             const fsym_grid *grid, double *rate, fsym_error *error);

#endif
