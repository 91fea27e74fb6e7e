/* The dimension of ker E at one point, however small its singular values are. */
#ifndef FSYM_EXACT_NULLITY_H
#define FSYM_EXACT_NULLITY_H

#include <fsym/verdict.h>

#include "exact/point.h"

typedef struct {
    int dim; /* or FSYM_UNDECIDED */
    bool exact;
    double gap; /* the smallest pivot over the largest entry taken for zero */
} fsym_nullity;

/* Exact for an exact scheme at angles that are generic, algebraic, or fractions of pi; in ball
 * arithmetic otherwise. `at_least` is a dimension that the kernel is known to have. `is_free`, if
 * not NULL, gets a flag for each column without a pivot. */
fsym_nullity fsym_nullity_at(const fsym_scheme *scheme, const fsym_point *point, int at_least,
                             bool *is_free);

/* A value under 2^-bits counts as zero at this point. Small angles and awkward coefficients make
 * small values that are not zero, so they raise it. */
slong fsym_zero_bits(const fsym_scheme *scheme, const fsym_point *point);

#endif
