/* Why an answer is numerical, or is not given. */
#include <fsym/verdict.h>

#include "exact/residues.h"

bool fsym_is_exact(const fsym_scheme *scheme, fsym_error *reason)
{
    if (!scheme->field)
        fsym_scheme_explain_inexact(scheme, reason);
    return scheme->field;
}

void fsym_explain_undecided_kernel(const fsym_scheme *scheme, fsym_error *reason)
{
    fsym_error_set(reason,
                   "at %d bits, ball arithmetic could not tell a small value from zero. The "
                   "precision that this takes grows with the length of the numbers (%ld bits in "
                   "the coefficients), and as an angle nears a multiple of pi",
                   FSYM_PRECISION, (long)scheme->height);
}

bool fsym_is_decided(const fsym_scheme *scheme, const fsym_verdict *verdict, fsym_error *reason)
{
    if (verdict->kernel_dim != FSYM_UNDECIDED && verdict->dof_order != FSYM_UNDECIDED)
        return true;
    if (verdict->exact && verdict->kernel_dim == FSYM_UNDECIDED)
        fsym_error_set(reason, "of %d random primes, no two in a row gave the same answer",
                       FSYM_MOST_DRAWS);
    else if (verdict->exact)
        fsym_error_set(reason,
                       "the series of the error is zero as far as it was taken, but was not "
                       "proved to vanish");
    else if (verdict->kernel_dim == FSYM_UNDECIDED)
        fsym_explain_undecided_kernel(scheme, reason);
    else
        fsym_error_set(reason,
                       "the error gave no whole slope at %d bits. It is measured at a cell size "
                       "far below every coefficient, and these are %ld bits long",
                       FSYM_PRECISION, (long)scheme->height);
    return false;
}
