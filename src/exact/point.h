/* Where a symbol is evaluated. */
#ifndef FSYM_EXACT_POINT_H
#define FSYM_EXACT_POINT_H

#include "model/scheme.h"

/* NULL stands for a generic value. The other cell sizes are dx times the scheme's aspect. */
typedef struct {
    const fsym_number *theta[FSYM_MAX_AXES];
    const fsym_number *dx;
} fsym_point;

/* The point of the wave vector `wave` on the grid of cell size dx. */
fsym_point fsym_point_of_wave(fsym_pool *pool, const fsym_scheme *scheme, const fsym_number *wave,
                              const fsym_number *dx);

/* The angles 2 pi index[axis] / count[axis], for the scheme's axes. */
fsym_point fsym_point_on_grid(fsym_pool *pool, const fsym_scheme *scheme, const int *index,
                              const int *count, const fsym_number *dx);

#endif
