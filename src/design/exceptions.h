/* Where on an irreducible set of parameters the verdict may differ from its usual one.
 *
 * Both functions add loci that are smaller than the set. At every point of the set outside them,
 * where no initial of the chain is 0, the verdict is the usual one. They return false if their
 * own result disagrees with `usual`, or if the ring is exhausted. */
#ifndef FSYM_DESIGN_EXCEPTIONS_H
#define FSYM_DESIGN_EXCEPTIONS_H

#include <fsym/verdict.h>

#include "design/family.h"
#include "design/locus.h"

typedef struct {
    fsym_family *family;
    const fsym_chain *chain;
    const fsym_verdict *usual; /* NULL if it is not known */
    fsym_loci loci;
    int kernel_dim, pde_kernel_dim; /* which the first function finds for the second */
} fsym_exceptions;

/* Where the kernel of A or that of the PDE may grow. */
bool fsym_find_rank_exceptions(fsym_exceptions *self);

/* Where, with kernels of the same sizes, the order may change. */
bool fsym_find_order_exceptions(fsym_exceptions *self);

#endif
