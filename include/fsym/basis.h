/* The kernel of E in closed form. */
#ifndef FSYM_BASIS_H
#define FSYM_BASIS_H

#include <fsym/context.h>
#include <fsym/scheme.h>
#include <stdbool.h>

typedef enum { FSYM_RIGHT_KERNEL, FSYM_LEFT_KERNEL } fsym_side;
typedef enum { FSYM_SYMPY, FSYM_MATHEMATICA, FSYM_LATEX } fsym_syntax;

/* A reduced echelon form: the last nonzero entry of each vector is 1, and the other vectors are 0
 * there. That entry moves forward from one vector to the next. */
typedef struct {
    int count; /* of vectors */
    int size;  /* of each: the scheme's */
    /* entries[vector * size + unknown]: a rational function of tx, ty, tz, dx, dy, dz, dt and any
     * free parameters, in the orthonormal basis; NULL for zero. It is in lowest terms unless its
     * denominator holds a root. */
    const char *const *entries;
    /* The kernel is larger at the scheme's ratio of cell sizes than at others. The vectors are
     * then those for that ratio, and hold none of dy, dz and dt. */
    bool fixed_aspect;
} fsym_basis;

/* Columns w with E w = 0, or rows w with w E = 0, checked by exact multiplication. The scheme must
 * be exact and have at most 1024 rows. Free the result with fsym_basis_free. */
FSYM_API fsym_status fsym_basis_find(const fsym_context *context, const fsym_scheme *scheme,
                                     fsym_side side, fsym_syntax syntax, fsym_basis **basis,
                                     fsym_error *error);

/* The expressions in free parameters that the vectors or E divide by, in the syntax of the basis.
 * The vectors hold wherever none of these is 0. Owned by the basis. */
FSYM_API fsym_names fsym_basis_divisors(const fsym_basis *basis);

/* Accepts NULL. */
FSYM_API void fsym_basis_free(fsym_basis *basis);

#endif
