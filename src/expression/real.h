/* Turning a caller's numbers into exact ones. */
#ifndef FSYM_EXPRESSION_REAL_H
#define FSYM_EXPRESSION_REAL_H

#include <fsym/real.h>

#include "number/number.h"

/* The exact value of an input. Messages call it `what`. */
fsym_status fsym_real_read(fsym_real input, const char *what, fsym_number *value,
                           fsym_error *error);

/* The expression that an input stands for. */
const char *fsym_real_spell(fsym_pool *pool, fsym_real input);

/* Refuses a number that products of a few would take out of the range of doubles. */
fsym_status fsym_number_check_range(const fsym_number *value, fsym_error *error);

#endif
