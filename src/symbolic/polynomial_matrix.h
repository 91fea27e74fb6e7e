/* Matrices of the polynomials of closed forms, and their kernels. */
#ifndef FSYM_SYMBOLIC_POLYNOMIAL_MATRIX_H
#define FSYM_SYMBOLIC_POLYNOMIAL_MATRIX_H

#include <fsym/context.h>
#include <stdbool.h>

#include "symbolic/formula.h"

enum { FSYM_MOST_TERM_PRODUCTS = 100000000 }; /* some ten seconds, with the gcds that follow */

typedef struct {
    const fmpz_mpoly_ctx_struct *ring;
    const fsym_number_field *field;
    int rows, cols;
    fmpz_mpoly_struct *entries; /* by rows */
    double work;                /* of the elimination, in products of terms */
} fsym_polynomial_matrix;

fsym_polynomial_matrix fsym_polynomial_matrix_new(const fmpz_mpoly_ctx_struct *ring,
                                                  const fsym_number_field *field, int rows,
                                                  int cols);
void fsym_polynomial_matrix_clear(fsym_polynomial_matrix *matrix);
fmpz_mpoly_struct *fsym_polynomial_entry(const fsym_polynomial_matrix *matrix, int row, int col);

/* Row operations, until each column that is `wanted` has a row of its own in which the other
 * wanted columns are zero: pivot_row[col]. False if the columns are dependent, or the matrix is
 * exhausted. */
bool fsym_polynomial_eliminate(const fsym_context *context, fsym_polynomial_matrix *matrix,
                               const bool *wanted, int *pivot_row);

/* Whether the elimination has passed its limit, which it has only with roots, pi or symbols. */
bool fsym_polynomial_matrix_is_exhausted(const fsym_polynomial_matrix *matrix);

#endif
