/* Matrices of integer polynomials in tx, ty, tz, dx, dy, dz, dt, and their kernels. */
#ifndef FSYM_EXACT_POLYNOMIAL_MATRIX_H
#define FSYM_EXACT_POLYNOMIAL_MATRIX_H

#include <fsym/context.h>
#include <stdbool.h>

#include "number/flint.h"

typedef struct {
    const fmpz_mpoly_ctx_struct *ring;
    int rows, cols;
    fmpz_mpoly_struct *entries; /* by rows */
} fsym_polynomial_matrix;

fsym_polynomial_matrix fsym_polynomial_matrix_new(const fmpz_mpoly_ctx_struct *ring, int rows,
                                                  int cols);
void fsym_polynomial_matrix_clear(fsym_polynomial_matrix *matrix);
fmpz_mpoly_struct *fsym_polynomial_entry(const fsym_polynomial_matrix *matrix, int row, int col);

/* Row operations, until each column that is `wanted` has a row of its own in which the other
 * wanted columns are zero: pivot_row[col]. False if the columns are dependent. */
bool fsym_polynomial_eliminate(const fsym_context *context, fsym_polynomial_matrix *matrix,
                               const bool *wanted, int *pivot_row);

#endif
