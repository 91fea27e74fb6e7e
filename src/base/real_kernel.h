/* The projector onto the kernel of a real matrix along its range, and a test for dissipation.
 * Conventions as in linalg.h. */
#ifndef FSYM_BASE_REAL_KERNEL_H
#define FSYM_BASE_REAL_KERNEL_H

#include "base/arena.h"

typedef struct {
    int size;
    double *projector;
    double *factors, *reflectors, *left, *right, *pairing, *work;
    int *pivots;
} fsym_real_kernel;

fsym_real_kernel fsym_real_kernel_new(fsym_arena *arena, int size);

/* Writes kernel->projector, for a kernel of dimension `dim`. Returns an estimate of how far a
 * change of norm 1 in the matrix would move it; infinity if there is none. Keeps the matrix. */
double fsym_real_kernel_project(const fsym_real_kernel *kernel, const double *matrix, int dim);

/* Whether A + A^T + noise I is positive definite, so that no mode can grow. Keeps the matrix. */
bool fsym_is_dissipative(const fsym_real_kernel *kernel, const double *matrix, double noise);

#endif
