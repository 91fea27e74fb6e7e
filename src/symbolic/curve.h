/* A random point, modulo a prime, of the curve t_a = exp(i k_a dx_a) that a scheme's shifts follow
 * as dx varies at a fixed k. What vanishes there vanishes on the whole curve, which no number of
 * terms of a series could show. The chance of error is that of the ranks in exact/residues.h. */
#ifndef FSYM_SYMBOLIC_CURVE_H
#define FSYM_SYMBOLIC_CURVE_H

#include "exact/residues.h"
#include "symbolic/matrix.h"

enum { FSYM_CURVE_DRAWS = 2 }; /* a proof must hold in each */

/* Starts with its first five members. */
typedef struct {
    const fsym_scheme *scheme;
    const fsym_number *wave;
    const fsym_scalar *eigenvalue; /* of the PDE; it may be the first term of a series */
    int term_count;                /* of that series, if their residues will be needed */
    fsym_matrix amplitudes;        /* of waves, by columns; may be left empty */

    fsym_draw draw;
    const fsym_number *rates; /* the angles over dx */
    fsym_residue_symbol stiffness, mass;
    fsym_residue_point point;
    ulong modulus, phase; /* of exp(-eigenvalue dt) */
    ulong *dofs;          /* of exp(i k.x); unrelated residues stand for those on elements */
} fsym_curve_point;

/* False if some number is not exact, or all together pass the limits of a field. */
bool fsym_curve_point_draw(fsym_pool *pool, fsym_curve_point *self, int number);

ulong fsym_curve_residue(const fsym_curve_point *self, const fsym_scalar *x);

/* The rank of A on the curve. */
int fsym_curve_rank(fsym_pool *pool, const fsym_curve_point *self);

/* Whether A annihilates the waves that have the amplitudes. */
bool fsym_curve_keeps_waves(fsym_pool *pool, const fsym_curve_point *self);

#endif
