/* The matrix that equations put in front of the time derivative, or of the newest time level.
 * Bringing it to a normal form makes a scheme independent of how it was typed. */
#ifndef FSYM_EQUATIONS_LEADING_MATRIX_H
#define FSYM_EQUATIONS_LEADING_MATRIX_H

#include "equations/elimination.h"

/* Whether the coefficients of time power `level` make a matrix that is invertible at some wave
 * vector. */
bool fsym_leading_matrix_is_regular(const fsym_equation_matrix *matrix, int level);

/* Row operations make that regular matrix the identity where monomial pivots can, which *identity
 * tells. Otherwise each equation goes to the row of the unknown that it mainly advances. */
fsym_status fsym_leading_matrix_normalise(fsym_equation_matrix *matrix, int level, bool *identity,
                                          fsym_error *error);

#endif
