/* From equations in the unknowns alone to the matrices M and A of a stencil. */
#ifndef FSYM_EQUATIONS_TIME_LEVELS_H
#define FSYM_EQUATIONS_TIME_LEVELS_H

#include "equations/elimination.h"
#include "model/stencil.h"

/* The stencil has its unknowns, and knows whether it is discrete. What it gets lives in `pool`. */
fsym_status fsym_split_time_levels(fsym_pool *pool, fsym_equation_matrix *matrix,
                                   fsym_stencil *stencil, fsym_error *error);

#endif
