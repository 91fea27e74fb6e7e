/* Which searches an integrator or a fully discrete scheme needs. */
#ifndef FSYM_STABILITY_SEARCH_PLAN_H
#define FSYM_STABILITY_SEARCH_PLAN_H

#include <fsym/context.h>

#include "stability/step_limit.h"

/* Finds the wave vector with the shortest step. `may_grow` is false only if it is proven that no
 * eigenvalue has a negative real part. */
fsym_status fsym_find_lowest_limit(const fsym_context *context, fsym_question *question,
                                   bool may_grow, fsym_step_limit *lowest, fsym_error *error);

#endif
