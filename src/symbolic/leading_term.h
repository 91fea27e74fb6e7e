/* The leading terms of a scheme's errors, as numbers. */
#ifndef FSYM_SYMBOLIC_LEADING_TERM_H
#define FSYM_SYMBOLIC_LEADING_TERM_H

#include <fsym/series.h>

#include "model/scheme.h"
#include "symbolic/scalar.h"

/* Lives in the workspace that found it. */
typedef struct {
    int power; /* of the root of dx; or FSYM_INFINITE, or FSYM_UNDECIDED */
    bool exact;
    bool wants_more; /* a longer series may settle it */
    bool wants_root; /* so may a series in a higher root of dx */
    const fsym_number *value;
    const char *remark;
} fsym_leading_term;

/* What is asked, and how many terms of the scheme's matrices may be used. */
typedef struct {
    const fsym_scheme *scheme;
    const fsym_number *wave;
    int length;
    int root;        /* eigenvalues are expanded in dx^(1 / root) */
    bool numerical;  /* the scheme's side is done in balls, as exact numbers were too much work */
    bool tries_hard; /* slow proofs are worth it, as a shorter series has failed */
} fsym_expansion;

/* Writes terms[2 * branch + part], and the first branch whose eigenvalue is 0, or -1. */
fsym_status fsym_find_wave_errors(fsym_workspace *work, fsym_expansion asked,
                                  fsym_leading_term *terms, int *stationary_branch,
                                  fsym_error *error);

/* The value is the square of the coefficient. The PDE must have a stationary wave. */
fsym_leading_term fsym_find_stationary_error(fsym_workspace *work, fsym_expansion asked);

#endif
