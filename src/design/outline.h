/* The sets of a design with two parameters, as points to draw. */
#ifndef FSYM_DESIGN_OUTLINE_H
#define FSYM_DESIGN_OUTLINE_H

#include <fsym/design.h>

#include "design/strata.h"

/* Sets the window, and the outline of each set. The sets have their examples. */
void fsym_outline_rows(fsym_pool *pool, const fsym_strata *rows, fsym_design_set *sets,
                       double window[2][2]);

#endif
