/* Which modes stand for the PDE's waves as dx tends to 0: the limit of analysis/physical_modes.h.
 */
#ifndef FSYM_SYMBOLIC_MODE_CHOICE_H
#define FSYM_SYMBOLIC_MODE_CHOICE_H

#include "model/scheme.h"
#include "symbolic/splitting.h"

/* For the waves of the PDE's eigenvalue `limit`, writes a cluster each, or NULL if there are too
 * few modes. `shared` tells whether the waves are not the limits of these modes, but mixtures. */
fsym_status fsym_choose_modes(fsym_workspace *work, const fsym_scheme *scheme,
                              const fsym_pde_waves *waves, int limit, fsym_mode_clusters clusters,
                              const fsym_cluster_of_modes **chosen, bool *shared,
                              fsym_error *error);

#endif
