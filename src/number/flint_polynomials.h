/* FLINT's polynomials of balls and of residues, wherever this version keeps them. Few files need
 * them, so they are not in flint.h. */
#ifndef FSYM_NUMBER_FLINT_POLYNOMIALS_H
#define FSYM_NUMBER_FLINT_POLYNOMIALS_H

#include "number/flint.h"

#pragma push_macro("I")
#undef I

#include <flint/nmod_mpoly.h>

#if __FLINT_RELEASE >= 30000
#include <flint/acb_poly.h>
#else
#include <acb_poly.h>
#endif

#pragma pop_macro("I")

#endif
