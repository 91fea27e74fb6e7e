/* Candidates for a matrix W that makes every W J symmetric, so that q.W q is an energy. Both are by
 * rows, and the caller has to check them. */
#ifndef FSYM_MODEL_SYMMETRISER_H
#define FSYM_MODEL_SYMMETRISER_H

#include "model/system.h"

/* A change of the variables' units. */
const fsym_number *fsym_diagonal_weights(fsym_pool *pool, const fsym_system *system);

/* For an energy that mixes the variables, as that of elasticity mixes the stresses. NULL if finding
 * it would take too long. */
const fsym_number *fsym_full_weights(fsym_pool *pool, const fsym_system *system);

#endif
