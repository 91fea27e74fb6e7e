/* Solving polynomial equations: the irreducible sets that their common zeros consist of. */
#ifndef FSYM_DESIGN_COMPONENTS_H
#define FSYM_DESIGN_COMPONENTS_H

#include "design/chain.h"

/* Starts as {0}. */
typedef struct {
    int count;
    fsym_chain *items;
} fsym_chains;

/* Their union is the set of complex zeros; one may lie inside another. Each continues `base`. If
 * the ring is exhausted, those that were found until then are still right. */
fsym_chains fsym_components(fsym_ring *ring, const fsym_chain *base, fsym_polys equations);

/* The same zeros, with no equation that the others are seen to imply. */
fsym_polys fsym_fewest_equations(fsym_ring *ring, const fsym_chain *base, fsym_polys equations);

#endif
