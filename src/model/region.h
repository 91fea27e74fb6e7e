/* How far a ray from 0 runs inside the stability region of a time integrator. */
#ifndef FSYM_MODEL_REGION_H
#define FSYM_MODEL_REGION_H

#include <math.h>

#include "base/complex.h"
#include "model/time_method.h"

/* Bounds the relative error of a reach. */
#define FSYM_REACH_ERROR 1e-9

/* The z whose amplification factors have a modulus of at most 1 + growth. */
typedef struct {
    const fsym_time_method *method;
    double growth;
    double imaginary_reach;
    bool refuses_damping; /* the least damping is unstable, as with leapfrog */
    struct {
        double on_axis[2 * FSYM_MAX_STAGES + 1]; /* |P(iy)|^2 - |Q(iy)|^2, in powers of y */
        double trusted; /* the radius up to which the powers of z cancel little */
    } one_step;
    struct {
        /* The boundary locus is rho / sigma = (re + i im) / |sigma|^2, all in powers of w. */
        double complex rho[FSYM_MAX_STEPS + 1], sigma[FSYM_MAX_STEPS + 1];
        double re[2 * FSYM_MAX_STEPS + 1], im[2 * FSYM_MAX_STEPS + 1];
        /* d log g / dz at 0, for the factors other than 1 that start on the unit circle. */
        int parasite_count;
        double complex parasites[FSYM_MAX_STEPS];
    } multistep;
} fsym_region;

/* The method must outlive the region. */
fsym_status fsym_region_init(fsym_region *region, const fsym_time_method *method, double growth,
                             fsym_error *error);

/* The first r at which r * direction leaves the region, for a direction of modulus 1. The result
 * is as accurate if the direction's real part is tiny. If it is beyond `end`, it may be given as
 * INFINITY. */
double fsym_region_reach(const fsym_region *region, double complex direction, double end);

/* The two kinds. Each `init` sets imaginary_reach. */
void fsym_one_step_init(fsym_region *region);
double fsym_one_step_reach(const fsym_region *region, double complex direction, double end);
fsym_status fsym_multistep_init(fsym_region *region, fsym_error *error);
double fsym_multistep_reach(const fsym_region *region, double complex direction);

/* Whether a sum whose terms have sizes that add up to `size` is zero but for the rounding of the
 * method's coefficients. These sums magnify it far less than the order conditions do. */
static inline bool fsym_is_rounding(const fsym_region *region, double sum, double size)
{
    return fabs(sum) <= region->method->tolerance / 100 * size;
}

#endif
