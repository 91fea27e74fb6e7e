/* Whether waves of a scheme travel for ever, which round-off cannot tell from weak damping. */
#ifndef FSYM_EXACT_DAMPING_H
#define FSYM_EXACT_DAMPING_H

#include "model/scheme.h"

/* For an exact, stable scheme: whether E has imaginary eigenvalues other than 0, at a generic
 * wave vector of a region, numbered as in fsym/scan.h. */
bool fsym_has_undamped_waves(const fsym_scheme *scheme, int region);

#endif
