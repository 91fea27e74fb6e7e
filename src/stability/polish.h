/* The last digits of a limit. */
#ifndef FSYM_STABILITY_POLISH_H
#define FSYM_STABILITY_POLISH_H

#include "stability/step_limit.h"

/* Takes the end of a descent to its minimum, to nine digits. */
fsym_status fsym_polish(const fsym_gauge *gauge, fsym_step_limit *limit, fsym_error *error);

/* The same with one angle held fixed: the one that is farthest from 0 and pi. */
fsym_status fsym_polish_direction(const fsym_gauge *gauge, fsym_step_limit *limit,
                                  fsym_error *error);

#endif
