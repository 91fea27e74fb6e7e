/* Square roots in a tower. */
#ifndef FSYM_NUMBER_RADICAL_H
#define FSYM_NUMBER_RADICAL_H

#include "number/quotient.h"

/* The root that is not negative. It is adjoined only if the tower lacks it, and never if it
 * depends on a symbol: that fails the tower. */
fsym_quotient fsym_square_root(fsym_tower *tower, fsym_quotient a);

/* Divides a positive `integer` by the squares that are cheap to find, and multiplies `outside` by
 * their roots. A square that is missed only leaves a radical longer. */
void fsym_extract_squares(fmpz_t outside, fmpz_t integer);

#endif
