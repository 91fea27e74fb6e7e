/* What every scheme is made of: E = sum of monomial * (system matrix) (x) (cell matrix), and the
 * functionals that say what its DOFs mean. */
#ifndef FSYM_MODEL_STENCIL_H
#define FSYM_MODEL_STENCIL_H

#include "number/laurent.h"

typedef struct {
    int row, col;
    const fsym_number *value; /* never zero */
} fsym_entry;

typedef struct {
    int count;
    fsym_entry *entries;
} fsym_sparse;

typedef struct {
    fsym_monomial monomial;
    fsym_sparse system; /* variables x variables */
    fsym_sparse cell;   /* DOFs x DOFs */
} fsym_term;

/* Along each axis, the value at `position` in [-1/2, 1/2], or if that is NULL the coefficient of
 * the Legendre polynomial P_moment(2 xi). Moment 0 is the average. In this unnormalised basis DG is
 * rational; the orthonormal coefficient is this one over sqrt(fsym_dof_norm). */
typedef struct {
    const char *name;
    int moment[FSYM_MAX_AXES];
    const fsym_number *position[FSYM_MAX_AXES];
} fsym_dof;

typedef struct {
    int design_order; /* 0 if unknown */
    int dof_count;
    fsym_dof *dofs;
    int term_count;
    fsym_term *terms;
} fsym_stencil;

/* The product of 2 moment + 1 over the axes. */
int fsym_dof_norm(const fsym_dof *dof);

/* Keeps the pointer, and skips a zero. */
void fsym_sparse_add(fsym_pool *pool, fsym_sparse *matrix, int row, int col,
                     const fsym_number *value);
fsym_sparse fsym_sparse_from_dense(fsym_pool *pool, const fsym_number *by_rows, int size);
fsym_sparse fsym_sparse_identity(fsym_pool *pool, int size);

/* Skips a term that is zero. */
void fsym_stencil_add(fsym_pool *pool, fsym_stencil *stencil, fsym_term term);

#endif
