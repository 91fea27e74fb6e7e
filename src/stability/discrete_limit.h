/* The first unstable step of a fully discrete scheme at one wave vector. */
#ifndef FSYM_STABILITY_DISCRETE_LIMIT_H
#define FSYM_STABILITY_DISCRETE_LIMIT_H

#include "stability/step_limit.h"

/* As fsym_step_limit_at. Without a guess it has three digits, which is enough to rank samples. */
fsym_status fsym_discrete_limit_at(const fsym_gauge *gauge, fsym_step_limit *limit,
                                   fsym_error *error);

/* Sets limit->faint if the growth at the limit only creeps out of round-off. Shorter steps then
 * grow too, by less than doubles show. */
fsym_status fsym_discrete_test_onset(const fsym_gauge *gauge, fsym_step_limit *limit,
                                     fsym_error *error);

#endif
