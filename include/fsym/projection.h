/* How far a stationary wave of the PDE lies from the kernel of E. */
#ifndef FSYM_PROJECTION_H
#define FSYM_PROJECTION_H

#include <fsym/scheme.h>

typedef enum {
    FSYM_ORTHOGONAL,   /* the nearest element of the kernel */
    FSYM_EVOLUTIONARY, /* the limit, or mean, over long times */
    FSYM_SELECTIVE     /* the element that matches the selected unknowns */
} fsym_projector;

typedef struct {
    fsym_real wave[FSYM_MAX_AXES]; /* k, one entry an axis */
    fsym_projector projector;
    /* For FSYM_SELECTIVE: as many unknowns as the kernel has dimensions. With NULL, those where
     * the vectors of fsym_basis_find have their 1, in that order. */
    const int *selected;
    int selected_count;
    /* Optional, with `selected` and `amplitude`: selected[i] is matched to its exact value plus
     * offsets[i] dx^(design order). */
    const fsym_complex *offsets;
    /* Optional: the wave's Q, one entry a variable, in the kernel of i J.k + S. It is not
     * normalised. With NULL the error is the worst over all such Q of unit norm. */
    const fsym_complex *amplitude;
} fsym_projection_spec;

typedef enum {
    FSYM_IN_DOUBLE,          /* resolved by LAPACK */
    FSYM_IN_HIGH_PRECISION,  /* resolved in ball arithmetic */
    FSYM_NO_STATIONARY_WAVE, /* the PDE has none with this k */
    FSYM_NO_PROJECTOR,       /* a defective zero eigenvalue, or a selection that fixes no element */
    FSYM_UNRESOLVED          /* beyond the highest precision, or below the smallest double */
} fsym_resolution;

typedef struct {
    double error; /* |q - pi q|, to 8 digits or more; NaN unless resolved */
    fsym_resolution resolution;
} fsym_projection;

/* The error at cell size `dx`; the other axes keep the scheme's ratios. With an amplitude,
 * `residual` may be an array of the scheme's size, and gets q - pi q; otherwise pass NULL. */
FSYM_API fsym_status fsym_project(const fsym_scheme *scheme, const fsym_projection_spec *spec,
                                  fsym_real dx, fsym_projection *result, fsym_complex *residual,
                                  fsym_error *error);

/* The least-squares slope of log(errors) against log(dx), over the `most` smallest dx whose errors
 * are positive numbers. NaN if fewer than two are. */
FSYM_API double fsym_fit_order(const double *dx, const double *errors, int count, int most);

#endif
