/* A scheme typed as equations, the way a paper prints it. */
#ifndef FSYM_EQUATIONS_EQUATIONS_H
#define FSYM_EQUATIONS_EQUATIONS_H

#include "document/definitions.h"
#include "model/system.h"

typedef struct {
    const fsym_system *system;
    fsym_definitions *names; /* the grid's, the parameters and `let`, not evaluated yet */
    /* D for each axis. With NULL, a scheme that uses it is only checked. */
    const fsym_number *const *diffusion;
    bool is_built_in;        /* written for three axes, and blind to the names of the file */
    bool uses_flux, uses_dt; /* set by reading */
} fsym_equations_input;

/* Completes a stencil that has its order and any `dofs`. What it gets lives in `pool`. */
fsym_status fsym_read_equations(fsym_equations_input *input, const fsym_node *list, fsym_pool *pool,
                                fsym_stencil *stencil, fsym_error *error);

#endif
