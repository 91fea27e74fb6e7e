/* Finding a real root of a polynomial in a tower, which grows if it must. */
#ifndef FSYM_NUMBER_ADJOIN_H
#define FSYM_NUMBER_ADJOIN_H

#include "number/quotient.h"

/* Elements that may be other roots of the same polynomial. They only save work. */
typedef struct {
    int count;
    const fsym_quotient *roots;
} fsym_known_roots;

/* The root of p, a polynomial in FSYM_X, that `value` encloses; it must enclose no other. */
fsym_quotient fsym_adjoin_root(fsym_tower *tower, fsym_poly p, const arb_t value,
                               fsym_known_roots known);

#endif
