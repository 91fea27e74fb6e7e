/* A root leaves a denominator by Euclid's algorithm with its relation, in the form that only
 * multiplies (Knuth, The Art of Computer Programming 2, section 4.6.1). */
#include "number/quotient.h"

/* A remainder, and the multiple of Euclid's second argument that it is congruent to. */
typedef struct {
    fsym_poly rest, cofactor;
} remainder_pair;

/* a b - c d, reduced by the lowest `levels` atoms only. */
static fmpz_mpoly_struct *cross(fsym_tower *tower, int levels, const fsym_poly factors[4])
{
    int count = tower->count;
    tower->count = levels;
    fmpz_mpoly_struct *difference = fsym_poly_new(tower);
    fmpz_mpoly_sub(difference, fsym_poly_mul(tower, factors[0], factors[1]),
                   fsym_poly_mul(tower, factors[2], factors[3]), tower->ring);
    tower->count = count;
    return difference;
}

static remainder_pair pseudo_remainder(fsym_tower *tower, int levels, int variable,
                                       remainder_pair a, remainder_pair b)
{
    slong degree = fsym_poly_degree(tower, b.rest, variable), top;
    fsym_poly lead = fsym_poly_coefficient(tower, b.rest, variable, degree);
    fmpz *content = fsym_pool_integers(&tower->pool, 2);
    while (!tower->failed && (top = fsym_poly_degree(tower, a.rest, variable)) >= degree) {
        fsym_poly step = fsym_poly_mul(tower, fsym_poly_coefficient(tower, a.rest, variable, top),
                                       fsym_poly_power(tower, variable, top - degree));
        fmpz_mpoly_struct *rest = cross(tower, levels, (fsym_poly[]){lead, a.rest, step, b.rest});
        fmpz_mpoly_struct *cofactor =
            cross(tower, levels, (fsym_poly[]){lead, a.cofactor, step, b.cofactor});
        _fmpz_vec_content(content, rest->coeffs, rest->length);
        _fmpz_vec_content(content + 1, cofactor->coeffs, cofactor->length);
        fmpz_gcd(content, content, content + 1);
        if (!fmpz_is_zero(content)) {
            fmpz_mpoly_scalar_divexact_fmpz(rest, rest, content, tower->ring);
            fmpz_mpoly_scalar_divexact_fmpz(cofactor, cofactor, content, tower->ring);
        }
        a = (remainder_pair){rest, cofactor};
    }
    return a;
}

fsym_poly fsym_poly_rationalise(fsym_tower *tower, fsym_poly p, fsym_poly *cofactor)
{
    fsym_poly one = *cofactor = fsym_poly_integer(tower, 1);
    for (int level = tower->count - 1; level >= 0; level--) {
        if (tower->atoms[level]->kind != FSYM_ATOM_ROOT)
            continue;
        int variable = fsym_atom_variable(level);
        remainder_pair a = {&tower->atoms[level]->relation, fsym_poly_new(tower)}, b = {p, one};
        while (!tower->failed && fsym_poly_degree(tower, b.rest, variable) > 0) {
            remainder_pair next = pseudo_remainder(tower, level, variable, a, b);
            a = b;
            b = next;
        }
        p = b.rest;
        *cofactor = fsym_poly_mul(tower, *cofactor, b.cofactor);
    }
    return p;
}

fsym_quotient fsym_quotient_whole(fsym_tower *tower, fsym_poly p)
{
    return (fsym_quotient){p, fsym_poly_integer(tower, 1)};
}

fsym_quotient fsym_quotient_of(fsym_tower *tower, fsym_poly above, fsym_poly below)
{
    enum { GCD_WORK = 20 }; /* for each term */
    if (fsym_poly_holds(tower, below, FSYM_ATOM_ROOT)) {
        fsym_poly cofactor;
        below = fsym_poly_rationalise(tower, below, &cofactor);
        above = fsym_poly_mul(tower, above, cofactor);
    }
    tower->failed |= below->length == 0;
    if (fmpz_mpoly_is_one(below, tower->ring) ||
        !fsym_tower_spend(tower, GCD_WORK * (double)(above->length + below->length)))
        return fsym_quotient_whole(tower, above);
    fmpz_mpoly_struct *top = fsym_poly_new(tower), *bottom = fsym_poly_new(tower);
    if (fmpz_mpoly_is_fmpz(below, tower->ring)) {
        fmpz *common = fsym_pool_integers(&tower->pool, 1);
        _fmpz_vec_content(common, above->coeffs, above->length);
        fmpz_gcd(common, common, below->coeffs);
        fmpz_mpoly_scalar_divexact_fmpz(top, above, common, tower->ring);
        fmpz_mpoly_scalar_divexact_fmpz(bottom, below, common, tower->ring);
    } else if (!fmpz_mpoly_gcd_cofactors(fsym_poly_new(tower), top, bottom, above, below,
                                         tower->ring)) {
        tower->failed = true;
        return fsym_quotient_whole(tower, above);
    }
    if (fmpz_sgn(bottom->coeffs) < 0) {
        fmpz_mpoly_neg(top, top, tower->ring);
        fmpz_mpoly_neg(bottom, bottom, tower->ring);
    }
    return (fsym_quotient){top, bottom};
}

fsym_quotient fsym_quotient_apply(fsym_tower *tower, fsym_quotient a, char operation,
                                  fsym_quotient b)
{
    if (operation == '/')
        b = (fsym_quotient){b.below, b.above};
    if (operation == '*' || operation == '/')
        return fsym_quotient_of(tower, fsym_poly_mul(tower, a.above, b.above),
                                fsym_poly_mul(tower, a.below, b.below));
    if (!fmpz_mpoly_equal(a.below, b.below, tower->ring)) {
        a.above = fsym_poly_mul(tower, a.above, b.below);
        b.above = fsym_poly_mul(tower, b.above, a.below);
        a.below = fsym_poly_mul(tower, a.below, b.below);
    }
    fsym_poly sum = fsym_poly_add(tower, a.above, operation == '-' ? -1 : 1, b.above);
    return fsym_quotient_of(tower, sum, a.below);
}

fsym_quotient fsym_quotient_power(fsym_tower *tower, fsym_quotient a, ulong exponent)
{
    if (exponent <= 1)
        return exponent ? a : fsym_quotient_whole(tower, fsym_poly_integer(tower, 1));
    fsym_quotient half = fsym_quotient_power(tower, a, exponent / 2);
    fsym_quotient square = fsym_quotient_apply(tower, half, '*', half);
    return exponent % 2 ? fsym_quotient_apply(tower, square, '*', a) : square;
}

arb_ptr fsym_quotient_value(fsym_tower *tower, fsym_quotient a)
{
    arb_ptr value = fsym_poly_value(tower, a.above, NULL);
    arb_div(value, value, fsym_poly_value(tower, a.below, NULL), FSYM_PRECISION);
    return value;
}

fsym_poly fsym_poly_normalise(fsym_tower *tower, fsym_poly p)
{
    fsym_poly lead = fsym_poly_coefficient(tower, p, FSYM_X, fsym_poly_degree(tower, p, FSYM_X));
    return fsym_quotient_of(tower, p, lead).above;
}

fsym_poly fsym_poly_gcd(fsym_tower *tower, fsym_poly a, fsym_poly b)
{
    fsym_poly zero = fsym_poly_new(tower);
    while (b->length && !tower->failed) {
        remainder_pair divisor = {fsym_poly_normalise(tower, b), zero};
        b = pseudo_remainder(tower, tower->count, FSYM_X, (remainder_pair){a, zero}, divisor).rest;
        a = divisor.rest;
    }
    return a;
}

fsym_poly fsym_poly_divide(fsym_tower *tower, fsym_poly a, fsym_poly b)
{
    remainder_pair dividend = {a, fsym_poly_new(tower)}, divisor = {b, fsym_poly_integer(tower, 1)};
    return pseudo_remainder(tower, tower->count, FSYM_X, dividend, divisor).cofactor;
}
