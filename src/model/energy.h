/* The energy estimate of DG, which proves at once that no mode grows. */
#ifndef FSYM_MODEL_ENERGY_H
#define FSYM_MODEL_ENERGY_H

#include "model/system.h"

/* Whether some symmetric positive definite W makes every W J symmetric, and the symmetric parts of
 * every W D and of W S positive semidefinite. False proves nothing. The list of D ends with NULL.
 */
bool fsym_dg_has_energy_estimate(const fsym_system *system, const fsym_number *const *diffusion);

#endif
