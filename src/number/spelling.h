/* Exact numbers and rational functions as text. */
#ifndef FSYM_NUMBER_SPELLING_H
#define FSYM_NUMBER_SPELLING_H

#include <fsym/basis.h>

#include "number/number.h"

/* A variable of a ring, as text that takes a power without brackets. */
typedef struct {
    int index;
    const char *text;
    const fmpz *square; /* unless NULL, it is the root of this, and merges with other such roots */
} fsym_variable_text;

typedef struct {
    int count;
    const fsym_variable_text *items; /* in the order in which a product is written */
} fsym_variable_texts;

typedef struct {
    const fmpz_mpoly_ctx_struct *ring;
    fsym_variable_texts variables;
    const fmpz_mpoly_struct *numerator, *denominator; /* coprime; NULL for a denominator of 1 */
    const fmpq *radicand; /* a factor, the root of this fraction; NULL for none */
    bool bare;            /* a sum that stands alone loses its brackets */
} fsym_fraction;

/* Each polynomial is written in factors if that is shorter. */
const char *fsym_fraction_spell(fsym_pool *pool, const fsym_fraction *fraction, fsym_syntax syntax);

/* The tower's atoms and then `others`, for polynomials of its ring. A root is a radical where it
 * can be, and otherwise the root of an integer polynomial, counted among the real ones from the
 * least: from 0 in SymPy, and from 1 in Mathematica and LaTeX. */
fsym_variable_texts fsym_tower_spell(fsym_pool *pool, const fsym_tower *tower,
                                     fsym_variable_texts others, fsym_syntax syntax);

/* Bare, so it may be a sum. NULL for a mere ball. */
const char *fsym_number_spell(fsym_pool *pool, const fsym_number *x, fsym_syntax syntax);

#endif
