/* How far round-off can have moved eigenvalues, the defective ones included. */
#ifndef FSYM_ANALYSIS_EIGENVALUE_ERRORS_H
#define FSYM_ANALYSIS_EIGENVALUE_ERRORS_H

#include "base/linalg.h"

/* After fsym_eigen_with_vectors on a matrix of norm `scale`, perturbed by `noise`. Round-off
 * scatters a defective eigenvalue around its true place, so each is replaced by the mean of those
 * that cannot be told from it. Writes the error of each before that. */
void fsym_eigenvalues_regroup(const fsym_eigen *eigen, double scale, double noise, double *errors);

#endif
