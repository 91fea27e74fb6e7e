/* A scheme with one unknown a variable, after Taylor expansion: sum_p K_p (d/dt)^p q = 0.
 *
 * The entries of K_p are polynomials in the derivatives along the axes, which take the place of the
 * shifts in a Laurent polynomial. The grade of a term is its power of dx, dy, dz and dt together.
 */
#ifndef FSYM_SYMBOLIC_TAYLOR_H
#define FSYM_SYMBOLIC_TAYLOR_H

#include "model/scheme.h"
#include "symbolic/scalar.h"

typedef struct {
    fsym_workspace *work;
    const fsym_scheme *scheme;
    int size;
    const fsym_laurent *entries;    /* the scheme, with its shift or derivative in time */
    int lowest[FSYM_MAX_VARIABLES]; /* no term of a row has a lower grade */
} fsym_taylor;

fsym_taylor fsym_taylor_new(fsym_workspace *work, const fsym_scheme *scheme);

/* The terms of one grade in an entry of K_p. */
fsym_laurent fsym_taylor_entry(const fsym_taylor *self, int p, int grade, int row, int col);

/* sum + sign a b, which counts as work. */
fsym_laurent fsym_laurent_addmul(fsym_workspace *work, fsym_laurent sum, int sign, fsym_laurent a,
                                 fsym_laurent b);

#endif
