/* Evolving the modes of one orbit of wave vectors, which all use the same symbol.
 *
 * The work is in real arithmetic. A mode is stored as its real part and then its imaginary part:
 * two columns for the real form of E, or if it has none, one for [Re E, -Im E; Im E, Re E]. */
#ifndef FSYM_EVOLVE_PROPAGATOR_H
#define FSYM_EVOLVE_PROPAGATOR_H

#include "analysis/rank.h"
#include "base/real_kernel.h"
#include "evolve/exponential.h"
#include "stability/growth.h"

/* Shared by the threads. */
typedef struct {
    fsym_sampler sampler;
    fsym_grid_ranks ranks;
    fsym_symmetries group;
    const double complex *modes; /* from wave vector number `first_mode` on */
    size_t first_mode;
    const double *times;
    int time_count;
    double tolerance; /* the error in a stationary part from which high precision takes over */
} fsym_propagation;

/* One a thread. */
typedef struct {
    const fsym_propagation *shared;
    int order, cols_per_mode; /* of the real matrix */
    fsym_rank_workspace rank;
    fsym_growth growth;
    fsym_real_kernel kernel;
    fsym_exponential exponential;
    double *matrix, *start, *transient;
    double complex *vectors;

    /* Of the orbit last run. */
    bool unstable, defective, deflated;
    double growth_rate, split_error;
} fsym_propagator;

fsym_propagator fsym_propagator_new(fsym_arena *arena, const fsym_propagation *shared);

fsym_status fsym_propagator_run(fsym_propagator *self, const fsym_orbit *orbit, fsym_error *error);

/* Writes Q(t) - Q(0) for a member of the orbit and one of the times. Returns an estimate of its
 * error, given that of the initial mode. */
double fsym_propagator_change(const fsym_propagator *self, const fsym_orbit *orbit, int member,
                              int time, double initial_error, double complex *change);

#endif
