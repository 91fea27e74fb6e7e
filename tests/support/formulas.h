/* Closed forms as complex numbers, by a reader that shares nothing with the library's. */
#ifndef FSYM_TESTS_FORMULAS_H
#define FSYM_TESTS_FORMULAS_H

#include "support/schemes.h"

typedef struct {
    double theta[FSYM_MAX_AXES], spacing[FSYM_MAX_AXES];
} place;

typedef struct {
    int count;
    double complex *entries; /* [vector][unknown] */
} vectors;

/* In the syntax of SymPy or Mathematica. */
double complex formula_at(const char *text, const place *at);

/* What fsym_basis_find gives. */
vectors basis_at(const fsym_scheme *scheme, fsym_side side, fsym_syntax syntax, const place *at);

/* What the paper prints, from data/reference/paper_kernels.txt. */
vectors printed_kernel_at(const char *flux, int degree, const place *at);

#endif
