/* The wave vectors theta_a = 2 pi index_a / count_a, numbered with the last axis running fastest.
 */
#ifndef FSYM_ANALYSIS_GRID_H
#define FSYM_ANALYSIS_GRID_H

#include <fsym/system.h>

#include "base/complex.h"

typedef struct {
    int axes;
    int count[FSYM_MAX_AXES];
} fsym_grid;

size_t fsym_grid_size(const fsym_grid *grid);
void fsym_grid_index(const fsym_grid *grid, size_t number, int *index);

/* Indices may be negative, or beyond the count. */
size_t fsym_grid_number(const fsym_grid *grid, const int *index);

/* The number of -theta, where the symbol is the conjugate. */
size_t fsym_grid_opposite(const fsym_grid *grid, size_t number);

void fsym_grid_shifts(const fsym_grid *grid, const int *index, double complex *t);

/* As in fsym/scan.h. */
int fsym_grid_region(const fsym_grid *grid, const int *index);

#endif
