/* The roots of a polynomial that has real, simple ones only. */
#ifndef FSYM_NUMBER_REAL_ROOTS_H
#define FSYM_NUMBER_REAL_ROOTS_H

#include "number/number.h"

/* Coefficients from the constant upward. */
typedef struct {
    int degree;
    fsym_number *coefficients;
} fsym_polynomial;

fsym_polynomial fsym_polynomial_derivative(fsym_pool *pool, fsym_polynomial p);

/* The roots of a monic p in rising order: disjoint balls, or fractions where p and the root are
 * rational. False if they lie too close to be told apart in bounded time and precision. `steps`
 * counts the time, over all the calls that are to share that bound. */
bool fsym_real_roots(fsym_pool *pool, fsym_polynomial p, int *steps, fsym_number *roots);

#endif
