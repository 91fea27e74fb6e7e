/* The Gresho vortex under the Euler equations (gamma = 1.4) on the periodic unit square, by modal
 * DG and SSP-RK3, with no limiter. */
#ifndef FSYM_EULER_H
#define FSYM_EULER_H

#include <fsym/context.h>
#include <fsym/field.h>
#include <fsym/status.h>
#include <signal.h>

/* Checkpoints hold these values. */
typedef enum { FSYM_EULER_RUSANOV = 0, FSYM_EULER_ROE = 1, FSYM_EULER_LOWMACH = 2 } fsym_euler_flux;

enum {
    FSYM_EULER_FLUXES = 3,
    FSYM_EULER_MAX_DEGREE = 8,
    FSYM_EULER_MAX_CELLS = 4096,
    FSYM_EULER_MAX_QUADRATURE = 40
};

typedef struct {
    fsym_euler_flux flux;
    int degree;
    int cells;           /* along each axis, from 2 to FSYM_EULER_MAX_CELLS / (degree + 1) */
    int quadrature;      /* Gauss points an axis for the right-hand side, at least degree + 1 */
    double mach;         /* the vortex's largest Mach number, from 1e-8 to 1 */
    double cfl;          /* dt * max(|v| + c) / dx, with the speeds of the initial vortex */
    const double *times; /* to report at, increasing from 0 or later; each is hit exactly */
    int time_count;
    /* Optional. The run resumes from this file if it exists. It saves there at the
     * end, when it is stopped, and whenever checkpoint_seconds have passed. */
    const char *checkpoint;
    double checkpoint_seconds;
    /* Optional. Once this is not 0, the run soon ends with FSYM_INTERRUPTED. */
    const volatile sig_atomic_t *stop;
} fsym_euler_case;

typedef struct {
    double time;
    long long steps;       /* since time 0 */
    double kinetic_energy; /* as a share of that of the projected initial vortex */
    double velocity_error; /* the L2 norm of v minus the exact, stationary v */
    /* How far the totals have moved since time 0, relative to the total mass, to the integral of
     * rho |v|, and to the total energy. */
    double mass_drift, momentum_drift, energy_drift;
} fsym_euler_report;

/* "rusanov", "roe" or "lowmach"; NULL if there is no such flux. */
FSYM_API const char *fsym_euler_flux_name(fsym_euler_flux flux);

/* The name of the flux of the system "acoustics" that this one becomes when linearised at rest. */
FSYM_API const char *fsym_euler_acoustic_flux(fsym_euler_flux flux);

/* The fewest Gauss points an axis that have been found accurate at this degree. */
FSYM_API int fsym_euler_default_quadrature(int degree);

/* Refuses what fsym_euler_run would, a damaged or mismatched checkpoint too, and writes nothing.
 * Unless `done` is NULL it gets the share of the run, from 0 to 1, that the checkpoint holds. */
FSYM_API fsym_status fsym_euler_check(const fsym_euler_case *run, double *done, fsym_error *error);

/* Fills one report for each time. Unless `field` is NULL it gets the solution at the last time, in
 * the variables (rho, rho u, rho v, E), which the caller frees. A density or pressure that is not
 * positive gives FSYM_FAILED, with the time and the cell. */
FSYM_API fsym_status fsym_euler_run(const fsym_context *context, const fsym_euler_case *run,
                                    fsym_euler_report *reports, fsym_field **field,
                                    fsym_error *error);

/* As fsym_field_sample, for such a field, but the values are (rho, u, v, p). */
FSYM_API void fsym_euler_sample(const fsym_field *field, int points, double *values);

#endif
