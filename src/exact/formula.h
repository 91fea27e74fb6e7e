/* Rational functions as text. */
#ifndef FSYM_EXACT_FORMULA_H
#define FSYM_EXACT_FORMULA_H

#include <fsym/basis.h>

#include "number/pool.h"

typedef struct {
    const fmpz_mpoly_ctx_struct *ring;                /* tx, ty, tz, dx, dy, dz */
    const fmpz_mpoly_struct *numerator, *denominator; /* coprime, and not zero */
    ulong root_numerator, root_denominator;           /* a factor, the root of this fraction */
} fsym_formula;

/* Each polynomial is written in factors if that is shorter. */
const char *fsym_formula_spell(fsym_pool *pool, const fsym_formula *formula, fsym_syntax syntax);

#endif
