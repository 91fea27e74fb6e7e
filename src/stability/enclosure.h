/* How many digits of a limit are known. */
#ifndef FSYM_STABILITY_ENCLOSURE_H
#define FSYM_STABILITY_ENCLOSURE_H

#include "stability/step_limit.h"

/* Encloses the step that a polished minimum would have without round-off. */
fsym_status fsym_enclose_step(const fsym_gauge *gauge, const fsym_step_limit *limit, double *low,
                              double *high, fsym_error *error);

#endif
