/* A real coefficient: a fraction for as long as arithmetic keeps it one, and otherwise a ball of
 * FSYM_PRECISION bits. Doubles, shorter balls and residues are views of it. Results may alias. */
#ifndef FSYM_NUMBER_NUMBER_H
#define FSYM_NUMBER_NUMBER_H

#include <stdbool.h>

#include "number/pool.h"

enum { FSYM_PRECISION = 8192 };

typedef struct {
    bool rational;
    fmpq fraction;
    arb_struct ball;
    slong history; /* of a ball: the greatest height among the numbers that it was made from */
} fsym_number;

void fsym_number_init(fsym_number *x); /* to zero */
void fsym_number_clear(fsym_number *x);
fsym_number *fsym_numbers_new(fsym_pool *pool, size_t count); /* zeros */
fsym_number *fsym_number_copy(fsym_pool *pool, const fsym_number *value);

void fsym_number_set(fsym_number *x, const fsym_number *value);
void fsym_number_set_ratio(fsym_number *x, slong numerator, ulong denominator);
void fsym_number_set_halved(fsym_number *x, slong halvings); /* to 2^-halvings */
void fsym_number_set_pi(fsym_number *x);

void fsym_number_add(fsym_number *x, const fsym_number *a, const fsym_number *b);
void fsym_number_sub(fsym_number *x, const fsym_number *a, const fsym_number *b);
void fsym_number_mul(fsym_number *x, const fsym_number *a, const fsym_number *b);
void fsym_number_div(fsym_number *x, const fsym_number *a, const fsym_number *b); /* b != 0 */
void fsym_number_scale(fsym_number *x, const fsym_number *a, slong numerator, ulong denominator);
void fsym_number_addmul(fsym_number *x, const fsym_number *a, const fsym_number *b);
void fsym_number_submul(fsym_number *x, const fsym_number *a, const fsym_number *b);
void fsym_number_abs(fsym_number *x, const fsym_number *a);
/* a > 0, or the exponent is an integer. Rational wherever the result is. */
void fsym_number_pow(fsym_number *x, const fsym_number *a, const fsym_number *exponent);

/* -1, 0 or 1. A ball that contains zero, such as sqrt(2)^2 - 2, counts as zero. */
int fsym_number_sign(const fsym_number *x);
bool fsym_number_is_integer(const fsym_number *x);

/* How awkward it is: the bits of a fraction's longer part; those of a ball's binary exponent, or
 * its history if that is more, since sqrt(2) + 1e-30 is as delicate as 1 + 1e-30. */
slong fsym_number_height(const fsym_number *x);

double fsym_number_double(const fsym_number *x); /* the nearest */
double fsym_ball_double(const arb_t ball);       /* 0 if it contains zero */
void fsym_number_ball(arb_t ball, const fsym_number *x, slong precision);

/* Whether x is pi times a fraction with a denominator below 2^40, and which. */
bool fsym_number_over_pi(fmpq_t fraction, const fsym_number *x);

#endif
