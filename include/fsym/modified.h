/* The modified equation: the PDE that a scheme solves, as a series in the cell sizes,
 *     q_t + sum_a J_a dq/dx_a + S q = the sum of the terms below. */
#ifndef FSYM_MODIFIED_H
#define FSYM_MODIFIED_H

#include <fsym/basis.h>

enum { FSYM_MOST_MODIFIED_TERMS = 12 };

typedef struct {
    int equation, variable;        /* numbers of variables */
    int derivative[FSYM_MAX_AXES]; /* how often along each axis */
    const char *coefficient;       /* a formula in dx, dy, dz, dt and the free parameters */
    const char *summand;           /* all of this as text, after its sign: "- dx**2/6*u_xxx" */
} fsym_modified_term;

typedef struct {
    int count;
    const fsym_modified_term *terms; /* by equation, and then by their lowest power of dx */
    const char *const *left_sides;   /* one for each variable: "u_t + p_x" */
    int remainder;                   /* what is left out has at least this power of dx */
    fsym_names divisors;             /* the terms hold where none of these expressions is 0 */
    bool fixed_aspect;               /* they hold only at the scheme's ratio of cell sizes */
} fsym_modified_equation;

/* Keeps the lowest `powers` powers of dx that occur in the scheme's error, where dy, dz and dt
 * count as dx. The PDE's viscosity is among the terms too. The scheme must have one unknown for
 * each variable. Free the result with fsym_modified_equation_free. */
FSYM_API fsym_status fsym_modified_equation_find(const fsym_scheme *scheme, int powers,
                                                 fsym_syntax syntax,
                                                 fsym_modified_equation **equation,
                                                 fsym_error *error);

/* Accepts NULL. */
FSYM_API void fsym_modified_equation_free(fsym_modified_equation *equation);

#endif
