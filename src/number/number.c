#include "number/number.h"

typedef void fraction_operation(fmpq_t, const fmpq_t, const fmpq_t);
typedef void ball_operation(arb_t, const arb_t, const arb_t, slong);

void fsym_number_init(fsym_number *x)
{
    x->rational = true;
    x->history = 0;
    fmpq_init(&x->fraction);
    arb_init(&x->ball);
}

void fsym_number_clear(fsym_number *x)
{
    fmpq_clear(&x->fraction);
    arb_clear(&x->ball);
}

static void clear_pooled(void *item)
{
    fsym_number_clear(item);
}

fsym_number *fsym_numbers_new(fsym_pool *pool, size_t count)
{
    fsym_number *numbers = fsym_pool_alloc(pool, count, sizeof *numbers, clear_pooled);
    for (size_t i = 0; i < count; i++)
        fsym_number_init(numbers + i);
    return numbers;
}

void fsym_number_set(fsym_number *x, const fsym_number *value)
{
    x->rational = value->rational;
    x->history = value->history;
    if (value->rational)
        fmpq_set(&x->fraction, &value->fraction);
    else
        arb_set(&x->ball, &value->ball);
}

fsym_number *fsym_number_copy(fsym_pool *pool, const fsym_number *value)
{
    fsym_number *copy = fsym_numbers_new(pool, 1);
    fsym_number_set(copy, value);
    return copy;
}

void fsym_number_set_ratio(fsym_number *x, slong numerator, ulong denominator)
{
    x->rational = true;
    fmpq_set_si(&x->fraction, numerator, denominator);
}

void fsym_number_set_halved(fsym_number *x, slong halvings)
{
    fsym_number_set_ratio(x, 1, 1);
    fmpz_mul_2exp(fmpq_denref(&x->fraction), fmpq_denref(&x->fraction), halvings);
}

void fsym_number_set_pi(fsym_number *x)
{
    x->rational = false;
    x->history = 0;
    arb_const_pi(&x->ball, FSYM_PRECISION);
}

void fsym_number_ball(arb_t ball, const fsym_number *x, slong precision)
{
    if (x->rational)
        arb_set_fmpq(ball, &x->fraction, precision);
    else
        arb_set_round(ball, &x->ball, precision);
}

static void operate(fsym_number *x, const fsym_number *a, const fsym_number *b,
                    fraction_operation *on_fractions, ball_operation *on_balls)
{
    if (on_fractions && a->rational && b->rational) {
        on_fractions(&x->fraction, &a->fraction, &b->fraction);
        x->rational = true;
        return;
    }
    slong first_height = fsym_number_height(a), second_height = fsym_number_height(b);
    x->history = FLINT_MAX(first_height, second_height);
    arb_t second;
    arb_init(second);
    fsym_number_ball(second, b, FSYM_PRECISION);
    fsym_number_ball(&x->ball, a, FSYM_PRECISION);
    on_balls(&x->ball, &x->ball, second, FSYM_PRECISION);
    arb_clear(second);
    x->rational = false;
    if (arb_is_zero(&x->ball))
        fsym_number_set_ratio(x, 0, 1);
}

void fsym_number_add(fsym_number *x, const fsym_number *a, const fsym_number *b)
{
    operate(x, a, b, fmpq_add, arb_add);
}

void fsym_number_sub(fsym_number *x, const fsym_number *a, const fsym_number *b)
{
    operate(x, a, b, fmpq_sub, arb_sub);
}

void fsym_number_mul(fsym_number *x, const fsym_number *a, const fsym_number *b)
{
    operate(x, a, b, fmpq_mul, arb_mul);
}

void fsym_number_div(fsym_number *x, const fsym_number *a, const fsym_number *b)
{
    operate(x, a, b, fmpq_div, arb_div);
}

void fsym_number_scale(fsym_number *x, const fsym_number *a, slong numerator, ulong denominator)
{
    fsym_number factor;
    fsym_number_init(&factor);
    fsym_number_set_ratio(&factor, numerator, denominator);
    fsym_number_mul(x, a, &factor);
    fsym_number_clear(&factor);
}

static void accumulate(fsym_number *x, const fsym_number *a, const fsym_number *b, bool subtract)
{
    fsym_number product;
    fsym_number_init(&product);
    fsym_number_mul(&product, a, b);
    (subtract ? fsym_number_sub : fsym_number_add)(x, x, &product);
    fsym_number_clear(&product);
}

void fsym_number_addmul(fsym_number *x, const fsym_number *a, const fsym_number *b)
{
    accumulate(x, a, b, false);
}

void fsym_number_submul(fsym_number *x, const fsym_number *a, const fsym_number *b)
{
    accumulate(x, a, b, true);
}

void fsym_number_abs(fsym_number *x, const fsym_number *a)
{
    fsym_number_scale(x, a, fsym_number_sign(a), 1);
}

static bool take_exact_root(fmpz_t root, const fmpz_t value, slong order)
{
    fmpz_t power;
    fmpz_init(power);
    fmpz_root(root, value, order);
    fmpz_pow_ui(power, root, order);
    bool exact = fmpz_equal(power, value);
    fmpz_clear(power);
    return exact;
}

static bool take_rational_power(fsym_number *x, const fmpq_t base, const fmpq_t exponent)
{
    enum { HIGHEST_ROOT = 64 };
    if (fmpz_cmp_si(fmpq_denref(exponent), HIGHEST_ROOT) > 0)
        return false;
    slong order = fmpz_get_si(fmpq_denref(exponent)), power = fmpz_get_si(fmpq_numref(exponent));
    fmpq_t root;
    fmpq_init(root);
    bool exact = take_exact_root(fmpq_numref(root), fmpq_numref(base), order) &&
                 take_exact_root(fmpq_denref(root), fmpq_denref(base), order);
    if (exact) {
        fmpq_pow_si(&x->fraction, root, power);
        x->rational = true;
    }
    fmpq_clear(root);
    return exact;
}

void fsym_number_pow(fsym_number *x, const fsym_number *a, const fsym_number *exponent)
{
    if (!a->rational || !exponent->rational ||
        !take_rational_power(x, &a->fraction, &exponent->fraction))
        operate(x, a, exponent, NULL, arb_pow);
}

int fsym_number_sign(const fsym_number *x)
{
    return x->rational ? fmpq_sgn(&x->fraction) : arb_sgn_nonzero(&x->ball);
}

bool fsym_number_is_integer(const fsym_number *x)
{
    return x->rational && fmpz_is_one(fmpq_denref(&x->fraction));
}

slong fsym_number_height(const fsym_number *x)
{
    if (x->rational)
        return (slong)fmpq_height_bits(&x->fraction);
    if (!arb_is_finite(&x->ball))
        return FSYM_PRECISION;
    if (arb_contains_zero(&x->ball))
        return 0;
    slong exponent = arf_abs_bound_lt_2exp_si(arb_midref(&x->ball));
    return FLINT_MAX(FLINT_MIN(FLINT_ABS(exponent), FSYM_PRECISION) + 1, x->history);
}

double fsym_ball_double(const arb_t ball)
{
    return arb_contains_zero(ball) ? 0 : arf_get_d(arb_midref(ball), ARF_RND_NEAR);
}

double fsym_number_double(const fsym_number *x)
{
    arb_t ball;
    arb_init(ball);
    fsym_number_ball(ball, x, 192);
    double value = fsym_ball_double(ball);
    arb_clear(ball);
    return value;
}

bool fsym_number_over_pi(fmpq_t fraction, const fsym_number *x)
{
    enum { SEARCH_BITS = 160, LONGEST_PART = 40 };
    if (x->rational)
        return false;
    fsym_pool pool = {0};
    fsym_number *quotient = fsym_numbers_new(&pool, 3), *low = quotient + 1, *high = quotient + 2;
    fsym_number_set_pi(quotient);
    fsym_number_div(quotient, x, quotient);
    arf_ptr bound = arb_midref(&low->ball);
    arb_get_lbound_arf(bound, &quotient->ball, SEARCH_BITS);
    arf_get_fmpq(&low->fraction, bound);
    arb_get_ubound_arf(bound, &quotient->ball, SEARCH_BITS);
    arf_get_fmpq(&high->fraction, bound);
    fmpq_simplest_between(fraction, &low->fraction, &high->fraction);
    bool found = fmpz_bits(fmpq_denref(fraction)) <= LONGEST_PART &&
                 arb_contains_fmpq(&quotient->ball, fraction);
    fsym_pool_release(&pool);
    return found;
}
