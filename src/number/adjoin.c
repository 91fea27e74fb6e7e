/* The cheap ways come first, which also give radicals where there are such: factors over the
 * integers, then polynomials that are symmetric about the mean of their roots, as quadratics and
 * most dispersion relations are. What is left is factored over the tower. */
#include "number/adjoin.h"

#include "number/norm.h"
#include "number/radical.h"

static bool vanishes(fsym_tower *tower, fsym_poly p, const arb_t value)
{
    enum { BALL_WORK = 500 }; /* of a term */
    return fsym_tower_spend(tower, BALL_WORK * (double)p->length) &&
           arb_contains_zero(fsym_poly_value(tower, p, value));
}

/* Takes the atoms for independent variables, and so finds some of the factors only. */
static fsym_poly integer_factor(fsym_tower *tower, fsym_poly p, const arb_t value)
{
    enum { FACTOR_WORK = 2000 }; /* of a term */
    fmpz_mpoly_factor_struct *factors = fsym_pool_factors(&tower->pool, tower->ring);
    if (!fsym_tower_spend(tower, FACTOR_WORK * (double)p->length) ||
        !fmpz_mpoly_factor(factors, p, tower->ring))
        return p;
    fsym_poly best = p;
    for (slong i = 0; i < factors->num; i++) {
        slong degree = fsym_poly_degree(tower, factors->poly + i, FSYM_X);
        if (degree > 0 && degree <= fsym_poly_degree(tower, best, FSYM_X) &&
            vanishes(tower, factors->poly + i, value))
            best = factors->poly + i;
    }
    return best;
}

/* The product of those linear factors of p that are repeated as often as the root's is. */
static fsym_poly without_repeats(fsym_tower *tower, fsym_poly p, const arb_t value)
{
    while (!tower->failed) {
        fmpz_mpoly_struct *slope = fsym_poly_new(tower);
        fmpz_mpoly_derivative(slope, p, FSYM_X, tower->ring);
        fsym_poly repeats = fsym_poly_gcd(tower, p, slope);
        if (fsym_poly_degree(tower, repeats, FSYM_X) < 1)
            break;
        if (!vanishes(tower, repeats, value)) {
            fsym_poly each_once = fsym_poly_divide(tower, p, repeats);
            return fsym_poly_divide(tower, each_once, fsym_poly_gcd(tower, each_once, repeats));
        }
        p = repeats;
    }
    return p;
}

/* With y = n a x + b, for p = a x^n + b x^(n-1) + ..., false unless p is even or odd in y. */
static bool solve_if_symmetric(fsym_tower *tower, fsym_poly p, const arb_t value,
                               fsym_quotient *root)
{
    slong degree = fsym_poly_degree(tower, p, FSYM_X);
    fsym_poly x = fsym_poly_power(tower, FSYM_X, 1), halved = fsym_poly_new(tower);
    fsym_poly shift = fsym_poly_coefficient(tower, p, FSYM_X, degree - 1);
    fsym_poly scale = shift->length
                          ? fsym_poly_mul(tower, fsym_poly_coefficient(tower, p, FSYM_X, degree),
                                          fsym_poly_integer(tower, degree))
                          : fsym_poly_integer(tower, 1);
    fsym_poly centred = fsym_poly_substitute(tower, p, fsym_poly_add(tower, x, -1, shift), scale);
    for (slong power = degree; power >= 0; power--) {
        fsym_poly coefficient = fsym_poly_coefficient(tower, centred, FSYM_X, power);
        if (power % 2 == degree % 2)
            halved = fsym_poly_add(tower, fsym_poly_mul(tower, halved, x), 1, coefficient);
        else if (coefficient->length)
            return false;
    }
    arb_ptr y = fsym_poly_value(
        tower, fsym_poly_add(tower, fsym_poly_mul(tower, scale, x), 1, shift), value);
    int sign = arb_sgn_nonzero(y);
    arb_sqr(y, y, FSYM_PRECISION);
    fsym_quotient size = fsym_quotient_whole(tower, fsym_poly_new(tower));
    if (sign != 0 || degree % 2 == 0)
        size = fsym_square_root(tower, fsym_adjoin_root(tower, halved, y, (fsym_known_roots){0}));
    tower->failed |= sign == 0 && size.above->length > 0;
    size.above = fsym_poly_mul(tower, size.above, fsym_poly_integer(tower, sign));
    *root = fsym_quotient_apply(
        tower, fsym_quotient_apply(tower, size, '-', fsym_quotient_whole(tower, shift)), '/',
        fsym_quotient_whole(tower, scale));
    return true;
}

/* p over (x - root), if that leaves no remainder; otherwise p. */
static fsym_poly deflate(fsym_tower *tower, fsym_poly p, fsym_quotient root)
{
    if (fsym_poly_substitute(tower, p, root.above, root.below)->length)
        return p;
    fsym_poly leading = fsym_poly_mul(tower, root.below, fsym_poly_power(tower, FSYM_X, 1));
    return fsym_poly_divide(tower, p, fsym_poly_add(tower, leading, -1, root.above));
}

/* The monic polynomial of y = a x, where a is the leading coefficient of the normalised p. */
static fsym_poly make_monic(fsym_tower *tower, fsym_poly p, const arb_t value, fsym_poly *scale,
                            arb_ptr *scaled_value)
{
    fsym_poly x = fsym_poly_power(tower, FSYM_X, 1);
    p = fsym_poly_normalise(tower, p);
    *scale = fsym_poly_coefficient(tower, p, FSYM_X, fsym_poly_degree(tower, p, FSYM_X));
    *scaled_value = fsym_poly_value(tower, fsym_poly_mul(tower, *scale, x), value);
    return fsym_poly_normalise(tower, fsym_poly_substitute(tower, p, x, *scale));
}

static fsym_quotient solve_by_norm(fsym_tower *tower, fsym_poly p, const arb_t value)
{
    fsym_poly scale;
    arb_ptr y;
    fsym_poly monic = make_monic(tower, p, value, &scale, &y);
    fsym_poly factor = fsym_minimal_factor(tower, monic, y);
    fsym_quotient root =
        factor == monic
            ? fsym_quotient_whole(tower, fsym_tower_push(tower, FSYM_ATOM_ROOT, NULL, monic, y))
            : fsym_adjoin_root(tower, factor, y, (fsym_known_roots){0});
    return fsym_quotient_apply(tower, root, '/', fsym_quotient_whole(tower, scale));
}

fsym_quotient fsym_adjoin_root(fsym_tower *tower, fsym_poly p, const arb_t value,
                               fsym_known_roots known)
{
    fsym_quotient root = fsym_quotient_whole(tower, fsym_poly_new(tower));
    if (fsym_poly_degree(tower, p, FSYM_X) > 2)
        p = integer_factor(tower, p, value);
    if (fsym_poly_degree(tower, p, FSYM_X) > 2 && fsym_poly_holds(tower, p, FSYM_ATOM_ROOT))
        p = without_repeats(tower, p, value);
    slong degree = fsym_poly_degree(tower, p, FSYM_X);
    tower->failed |= degree < 1;
    if (tower->failed)
        return root;
    if (degree == 1) {
        fsym_poly constant = fsym_poly_coefficient(tower, p, FSYM_X, 0);
        return fsym_quotient_of(tower, fsym_poly_add(tower, root.above, -1, constant),
                                fsym_poly_coefficient(tower, p, FSYM_X, 1));
    }
    if (solve_if_symmetric(tower, p, value, &root))
        return root;
    for (int i = 0; i < known.count; i++)
        p = deflate(tower, p, known.roots[i]);
    return fsym_poly_degree(tower, p, FSYM_X) < degree
               ? fsym_adjoin_root(tower, p, value, (fsym_known_roots){0})
               : solve_by_norm(tower, p, value);
}
