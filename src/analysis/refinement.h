/* The orthogonal projection error to full accuracy, without an elimination in high precision. */
#ifndef FSYM_ANALYSIS_REFINEMENT_H
#define FSYM_ANALYSIS_REFINEMENT_H

#include "analysis/projector.h"

/* As fsym_ball_residual, from what fsym_double_residual has left. FSYM_UNRESOLVED for the other
 * projectors, where doubles cannot tell the last singular value from 0, and if the error is 0. */
fsym_residual fsym_refined_residual(const fsym_projection_problem *problem,
                                    const fsym_decomposition *decomposition,
                                    double complex *values);

#endif
