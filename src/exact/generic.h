/* Kernel dimensions and the order at a generic wave vector. */
#ifndef FSYM_EXACT_GENERIC_H
#define FSYM_EXACT_GENERIC_H

#include <fsym/verdict.h>

#include "model/scheme.h"

/* Values as in fsym_verdict. */
typedef struct {
    int kernel_dim, pde_kernel_dim, dof_order;
} fsym_generic;

/* For a scheme with a field: from power series modulo primes. */
fsym_generic fsym_generic_exact(const fsym_context *context, const fsym_scheme *scheme);

/* One of its draws. With `condense` false, the plain path that tests compare with. */
fsym_generic fsym_generic_draw(const fsym_context *context, const fsym_scheme *scheme, int number,
                               bool condense);

/* For any scheme: from errors at tiny dx, in ball arithmetic. */
fsym_generic fsym_generic_numerical(const fsym_context *context, const fsym_scheme *scheme);

#endif
