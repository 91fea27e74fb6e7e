/* The last digits of a limit, and how many of them are known. */
#ifndef FSYM_STABILITY_POLISH_H
#define FSYM_STABILITY_POLISH_H

#include "stability/step_limit.h"

/* Takes the end of a descent to its minimum, to nine digits. */
fsym_status fsym_polish(const fsym_gauge *gauge, fsym_step_limit *limit, fsym_error *error);

/* Encloses the step that such a minimum would have without round-off. */
fsym_status fsym_enclose_step(const fsym_gauge *gauge, const fsym_step_limit *limit, double *low,
                              double *high, fsym_error *error);

#endif
