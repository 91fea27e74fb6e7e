/* FLINT and Arb, wherever this version keeps them. */
#ifndef FSYM_NUMBER_FLINT_H
#define FSYM_NUMBER_FLINT_H

/* FLINT names an argument I, which <complex.h> defines. */
#pragma push_macro("I")
#undef I

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

#if __FLINT_RELEASE >= 30000
#include <flint/acb.h>
#include <flint/acb_hypgeom.h>
#include <flint/acb_mat.h>
#include <flint/arb.h>
#include <flint/arb_fmpz_poly.h>
#include <flint/nmod.h>
#else
#include <acb_hypgeom.h>
#include <acb_mat.h>
#include <arb_fmpz_poly.h>
#endif

#pragma pop_macro("I")

#endif
