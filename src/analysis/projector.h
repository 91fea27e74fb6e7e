/* Projections onto ker E in double precision, with a bound on their error. */
#ifndef FSYM_ANALYSIS_PROJECTOR_H
#define FSYM_ANALYSIS_PROJECTOR_H

#include "base/arena.h"
#include "exact/ball_projection.h"

/* Writes q - pi q by columns, for a problem with amplitudes. *bound may be infinite. */
fsym_status fsym_double_residual(fsym_arena *arena, const fsym_projection_problem *problem,
                                 double complex *values, double *bound, fsym_error *error);

#endif
