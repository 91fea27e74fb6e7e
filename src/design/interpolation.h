/* Recovering a sparse polynomial modulo a prime from its values. */
#ifndef FSYM_DESIGN_INTERPOLATION_H
#define FSYM_DESIGN_INTERPOLATION_H

#include "design/modular.h"

typedef struct {
    ulong (*value)(void *data, const fsym_modular_point *point);
    void *data;
    nmod_t field; /* from fsym_modular_field */
} fsym_black_box;

/* The sum of its monomials, given a bound on its degree in each variable. Exhausts the ring if it
 * cannot be found. */
fsym_poly fsym_find_monomials(fsym_ring *ring, fsym_black_box box, const slong *degrees);

/* The polynomial with those monomials, with residues for coefficients. NULL if it has others. */
fsym_poly fsym_interpolate(fsym_ring *ring, fsym_black_box box, fsym_poly monomials);

#endif
