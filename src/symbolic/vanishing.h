/* Proofs that the dissipation or the dispersion of some modes is 0 at every dx. */
#ifndef FSYM_SYMBOLIC_VANISHING_H
#define FSYM_SYMBOLIC_VANISHING_H

#include <fsym/series.h>

#include "model/scheme.h"
#include "symbolic/splitting.h"

/* Modes whose error has no such `part` in its known terms. */
typedef struct {
    const fsym_scheme *scheme;
    const fsym_number *wave;
    const fsym_cluster_of_modes *modes;
    fsym_quantity part;
    bool both_parts; /* the other part has none either */
} fsym_silent_modes;

/* False only means that there is no proof. */
bool fsym_part_vanishes(const fsym_silent_modes *claim);

#endif
