/* Laurent polynomials in tx, ty, tz, dx, dy, dz: the values of expressions. */
#ifndef FSYM_NUMBER_LAURENT_H
#define FSYM_NUMBER_LAURENT_H

#include <fsym/system.h>

#include "number/number.h"

typedef struct {
    int shift[FSYM_MAX_AXES];   /* the powers of tx, ty, tz */
    int spacing[FSYM_MAX_AXES]; /* the powers of dx, dy, dz */
} fsym_monomial;

/* A view of pooled arrays, which never change. Monomials are distinct, and no coefficient is 0. */
typedef struct {
    int count;
    const fsym_monomial *monomials;
    const fsym_number *coefficients;
} fsym_laurent;

int fsym_monomial_compare(const fsym_monomial *a, const fsym_monomial *b);
fsym_monomial fsym_monomial_product(const fsym_monomial *a, const fsym_monomial *b);
int fsym_monomial_highest_power(const fsym_monomial *monomial); /* in absolute value */

/* A single term; the monomial 1 if that is NULL. The coefficient is not copied. */
fsym_laurent fsym_laurent_term(fsym_pool *pool, const fsym_number *coefficient,
                               const fsym_monomial *monomial);

/* a + sign * b, for a sign of 1 or -1. */
fsym_laurent fsym_laurent_add(fsym_pool *pool, fsym_laurent a, int sign, fsym_laurent b);
fsym_laurent fsym_laurent_mul(fsym_pool *pool, fsym_laurent a, fsym_laurent b);

/* 1/a, for a single term. */
fsym_laurent fsym_laurent_invert(fsym_pool *pool, fsym_laurent a);

/* The value of a constant, or NULL if `a` is not one. */
const fsym_number *fsym_laurent_constant(fsym_pool *pool, fsym_laurent a);

#endif
