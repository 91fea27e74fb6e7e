/* Projections onto ker E in double precision, with a bound on their error. */
#ifndef FSYM_ANALYSIS_PROJECTOR_H
#define FSYM_ANALYSIS_PROJECTOR_H

#include "analysis/sampler.h"
#include "base/linalg.h"
#include "exact/ball_projection.h"

/* The SVD of the sampler's matrix at the problem's point. All zeros if none was needed. */
typedef struct {
    fsym_sampler sampler;
    fsym_svd svd;
} fsym_decomposition;

/* Writes q - pi q by columns, for a problem with amplitudes. *bound may be infinite. */
fsym_status fsym_double_residual(fsym_arena *arena, const fsym_projection_problem *problem,
                                 double complex *values, double *bound,
                                 fsym_decomposition *decomposition, fsym_error *error);

#endif
