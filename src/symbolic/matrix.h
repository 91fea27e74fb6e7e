/* Linear algebra on matrices of exact complex numbers. Zeros take neither time nor room. */
#ifndef FSYM_SYMBOLIC_MATRIX_H
#define FSYM_SYMBOLIC_MATRIX_H

#include "symbolic/scalar.h"

/* A view: copies of the struct share the entries. */
typedef struct {
    int rows, cols;
    fsym_scalar **entries; /* by rows; NULL stands for 0 */
} fsym_matrix;

fsym_matrix fsym_matrix_new(fsym_workspace *work, int rows, int cols); /* zeros */
fsym_matrix fsym_matrix_identity(fsym_workspace *work, int size);
fsym_matrix fsym_matrix_copy(fsym_workspace *work, fsym_matrix a);

/* An entry to read, or NULL if it is 0. */
const fsym_scalar *fsym_matrix_at(fsym_matrix a, int row, int col);
/* An entry to write to. */
fsym_scalar *fsym_matrix_slot(fsym_workspace *work, fsym_matrix a, int row, int col);

/* These four share the numbers of their arguments, so they are only to be read. */
fsym_matrix fsym_matrix_transpose(fsym_workspace *work, fsym_matrix a);
fsym_matrix fsym_matrix_beside(fsym_workspace *work, fsym_matrix a, fsym_matrix b);
fsym_matrix fsym_matrix_part(fsym_workspace *work, fsym_matrix a, int first_row, int rows,
                             int first_col, int cols);
fsym_matrix fsym_matrix_pick_rows(fsym_workspace *work, fsym_matrix a, const bool *flags,
                                  bool wanted);

fsym_matrix fsym_matrix_adjoint(fsym_workspace *work, fsym_matrix a);
fsym_matrix fsym_matrix_product(fsym_workspace *work, fsym_matrix a, fsym_matrix b);
/* x += sign a b. */
void fsym_matrix_addmul(fsym_workspace *work, fsym_matrix x, int sign, fsym_matrix a,
                        fsym_matrix b);
/* a - value I. */
fsym_matrix fsym_matrix_shifted(fsym_workspace *work, fsym_matrix a, const fsym_scalar *value);
bool fsym_matrix_is_zero(fsym_matrix a);

/* A basis by columns. Its rows that `is_free` flags, unless that is NULL, are the identity. */
fsym_matrix fsym_matrix_kernel(fsym_workspace *work, fsym_matrix a, bool *is_free);
/* The kernel of all high powers of a. */
fsym_matrix fsym_matrix_generalised_kernel(fsym_workspace *work, fsym_matrix a);
/* a^-1 b, for an invertible a. */
fsym_matrix fsym_matrix_solve(fsym_workspace *work, fsym_matrix a, fsym_matrix b);

#endif
