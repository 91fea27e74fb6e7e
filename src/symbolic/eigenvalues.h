/* The eigenvalues of a small exact matrix. */
#ifndef FSYM_SYMBOLIC_EIGENVALUES_H
#define FSYM_SYMBOLIC_EIGENVALUES_H

#include "symbolic/matrix.h"

typedef struct {
    int count; /* -1 if they could not be told apart */
    fsym_scalar *values;
} fsym_eigenvalues;

/* The distinct eigenvalues in which the columns of `start` have a share, by imaginary and then by
 * real part. One that is too long for an exact number is a mere ball. */
fsym_eigenvalues fsym_exact_eigenvalues(fsym_workspace *work, fsym_matrix a, fsym_matrix start);

#endif
