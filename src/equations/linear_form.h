/* The values that occur in an equation, and their arithmetic. */
#ifndef FSYM_EQUATIONS_LINEAR_FORM_H
#define FSYM_EQUATIONS_LINEAR_FORM_H

#include "expression/algebra.h"

typedef enum {
    VALUE_SCALAR, /* a coefficient */
    VALUE_MATRIX, /* of coefficients, with a row and a column for each variable */
    VALUE_FORM,   /* a linear combination of unknowns */
    VALUE_FORMS   /* one of those for each variable */
} fsym_value_kind;

/* In a form, the column is the number of an unknown. */
typedef struct {
    int row, col;
    fsym_laurent coefficient; /* never zero */
} fsym_value_entry;

/* A sparse matrix over a common divisor. {0} is the scalar 0. */
typedef struct {
    fsym_value_kind kind;
    int count;
    const fsym_value_entry *entries; /* by row, and then by column */
    fsym_laurent divisor;            /* a sum; without terms for 1 */
} fsym_value;

fsym_value fsym_value_scalar(fsym_pool *pool, fsym_laurent coefficient);

/* From size x size entries by rows. A 1 x 1 matrix is a scalar. */
fsym_value fsym_value_matrix(fsym_pool *pool, const fsym_laurent *entries, int size);
fsym_value fsym_value_of_numbers(fsym_pool *pool, const fsym_number *entries, int size);

/* The polynomial that a scalar without a divisor is. Refuses any other value, as `what`. */
fsym_status fsym_value_polynomial(fsym_value value, const char *what, fsym_laurent *polynomial,
                                  fsym_error *error);

/* a op b, for op one of + - * / ^. Refuses what is not linear in the unknowns. */
fsym_status fsym_value_apply(fsym_algebra *algebra, int variables, fsym_value a, char op,
                             fsym_value b, fsym_value *result, fsym_error *error);

#endif
