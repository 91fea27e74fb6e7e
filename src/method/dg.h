/* The Discontinuous Galerkin method as a stencil. */
#ifndef FSYM_METHOD_DG_H
#define FSYM_METHOD_DG_H

#include "model/system.h"

/* E = sum_a (J_a (x) C_a + D_a (x) P_a) / dx_a + S (x) I, with `dof_count` = (degree + 1)^axes. */
fsym_stencil fsym_dg_stencil(fsym_pool *pool, const fsym_system *system,
                             const fsym_number *const *diffusion, int degree, int dof_count);

#endif
