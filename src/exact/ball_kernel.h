/* Kernels by elimination in ball arithmetic. */
#ifndef FSYM_EXACT_BALL_KERNEL_H
#define FSYM_EXACT_BALL_KERNEL_H

#include <fsym/basis.h>

#include "number/pool.h"

/* Every pivot is certainly not zero, so `dim` is never too small. */
typedef struct {
    int dim;
    bool *is_free;         /* the columns (for the left kernel, the rows) without a pivot */
    acb_mat_struct *basis; /* columns R with A R = 0, or L with L^H A = 0 */
    /* Binary logarithms of the smallest pivot, and of the largest entry that was taken for zero. */
    double least_pivot, largest_dropped;
} fsym_ball_kernel;

/* Of a square matrix. The search for pivots ends when only `known_dim` columns are left; if `dim`
 * comes out as the true dimension, the balls of `basis` hold a true basis. */
fsym_ball_kernel fsym_ball_kernel_find(fsym_pool *pool, const acb_mat_struct *matrix,
                                       fsym_side side, int known_dim, slong precision);

#endif
