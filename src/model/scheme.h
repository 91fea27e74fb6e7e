/* The inside of a scheme: a stencil for a system, on a grid. */
#ifndef FSYM_MODEL_SCHEME_H
#define FSYM_MODEL_SCHEME_H

#include <fsym/scheme.h>

#include "model/system.h"

/* Unknown number `variable * stencil.dof_count + dof`. */
struct fsym_scheme {
    fsym_pool pool;
    fsym_scheme_info info;
    const fsym_system *system;
    fsym_stencil stencil;
    const fsym_number *diffusion[FSYM_MAX_AXES]; /* of DG; NULLs otherwise */
    fsym_number *dx;
    fsym_number *aspect; /* each axis' cell size over dx, which refinement keeps */
    bool rational;       /* all of the PDE, the stencil and the aspect */
    slong height;        /* the greatest fsym_number_height of these */
    int reach;           /* the most cells that the stencil spans to one side */
};

/* True only if it is proven that no mode grows. */
bool fsym_scheme_has_energy_estimate(const fsym_scheme *scheme);

/* The DOF that an unknown belongs to. */
const fsym_dof *fsym_scheme_dof(const fsym_scheme *scheme, int unknown);

#endif
