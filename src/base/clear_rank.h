/* A check of a rank in double precision, for a tenth of the price of an SVD or less. */
#ifndef FSYM_BASE_CLEAR_RANK_H
#define FSYM_BASE_CLEAR_RANK_H

#include "base/arena.h"

/* True if `rank` singular values of the real square matrix certainly exceed 1e-8 `scale`, and a
 * vector that mixes all the other directions is mapped to within `noise` of 0. False proves
 * nothing. `scale` is at least the Frobenius norm. Conventions as in linalg.h, but the matrix is
 * kept. */
bool fsym_has_clear_rank(fsym_arena *arena, int size, const double *matrix, int rank, double scale,
                         double noise);

#endif
