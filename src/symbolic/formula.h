/* The polynomials of closed forms: in the grid's variables, and the atoms of a scheme's field. */
#ifndef FSYM_SYMBOLIC_FORMULA_H
#define FSYM_SYMBOLIC_FORMULA_H

#include "number/field.h"
#include "number/laurent.h"
#include "number/spelling.h"

/* The first variables are the shifts tx, ty, tz, and then the sizes dx, dy, dz, dt. */
enum {
    FSYM_GRID_VARIABLES = FSYM_MAX_AXES + FSYM_SPACETIME,
    FSYM_MOST_FORMULA_ATOMS = FSYM_MOST_ATOMS + 1 - FSYM_GRID_VARIABLES,
};

/* That of the field's tower; for the fractions, a smaller and faster one. */
const fmpz_mpoly_ctx_struct *fsym_formula_ring(fsym_pool *pool, const fsym_number_field *field);

/* Its variables, for fsym_fraction_spell. */
fsym_variable_texts fsym_formula_variables(fsym_pool *pool, const fsym_number_field *field,
                                           fsym_syntax syntax);

/* A number of the field as a quotient in that ring. */
void fsym_formula_set_number(fmpz_mpoly_t above, fmpz_mpoly_t below, const fsym_number *x,
                             const fsym_number_field *field, const fmpz_mpoly_ctx_t ring);

/* x = a b, with the relations of the field's roots applied. */
void fsym_formula_multiply(fmpz_mpoly_t x, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                           const fsym_number_field *field, const fmpz_mpoly_ctx_t ring);

#endif
