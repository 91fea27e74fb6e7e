/* The leading errors of a scheme, as dx tends to 0 at a fixed wave vector k. */
#ifndef FSYM_SERIES_H
#define FSYM_SERIES_H

#include <fsym/basis.h>
#include <fsym/verdict.h>

typedef enum {
    FSYM_DISSIPATION, /* the real part of an eigenvalue of the scheme less that of the PDE */
    FSYM_DISPERSION,  /* its imaginary part */
    FSYM_STATIONARY   /* the orthogonal projection error of the worst stationary wave */
} fsym_quantity;

/* The quantity is coefficient * dx^(power / denominator) + higher powers. */
typedef struct {
    fsym_quantity quantity;
    int branch;          /* as in fsym_mode; for FSYM_STATIONARY, the first stationary one */
    int power;           /* FSYM_INFINITE if it is proved to vanish; or FSYM_UNDECIDED */
    int denominator;     /* 1, unless a Jordan block makes the power a fraction */
    double coefficient;  /* NaN if it is undecided or depends on a free parameter */
    const char *formula; /* the exact coefficient, or NULL */
    const char *remark;  /* why something is missing, or a caveat; or NULL */
} fsym_leading_error;

typedef struct {
    int count;
    const fsym_leading_error *terms; /* two for each branch, and then any stationary one */
    fsym_names divisors;             /* the formulas hold where none of these expressions is 0 */
} fsym_leading_errors;

/* `wave` is k, with an entry for each axis. The other cell sizes and the time step keep their
 * ratios to dx. Too much work is refused. Free the result with fsym_leading_errors_free. */
FSYM_API fsym_status fsym_leading_errors_find(const fsym_scheme *scheme, const fsym_real *wave,
                                              fsym_syntax syntax, fsym_leading_errors **errors,
                                              fsym_error *error);

/* Accepts NULL. */
FSYM_API void fsym_leading_errors_free(fsym_leading_errors *errors);

/* The true errors of the eigenvalues at the cell size `dx`, by branch: one for each variable. They
 * are found in double precision, and a part that round-off could change by a hundredth is NaN. */
FSYM_API fsym_status fsym_eigenvalue_errors_at(const fsym_scheme *scheme, const fsym_real *wave,
                                               double dx, fsym_complex *errors, fsym_error *error);

#endif
