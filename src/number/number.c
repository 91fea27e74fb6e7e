#include "number/number.h"

#include "number/adjoin.h"
#include "number/form.h"

enum { HIGHEST_ROOT = 64 };

void fsym_number_init(fsym_number *x)
{
    x->rational = true;
    x->symbolic = false;
    x->work = 0;
    x->history = 0;
    x->form = NULL;
    fmpq_init(&x->fraction);
    arb_init(&x->ball);
}

void fsym_number_clear(fsym_number *x)
{
    fmpq_clear(&x->fraction);
    arb_clear(&x->ball);
    fsym_form_release(x->form);
}

static void drop_form(fsym_number *x)
{
    if (x->form)
        fsym_form_release(x->form);
    x->form = NULL;
}

static void mark_rational(fsym_number *x)
{
    x->rational = true;
    x->symbolic = false;
    drop_form(x);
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
    fsym_form *form = value->form ? fsym_form_share(value->form) : NULL;
    drop_form(x);
    x->form = form;
    x->rational = value->rational;
    x->symbolic = value->symbolic;
    x->work = value->work;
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
    mark_rational(x);
    fmpq_set_si(&x->fraction, numerator, denominator);
}

void fsym_number_set_halved(fsym_number *x, slong halvings)
{
    fsym_number_set_ratio(x, 1, 1);
    fmpz_mul_2exp(fmpq_denref(&x->fraction), fmpq_denref(&x->fraction), halvings);
}

void fsym_number_set_ball(fsym_number *x, const arb_t ball)
{
    drop_form(x);
    x->rational = x->symbolic = false;
    x->history = 0;
    arb_set(&x->ball, ball);
}

void fsym_number_forget(fsym_number *x)
{
    if (x->rational) {
        x->history = fsym_number_height(x);
        fsym_number_ball(&x->ball, x, FSYM_PRECISION);
    }
    x->rational = false;
    x->work = 0;
    drop_form(x);
}

/* Makes the ball x the only atom of a tower. */
static void become_atom(fsym_number *x, fsym_atom_kind kind, const char *name)
{
    fsym_tower tower = fsym_tower_open(NULL);
    fsym_poly atom = fsym_tower_push(&tower, kind, name, NULL, &x->ball);
    fsym_number_attach(x, &tower, fsym_quotient_whole(&tower, atom));
    fsym_tower_close(&tower);
}

void fsym_number_set_pi(fsym_number *x)
{
    arb_const_pi(&x->ball, FSYM_PRECISION);
    fsym_number_set_ball(x, &x->ball);
    become_atom(x, FSYM_ATOM_PI, NULL);
}

void fsym_number_set_symbol(fsym_number *x, const char *name, int index, const fsym_number *near)
{
    /* No algebraic relation is known among the logarithms of primes. The first ones are left to
     * the generic wave vectors. */
    enum { FIRST_PRIME = 20 };
    fsym_pool pool = {0};
    arb_ptr value = fsym_pool_real_ball(&pool), offset = fsym_pool_real_ball(&pool);
    ulong prime = 1;
    for (int i = 0; i < FIRST_PRIME + index; i++)
        prime = n_nextprime(prime, 1);
    arb_log_ui(offset, prime, FSYM_PRECISION);
    arb_mul_2exp_si(offset, offset, -FSYM_SYMBOL_OFFSET_BITS);
    fsym_number_ball(value, near, FSYM_PRECISION);
    if (fsym_number_sign(near))
        arb_mul(offset, offset, value, FSYM_PRECISION);
    arb_add(value, value, offset, FSYM_PRECISION);
    slong history = fsym_number_height(near) + FSYM_SYMBOL_OFFSET_BITS;
    fsym_number_set_ball(x, value);
    x->history = history;
    become_atom(x, FSYM_ATOM_SYMBOL, name);
    fsym_pool_release(&pool);
}

void fsym_number_ball(arb_t ball, const fsym_number *x, slong precision)
{
    if (x->rational)
        arb_set_fmpq(ball, &x->fraction, precision);
    else
        arb_set_round(ball, &x->ball, precision);
}

/* a^(p/q) is the p-th power of the positive root of x^q - a. */
static fsym_quotient exact_power(fsym_tower *tower, const fsym_number *a, const fsym_number *power)
{
    enum { LONGEST_POWER = 16 }; /* in bits */
    fsym_quotient base = fsym_number_element(tower, a);
    const fmpz *above = fmpq_numref(&power->fraction), *below = fmpq_denref(&power->fraction);
    tower->failed |= !power->rational || fmpz_bits(above) > LONGEST_POWER ||
                     fmpz_cmp_si(below, HIGHEST_ROOT) > 0;
    if (tower->failed)
        return base;
    if (!fmpz_is_one(below)) {
        slong order = fmpz_get_si(below);
        arb_ptr value = fsym_pool_real_ball(&tower->pool);
        fsym_number_ball(value, a, FSYM_PRECISION);
        arb_root_ui(value, value, order, FSYM_PRECISION);
        fsym_poly leading = fsym_poly_mul(tower, base.below, fsym_poly_power(tower, FSYM_X, order));
        base = fsym_adjoin_root(tower, fsym_poly_add(tower, leading, -1, base.above), value,
                                (fsym_known_roots){0});
    }
    if (fmpz_sgn(above) < 0)
        base = fsym_quotient_of(tower, base.below, base.above);
    return fsym_quotient_power(tower, base, FLINT_ABS(fmpz_get_si(above)));
}

typedef void ball_operation(arb_t, const arb_t, const arb_t, slong);

static void operate_irrational(fsym_number *x, const fsym_number *a, char operation,
                               const fsym_number *b, ball_operation *on_balls)
{
    fsym_number result;
    fsym_number_init(&result);
    result.rational = false;
    result.symbolic = a->symbolic || b->symbolic;
    slong first_height = fsym_number_height(a), second_height = fsym_number_height(b);
    result.history = FLINT_MAX(first_height, second_height);
    arb_t second;
    arb_init(second);
    fsym_number_ball(second, b, FSYM_PRECISION);
    fsym_number_ball(&result.ball, a, FSYM_PRECISION);
    on_balls(&result.ball, &result.ball, second, FSYM_PRECISION);
    arb_clear(second);
    if (arb_is_zero(&result.ball)) {
        fsym_number_set_ratio(&result, 0, 1);
    } else if (fsym_number_is_exact(a) && fsym_number_is_exact(b)) {
        fsym_tower tower = fsym_tower_of_numbers(a, b);
        if (operation == '^') {
            fsym_number_attach(&result, &tower, exact_power(&tower, a, b));
        } else {
            fsym_quotient first = fsym_number_element(&tower, a);
            fsym_quotient other = fsym_number_element(&tower, b);
            fsym_number_attach(&result, &tower,
                               fsym_quotient_apply(&tower, first, operation, other));
        }
        result.work = (int)FLINT_MIN(tower.work, 1e9);
        fsym_tower_close(&tower);
    }
    fsym_number_clear(x);
    *x = result;
}

typedef void fraction_operation(fmpq_t, const fmpq_t, const fmpq_t);

static void operate(fsym_number *x, const fsym_number *a, char operation, const fsym_number *b,
                    fraction_operation *on_fractions, ball_operation *on_balls)
{
    bool adds = operation == '+' || operation == '-';
    if (a->rational && b->rational) {
        on_fractions(&x->fraction, &a->fraction, &b->fraction);
        mark_rational(x);
    } else if (b->rational && (adds ? fmpq_is_zero(&b->fraction) : fmpq_is_one(&b->fraction))) {
        fsym_number_set(x, a);
    } else if (a->rational && operation == '+' && fmpq_is_zero(&a->fraction)) {
        fsym_number_set(x, b);
    } else {
        operate_irrational(x, a, operation, b, on_balls);
    }
}

void fsym_number_add(fsym_number *x, const fsym_number *a, const fsym_number *b)
{
    operate(x, a, '+', b, fmpq_add, arb_add);
}

void fsym_number_sub(fsym_number *x, const fsym_number *a, const fsym_number *b)
{
    operate(x, a, '-', b, fmpq_sub, arb_sub);
}

void fsym_number_mul(fsym_number *x, const fsym_number *a, const fsym_number *b)
{
    operate(x, a, '*', b, fmpq_mul, arb_mul);
}

void fsym_number_div(fsym_number *x, const fsym_number *a, const fsym_number *b)
{
    operate(x, a, '/', b, fmpq_div, arb_div);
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
    bool fixed = fsym_number_has_fixed_sign(a);
    fsym_number_scale(x, a, fsym_number_sign(a), 1);
    if (!fixed)
        drop_form(x);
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
    if (fmpz_cmp_si(fmpq_denref(exponent), HIGHEST_ROOT) > 0)
        return false;
    slong order = fmpz_get_si(fmpq_denref(exponent)), power = fmpz_get_si(fmpq_numref(exponent));
    fmpq_t root;
    fmpq_init(root);
    bool exact = take_exact_root(fmpq_numref(root), fmpq_numref(base), order) &&
                 take_exact_root(fmpq_denref(root), fmpq_denref(base), order);
    if (exact) {
        fmpq_pow_si(&x->fraction, root, power);
        mark_rational(x);
    }
    fmpq_clear(root);
    return exact;
}

void fsym_number_pow(fsym_number *x, const fsym_number *a, const fsym_number *exponent)
{
    if (a->rational && exponent->rational &&
        take_rational_power(x, &a->fraction, &exponent->fraction))
        return;
    bool is_root = !fsym_number_is_integer(exponent);
    if (is_root && a->symbolic && exponent->rational) {
        /* The root itself must keep its sign, not just a power of it. */
        fsym_pool pool = {0};
        fsym_number *root = fsym_numbers_new(&pool, 2), *whole = root + 1;
        fmpz_set(fmpq_numref(&whole->fraction), fmpq_numref(&exponent->fraction));
        fsym_number_div(root, exponent, whole);
        operate_irrational(root, a, '^', root, arb_pow);
        if (!fsym_number_has_fixed_sign(root))
            drop_form(root);
        operate_irrational(x, root, '^', whole, arb_pow);
        fsym_pool_release(&pool);
        return;
    }
    operate_irrational(x, a, '^', exponent, arb_pow);
}

int fsym_number_sign(const fsym_number *x)
{
    return x->rational ? fmpq_sgn(&x->fraction) : arb_sgn_nonzero(&x->ball);
}

bool fsym_number_is_integer(const fsym_number *x)
{
    return x->rational && fmpz_is_one(fmpq_denref(&x->fraction));
}

bool fsym_number_is_exact(const fsym_number *x)
{
    return x->rational || x->form;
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
    if (x->rational || x->symbolic)
        return false;
    fsym_pool pool = {0};
    fsym_number *quotient = fsym_numbers_new(&pool, 3), *low = quotient + 1, *high = quotient + 2;
    arb_const_pi(&quotient->ball, FSYM_PRECISION);
    arb_div(&quotient->ball, &x->ball, &quotient->ball, FSYM_PRECISION);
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
