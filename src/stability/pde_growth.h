/* The rates of the PDE itself, which tell a scheme's faults from the problem's. */
#ifndef FSYM_STABILITY_PDE_GROWTH_H
#define FSYM_STABILITY_PDE_GROWTH_H

#include "analysis/sampler.h"

/* As fsym_pde_grows. The sampler gives the units of the variables. */
fsym_status fsym_find_pde_growth(const fsym_sampler *sampler, bool *grows, fsym_error *error);

/* The shortest time in which a wave, the viscosity or the source acts across a cell of that size;
 * 1 if the PDE has none of them. */
double fsym_natural_step(const fsym_sampler *sampler, double cell);

#endif
