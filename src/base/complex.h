/* C's complex numbers, with the two operations that its library makes slow or lacks. */
#ifndef FSYM_BASE_COMPLEX_H
#define FSYM_BASE_COMPLEX_H

#include <complex.h>

/* CMPLX, which glibc hides from clang. */
static inline double complex fsym_complex_of(double re, double im)
{
    union {
        double parts[2];
        double complex value;
    } both = {{re, im}};
    return both.value;
}

static inline double fsym_squared(double complex z)
{
    return creal(z) * creal(z) + cimag(z) * cimag(z);
}

#endif
