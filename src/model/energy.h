/* Energy estimates, which prove at once that no mode grows. */
#ifndef FSYM_MODEL_ENERGY_H
#define FSYM_MODEL_ENERGY_H

#include "model/system.h"

/* Whether some symmetric positive definite W makes every W J symmetric, and the symmetric parts of
 * every W D and of W S positive semidefinite. False proves nothing. The list of D ends with NULL.
 */
bool fsym_dg_has_energy_estimate(const fsym_system *system, const fsym_number *const *diffusion);

/* The same for any stencil without a mass matrix or a time step, at these ratios of its cell sizes
 * and at every size. It finds conservative schemes, and those whose damping is a sum of second
 * differences. */
bool fsym_stencil_has_energy_estimate(const fsym_system *system, const fsym_stencil *stencil,
                                      const fsym_number *aspect);

#endif
