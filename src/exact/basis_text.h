/* The entries of a basis as text, and the expressions in free symbols that they divide by. */
#ifndef FSYM_EXACT_BASIS_TEXT_H
#define FSYM_EXACT_BASIS_TEXT_H

#include "exact/formula.h"

typedef struct {
    fsym_pool *pool; /* gets the texts */
    const fsym_number_field *field;
    const fmpz_mpoly_ctx_struct *ring;
    fsym_syntax syntax;
    fsym_variable_texts variables;
    fsym_names divisors; /* distinct */
    const char **divisor_texts;
} fsym_basis_writer;

/* sqrt(radicand) above / below. The factors of `below` join the divisors. */
const char *fsym_basis_write_entry(fsym_basis_writer *self, const fmpz_mpoly_t above,
                                   const fmpz_mpoly_t below, const fsym_number *radicand);

/* Lists those factors of p that hold a symbol. */
void fsym_basis_note_divisor(fsym_basis_writer *self, const fmpz_mpoly_t p);

#endif
