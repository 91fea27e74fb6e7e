/* From a wave vector to a nearby one with the least stable step. */
#ifndef FSYM_STABILITY_DESCENT_H
#define FSYM_STABILITY_DESCENT_H

#include "stability/step_limit.h"

/* `limit` is evaluated already; `stride` is about how far away the minimum may be. */
fsym_status fsym_descend(const fsym_gauge *gauge, double stride, fsym_step_limit *limit,
                         fsym_error *error);

#endif
