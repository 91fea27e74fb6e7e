/* From equations in the unknowns alone to the matrices M and A of a stencil. */
#ifndef FSYM_READER_TIME_LEVELS_H
#define FSYM_READER_TIME_LEVELS_H

#include "model/stencil.h"
#include "reader/elimination.h"

/* The stencil has its unknowns, and knows whether it is discrete. What it gets lives in `pool`. */
fsym_status fsym_split_time_levels(fsym_pool *pool, fsym_equation_matrix *matrix,
                                   fsym_stencil *stencil, fsym_error *error);

#endif
