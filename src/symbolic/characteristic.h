/* The characteristic polynomial of a scheme on the curve of curve.h, modulo a prime. */
#ifndef FSYM_SYMBOLIC_CHARACTERISTIC_H
#define FSYM_SYMBOLIC_CHARACTERISTIC_H

#include "number/flint_polynomials.h"
#include "symbolic/curve.h"

/* Its variables. The root is dx times an eigenvalue of E, or with a time step the amplification
 * factor. Every shift is a power of the unit shift. */
enum { FSYM_ROOT, FSYM_UNIT_SHIFT, FSYM_CELL_SIZE, FSYM_CHARACTERISTIC_VARIABLES };

/* Up to a monomial factor, for t_a = (unit shift)^powers[a]. False if it would be too long. */
bool fsym_characteristic_polynomial(nmod_mpoly_t result, const nmod_mpoly_ctx_t ring,
                                    fsym_curve_point *at, const slong *powers);

#endif
