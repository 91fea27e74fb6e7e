/* Factoring over a tower, by way of a polynomial over the integers. */
#ifndef FSYM_NUMBER_NORM_H
#define FSYM_NUMBER_NORM_H

#include "number/quotient.h"

/* The irreducible factor that has the root `value`, of a monic p without repeated roots. Fails the
 * tower if pi or a symbol is involved, or the degrees of p and the tower multiply to too much. */
fsym_poly fsym_minimal_factor(fsym_tower *tower, fsym_poly p, const arb_t value);

/* The minimal polynomial over the integers of the top atom, a root of a degree above 2. */
const fmpz_poly_struct *fsym_top_minimal_polynomial(fsym_tower *tower);

#endif
