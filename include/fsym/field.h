/* A DG solution on the periodic unit square. */
#ifndef FSYM_FIELD_H
#define FSYM_FIELD_H

#include <fsym/status.h>

/* coefficients[y cell][x cell][variable][x moment][y moment], the last running fastest, in the
 * orthonormal Legendre basis: within a cell this is the order of the symbol's unknowns. */
typedef struct {
    int cells[2]; /* along x and y */
    int variables;
    int degree;
    double *coefficients;
} fsym_field;

/* The solution at `points` equally spaced points an axis in each cell (1: the cell centres).
 * `values` is [cells[1] * points][cells[0] * points][variables], with x running faster than y. */
FSYM_API void fsym_field_sample(const fsym_field *field, int points, double *values);

/* Frees a field that the library returned. Accepts NULL. */
FSYM_API void fsym_field_free(fsym_field *field);

#endif
