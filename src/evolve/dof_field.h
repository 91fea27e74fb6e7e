/* Solutions of any Galerkin scheme in two dimensions, by their DOFs. They are held as a field of
 * degree 0 with a "variable" for each unknown. */
#ifndef FSYM_EVOLVE_DOF_FIELD_H
#define FSYM_EVOLVE_DOF_FIELD_H

#include "evolve/experiment.h"

/* Sets the experiment's field to the projection of its state, and writes that projection's errors.
 */
fsym_status fsym_dof_field_project(fsym_experiment *experiment, fsym_error *error);

/* Replaces it by its values at the centres of pixels that cover the unit square. */
fsym_status fsym_dof_field_to_pixels(fsym_experiment *experiment, fsym_error *error);

#endif
