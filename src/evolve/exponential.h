/* exp(-t A) y for one real matrix and many times, by scaling and squaring. That needs no
 * eigenvectors, so a defective A is no special case, and the cost grows like log t. */
#ifndef FSYM_EVOLVE_EXPONENTIAL_H
#define FSYM_EVOLVE_EXPONENTIAL_H

#include <stdint.h>

#include "base/arena.h"

/* One a thread. Conventions as in base/linalg.h. */
typedef struct {
    int size, time_count;
    bool is_complex; /* A is [X, -Y; Y, X], which halves the work */
    const double *times;
    double dt;       /* if not 0, (1 - dt A)^n y takes its place, for the n nearest to t / dt */
    size_t stride;   /* between the results of two times */
    double *results; /* size x cols each */
    /* For each time: the relative error that round-off leaves in the result, at most 2. */
    double *phase_errors;
    double *powers[4], *step, *spare, *term;
    uint64_t *step_counts;
} fsym_exponential;

/* An infinite time gives 0. */
fsym_exponential fsym_exponential_new(fsym_arena *arena, int size, bool is_complex, int most_cols,
                                      const double *times, int time_count);

/* `projector`, unless NULL, is onto the kernel of A, in which y has no part. Taking it out of every
 * step keeps round-off from piling up in the kernel. */
void fsym_exponential_apply(fsym_exponential *self, const double *matrix, const double *projector,
                            const double *y, int cols);

#endif
