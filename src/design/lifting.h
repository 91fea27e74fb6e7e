/* From polynomials modulo primes back to polynomials over a number field. */
#ifndef FSYM_DESIGN_LIFTING_H
#define FSYM_DESIGN_LIFTING_H

#include "design/modular.h"

/* Computes monic polynomials from a matrix modulo a prime, in a way that does not depend on which
 * prime it is. False if it fails. */
typedef bool fsym_image_maker(void *data, fsym_ring_matrix matrix, nmod_t field,
                              fsym_polys *images);

/* Whole multiples of the polynomials that `make` gives the images of. The roots that the chain
 * defines as numbers reach it as residues. False if it fails, or a prime was unlucky. */
bool fsym_lift(fsym_ring *ring, const fsym_chain *chain, fsym_ring_matrix matrix,
               fsym_image_maker *make, void *data, fsym_polys *polys);

#endif
