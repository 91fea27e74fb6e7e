/* The search for all sets of parameters that have a verdict of their own. */
#ifndef FSYM_DESIGN_SEARCH_H
#define FSYM_DESIGN_SEARCH_H

#include "design/instance.h"
#include "design/strata.h"

/* Reports progress up to `share`. It is complete if no stratum has a doubt. */
fsym_strata fsym_design_search(fsym_design_task *task, double share);

#endif
