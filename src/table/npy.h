/* NumPy's .npy format. */
#ifndef FSYM_TABLE_NPY_H
#define FSYM_TABLE_NPY_H

#include <stdbool.h>
#include <stddef.h>

#include "base/error.h"

typedef struct {
    const void *values; /* doubles, or (re, im) pairs of them; the last index runs fastest */
    bool is_complex;
    int rank;
    size_t shape[4];
} npy_array;

fsym_status npy_write(const npy_array *array, const char *path, fsym_error *error);

#endif
