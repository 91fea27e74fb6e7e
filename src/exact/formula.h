/* Rational functions as text. */
#ifndef FSYM_EXACT_FORMULA_H
#define FSYM_EXACT_FORMULA_H

#include <fsym/basis.h>

#include "number/laurent.h"

/* The ring has the shifts tx, ty, tz, and then the sizes dx, dy, dz, dt. */
enum { FSYM_GRID_VARIABLES = FSYM_MAX_AXES + FSYM_SPACETIME };

typedef struct {
    const fmpz_mpoly_ctx_struct *ring;
    const fmpz_mpoly_struct *numerator, *denominator; /* coprime, and not zero */
    const fmpq *radicand;                             /* a factor, the root of this fraction */
} fsym_formula;

/* Each polynomial is written in factors if that is shorter. */
const char *fsym_formula_spell(fsym_pool *pool, const fsym_formula *formula, fsym_syntax syntax);

#endif
