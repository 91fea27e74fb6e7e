/* The slower proof that a part of the error vanishes: for repeated modes, and for spectra of which
 * only some modes are mirrored. */
#ifndef FSYM_SYMBOLIC_MIRROR_FACTOR_H
#define FSYM_SYMBOLIC_MIRROR_FACTOR_H

#include "symbolic/vanishing.h"

/* False only means that there is no proof. There is none unless the angles are small whole
 * multiples of one, and the scheme is small. */
bool fsym_modes_are_own_image(const fsym_silent_modes *claim);

#endif
