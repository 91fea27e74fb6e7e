/* Rational functions as text, and the expressions in free symbols that they divide by. */
#ifndef FSYM_SYMBOLIC_FORMULA_WRITER_H
#define FSYM_SYMBOLIC_FORMULA_WRITER_H

#include "symbolic/formula.h"

typedef struct {
    fsym_pool *pool; /* gets the texts */
    const fsym_number_field *field;
    const fmpz_mpoly_ctx_struct *ring;
    fsym_syntax syntax;
    fsym_variable_texts variables;
    fsym_names divisors; /* distinct */
    const char **divisor_texts;
} fsym_formula_writer;

/* sqrt(radicand) above / below; NULL is a radicand of 1. The factors of `below` join the divisors.
 */
const char *fsym_write_quotient(fsym_formula_writer *self, const fmpz_mpoly_t above,
                                const fmpz_mpoly_t below, const fsym_number *radicand);

/* The square root of a formula. */
const char *fsym_write_root_of(fsym_formula_writer *self, const char *inside);

/* Lists those factors of p that hold a symbol. */
void fsym_note_divisor(fsym_formula_writer *self, const fmpz_mpoly_t p);

#endif
