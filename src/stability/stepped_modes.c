/* What an integrator makes of the modes of a semi-discrete scheme. */
#include <float.h>
#include <fsym/spectrum.h>
#include <math.h>

#include "model/amplification.h"

static fsym_stepped_mode step_mode(const fsym_time_method *method, double dt, const fsym_mode *mode,
                                   double complex z, double complex factor)
{
    /* A root loses a few digits of the polynomial's terms, and half of them where it is double. */
    const double rounding = 16 * DBL_EPSILON;
    double size = cabs(factor), slope = cabs(fsym_amplification_slope(method, z, factor));
    double doubt = slope * dt * mode->roundoff + rounding * fmax(fmax(size, 1), slope * cabs(z));
    if (method->info.steps > 1)
        doubt = fmin(doubt, sqrt(dt * mode->roundoff + rounding));
    fsym_stepped_mode stepped = {.mode = *mode, .z = {creal(z) + 0.0, cimag(z) + 0.0}};
    stepped.amplification = fabs(size - 1) > doubt || isinf(size) ? size : 1;
    if (isinf(size) || size <= doubt) {
        stepped.mode.value = (fsym_complex){isinf(size) ? -INFINITY : INFINITY, 0};
        return stepped;
    }
    double angle = carg(factor), blur = doubt / size;
    angle = fabs(angle) <= blur ? 0 : M_PI - fabs(angle) <= blur ? -M_PI : angle;
    stepped.mode.value = (fsym_complex){0.0 - log(stepped.amplification) / dt, 0.0 - angle / dt};
    stepped.mode.roundoff = blur / dt;
    return stepped;
}

fsym_status fsym_step_mode(const fsym_time_method *method, double dt, const fsym_mode *mode,
                           fsym_stepped_mode *stepped, fsym_error *error)
{
    if (!(dt > 0 && isfinite(dt)))
        return FSYM_REFUSE(error, "the time step must be positive and finite, not %g", dt);
    double complex z = -dt * fsym_complex_of(mode->value.re, mode->value.im),
                   factors[FSYM_MAX_STEPS];
    bool is_known = isfinite(cabs(z));
    if (is_known)
        FSYM_TRY(fsym_amplification_factors(method, z, factors, error));
    for (int j = 0; j < method->info.steps; j++) {
        stepped[j] = is_known ? step_mode(method, dt, mode, z, factors[j])
                              : (fsym_stepped_mode){*mode, {NAN, NAN}, NAN};
        if (j > 0) {
            stepped[j].mode.branch = -1;
            stepped[j].mode.exact = (fsym_complex){0, 0};
        }
    }
    return FSYM_OK;
}
