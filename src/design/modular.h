/* The polynomials and matrices of a design modulo a prime. A point has a residue for each variable
 * of the ring. */
#ifndef FSYM_DESIGN_MODULAR_H
#define FSYM_DESIGN_MODULAR_H

#include "design/echelon.h"

typedef struct {
    ulong at[FSYM_MOST_RING_VARIABLES];
} fsym_modular_point;

/* A random prime of 62 bits, modulo which discrete logarithms are easy. */
nmod_t fsym_modular_field(fsym_ring *ring);

fsym_modular_point fsym_modular_point_draw(fsym_ring *ring, nmod_t field);

/* The distinct roots of a link, given the point's other values; returns their number. */
int fsym_modular_roots(fsym_ring *ring, const fsym_link *link, nmod_t field,
                       const fsym_modular_point *point, ulong **roots);

/* The residues of p times a factor. */
fsym_poly fsym_modular_scale(fsym_ring *ring, fsym_poly p, ulong factor, nmod_t field);

/* Sets the chain's variables so that the point lies on it. False if a link has no root. */
bool fsym_modular_point_complete(fsym_ring *ring, const fsym_chain *chain, nmod_t field,
                                 fsym_modular_point *point);

/* A random point of the chain, in a field that is chosen to have one. False if none was found. */
bool fsym_modular_point_find(fsym_ring *ring, const fsym_chain *chain, nmod_t *field,
                             fsym_modular_point *point);

/* The matrix at the point; it belongs to the ring's pool. */
nmod_mat_struct *fsym_modular_matrix_at(fsym_ring *ring, fsym_ring_matrix matrix, nmod_t field,
                                        const fsym_modular_point *point);

/* A matrix with values for the grid's variables, ready for many values of the others. */
typedef struct fsym_pencil fsym_pencil;

fsym_pencil *fsym_pencil_new(fsym_ring *ring, fsym_ring_matrix matrix, nmod_t field,
                             const fsym_modular_point *grid);
ulong fsym_pencil_determinant(fsym_pencil *self, const fsym_modular_point *point);

#endif
