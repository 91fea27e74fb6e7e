/* Numbers as they enter and leave the library. */
#ifndef FSYM_REAL_H
#define FSYM_REAL_H

#include <fsym/status.h>

/* An input whose exact value matters: the kernel at an angle of pi is not the one at 3.14159.
 * With `text`, an expression such as "1/3", "pi/2" or "sqrt(2)", `value` is ignored. Without it,
 * `value` stands for the simple fraction, or fraction of pi, that rounds to it (a denominator up
 * to 4096), and otherwise for the shortest decimal that does. */
typedef struct {
    double value;
    const char *text;
} fsym_real;

/* Laid out like C's double complex and C++'s std::complex<double>. */
typedef struct {
    double re, im;
} fsym_complex;

/* The double nearest to an expression in numbers, pi, + - * / ^ **, brackets, sqrt and abs. */
FSYM_API fsym_status fsym_evaluate(const char *text, double *value, fsym_error *error);

#endif
