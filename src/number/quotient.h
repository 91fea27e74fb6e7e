/* The elements of a tower, and division in it. */
#ifndef FSYM_NUMBER_QUOTIENT_H
#define FSYM_NUMBER_QUOTIENT_H

#include "number/tower.h"

/* The two are reduced and coprime, and `below` holds no root and has a positive first term. That
 * makes them unique, so an element that is zero or rational is seen to be. */
typedef struct {
    fsym_poly above, below;
} fsym_quotient;

/* From reduced polynomials. A zero `below` fails the tower. */
fsym_quotient fsym_quotient_of(fsym_tower *tower, fsym_poly above, fsym_poly below);
fsym_quotient fsym_quotient_whole(fsym_tower *tower, fsym_poly p);

/* `operation` is one of + - * /. */
fsym_quotient fsym_quotient_apply(fsym_tower *tower, fsym_quotient a, char operation,
                                  fsym_quotient b);
fsym_quotient fsym_quotient_power(fsym_tower *tower, fsym_quotient a, ulong exponent);
arb_ptr fsym_quotient_value(fsym_tower *tower, fsym_quotient a);

/* The product of p, which is not zero, and a `cofactor` such that it holds no root. */
fsym_poly fsym_poly_rationalise(fsym_tower *tower, fsym_poly p, fsym_poly *cofactor);

/* The multiple of a polynomial in FSYM_X whose leading coefficient is the least `below`. */
fsym_poly fsym_poly_normalise(fsym_tower *tower, fsym_poly p);

/* The normalised greatest common divisor of two polynomials in FSYM_X. */
fsym_poly fsym_poly_gcd(fsym_tower *tower, fsym_poly a, fsym_poly b);

/* A multiple of a / b, where b divides a as a polynomial in FSYM_X. */
fsym_poly fsym_poly_divide(fsym_tower *tower, fsym_poly a, fsym_poly b);

#endif
