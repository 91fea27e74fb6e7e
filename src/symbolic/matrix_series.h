/* Truncated Laurent series in z whose coefficients are matrices. */
#ifndef FSYM_SYMBOLIC_MATRIX_SERIES_H
#define FSYM_SYMBOLIC_MATRIX_SERIES_H

#include "symbolic/matrix.h"

/* terms[j] multiplies z^(power + j). Nothing is known from z^(power + length) on. */
typedef struct {
    int rows, cols, power, length;
    fsym_matrix *terms;
} fsym_matrix_series;

fsym_matrix_series fsym_matrix_series_new(fsym_workspace *work, int rows, int cols, int power,
                                          int length); /* zeros */

/* The same series without its first term, which is 0. */
fsym_matrix_series fsym_matrix_series_rest(fsym_matrix_series a);
/* The same series with a first term of 0 put in front. */
fsym_matrix_series fsym_matrix_series_pad(fsym_workspace *work, fsym_matrix_series a);

/* The same series with z^factor for z. */
fsym_matrix_series fsym_matrix_series_spread(fsym_workspace *work, fsym_matrix_series a,
                                             int factor);

fsym_matrix_series fsym_matrix_series_transpose(fsym_workspace *work, fsym_matrix_series a);
fsym_matrix_series fsym_matrix_series_product(fsym_workspace *work, fsym_matrix_series a,
                                              fsym_matrix_series b);
/* a^-1 b, where the first term of a is invertible. */
fsym_matrix_series fsym_matrix_series_solve(fsym_workspace *work, fsym_matrix_series a,
                                            fsym_matrix_series b);

/* One step toward rows that stay independent at z = 0. If the first term of `a` has at least this
 * rank, returns true. Otherwise each dependent row is replaced by the combination that vanishes at
 * z = 0, over z, which costs a term. `companion`, unless NULL, has the same done to its rows, whose
 * combinations must have no first term either. `dependent` gets a flag for each row. */
bool fsym_matrix_series_saturate(fsym_workspace *work, fsym_matrix_series *a, int rank,
                                 fsym_matrix_series *companion, bool *dependent);

#endif
