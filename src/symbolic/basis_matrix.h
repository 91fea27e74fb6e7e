/* A matrix of a scheme, cleared of its denominators. */
#ifndef FSYM_SYMBOLIC_BASIS_MATRIX_H
#define FSYM_SYMBOLIC_BASIS_MATRIX_H

#include "model/scheme.h"
#include "symbolic/polynomial_matrix.h"

typedef struct {
    const fsym_scheme *scheme;
    fsym_operator sum;
    bool transposed;
    bool fixed_aspect; /* dy, dz and dt become the scheme's multiples of dx */
} fsym_basis_problem;

/* Fills a square matrix of zeros with the sum, times a monomial and times `multiple`, which it
 * sets to the common denominator of the coefficients. */
void fsym_basis_matrix_assemble(const fsym_basis_problem *problem,
                                const fsym_polynomial_matrix *matrix, fmpz_mpoly_t multiple);

#endif
