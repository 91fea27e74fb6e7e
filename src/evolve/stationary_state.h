/* The initial data of fsym_evolve, which are its exact solutions too. */
#ifndef FSYM_EVOLVE_STATIONARY_STATE_H
#define FSYM_EVOLVE_STATIONARY_STATE_H

#include <fsym/evolve.h>

#include "base/complex.h"
#include "number/number.h"

typedef struct {
    fsym_initial initial;
    int variables, wave[FSYM_MAX_AXES];
    fsym_roles roles;
    double complex amplitude[FSYM_MAX_VARIABLES];
} fsym_stationary_state;

/* Refuses a state that is not stationary in this system. */
fsym_status fsym_stationary_state_init(fsym_stationary_state *state, const fsym_system *system,
                                       const fsym_evolve_spec *spec, fsym_error *error);

/* The wave vector of a mode. */
const fsym_number *fsym_stationary_wave(fsym_pool *pool, const fsym_stationary_state *state);

/* An fsym_profile. */
void fsym_stationary_state_at(const void *data, double x, double y, double *values);

#endif
