/* What every scheme is made of: its unknowns, and the matrices M and A of
 *     M dQ/dt + A Q = 0,   or with a time step,   M (Q' - Q) / dt + A Q = 0.
 * The symbol is E = M^-1 A, and the stationary states are the kernel of A. */
#ifndef FSYM_MODEL_STENCIL_H
#define FSYM_MODEL_STENCIL_H

#include "model/element.h"
#include "model/operator.h"

/* A functional. With an `element`, it is the coefficient of that element's polynomial `mode`.
 * Otherwise it is a product over the axes: the value at `position` in [-1/2, 1/2], or if that is
 * NULL the coefficient of the Legendre polynomial P_moment(2 xi), of which moment 0 is the average.
 *
 * The polynomials are not normalised, which keeps DG rational. The orthonormal coefficient is this
 * one over sqrt(norm). */
typedef struct {
    const char *name;
    int moment[FSYM_MAX_AXES];
    const fsym_number *position[FSYM_MAX_AXES];
    const fsym_element *element;
    int mode;
    const fsym_number *norm; /* NULL for 1 */
} fsym_dof;

/* One functional of one variable. */
typedef struct {
    const char *name;
    int variable, dof;
    const fsym_number *time; /* in steps after the level of Q; NULL for 0 */
} fsym_unknown;

typedef struct fsym_stencil {
    int design_order; /* 0 if unknown */
    int dof_count, size;
    fsym_dof *dofs;
    fsym_unknown *unknowns;
    fsym_operator stiffness; /* A */
    fsym_operator mass;      /* M; no terms for the identity */
    bool discrete;           /* it has a time step */
    bool galerkin;           /* the DOFs are an orthogonal basis, so their norm is that of L2 */
    bool fixed_aspect;       /* the coefficients hold only for the scheme's ratio of cell sizes */
    /* With more than two time levels: all of them, as a polynomial P in the shift in time, and the
     * form with two levels, whose further unknowns are the older values. The matrices above are
     * then A = P(1) / dt and M = P'(1), which give the stationary states and the limit over time.
     */
    fsym_operator levels;
    const struct fsym_stencil *one_step;
} fsym_stencil;

/* Gives every variable all the DOFs, in the order of a Kronecker product. */
void fsym_stencil_share_dofs(fsym_pool *pool, fsym_stencil *stencil, fsym_names variables);

/* Whether the unknowns are in that order. */
bool fsym_stencil_shares_dofs(const fsym_stencil *stencil, int variables);

/* The functional of an unknown. */
const fsym_dof *fsym_stencil_dof(const fsym_stencil *stencil, int unknown);

#endif
