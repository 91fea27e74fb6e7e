/* The symbol E at one wave vector. `theta` has an angle k_a dx_a for each axis of the scheme. */
#ifndef FSYM_SYMBOL_H
#define FSYM_SYMBOL_H

#include <fsym/scheme.h>

/* Writes E, size x size by rows, in the orthonormal basis and at the scheme's spacing. */
FSYM_API fsym_status fsym_symbol_at(const fsym_scheme *scheme, const fsym_real *theta,
                                    fsym_complex *matrix, fsym_error *error);

/* Writes the `size` DOFs of the wave Q exp(i k.x) in the cell centred at 0, for an `amplitude` Q
 * with one entry a variable. */
FSYM_API fsym_status fsym_dof_hat(const fsym_scheme *scheme, const fsym_real *theta,
                                  const fsym_complex *amplitude, fsym_complex *dofs,
                                  fsym_error *error);

#endif
