/* Everything follows from the minimal polynomial, so no eigenvector is needed and repeated
 * eigenvalues are no special case. */
#include "model/wave_speeds.h"

/* Coefficients from the constant upward. */
typedef struct {
    int degree;
    fsym_number *coefficients;
} polynomial;

/* y = A x for `count` columns, all by rows. */
static fsym_number *multiply(fsym_pool *pool, const fsym_number *matrix, int size,
                             const fsym_number *x, int count)
{
    fsym_number *y = fsym_numbers_new(pool, (size_t)size * count);
    for (int i = 0; i < size; i++)
        for (int k = 0; k < size; k++)
            for (int j = 0; j < count && fsym_number_sign(matrix + i * size + k); j++)
                fsym_number_addmul(y + i * count + j, matrix + i * size + k, x + k * count + j);
    return y;
}

/* The first dependence among v, Av, A^2 v, ... For a v of 60-bit entries that is the minimal
 * polynomial, but for a chance of about size / 2^60. */
static polynomial minimal_polynomial(fsym_pool *pool, const fsym_number *matrix, int size)
{
    int width = 2 * size + 1; /* a vector, then the combination of powers that it is */
    fsym_number *rows = fsym_numbers_new(pool, (size_t)(size + 1) * width);
    fsym_number *power = fsym_numbers_new(pool, size), *factor = fsym_numbers_new(pool, 1);
    int *pivots = FSYM_POOLED(pool, int, size + 1);
    ulong state = 1;
    for (int i = 0; i < size; i++) {
        state = state * UWORD(6364136223846793005) + UWORD(1442695040888963407);
        fsym_number_set_ratio(power + i, (slong)(state >> 4), 1);
    }
    for (int degree = 0;; degree++) {
        fsym_number *row = rows + degree * width;
        for (int i = 0; i < size; i++)
            fsym_number_set(row + i, power + i);
        fsym_number_set_ratio(row + size + degree, 1, 1);
        for (int earlier = 0; earlier < degree; earlier++) {
            const fsym_number *pivot_row = rows + earlier * width;
            fsym_number_div(factor, row + pivots[earlier], pivot_row + pivots[earlier]);
            for (int i = 0; i <= size + earlier; i++)
                fsym_number_submul(row + i, factor, pivot_row + i);
            fsym_number_set_ratio(row + pivots[earlier], 0, 1);
        }
        while (pivots[degree] < size && fsym_number_sign(row + pivots[degree]) == 0)
            pivots[degree]++;
        if (pivots[degree] == size)
            return (polynomial){degree, row + size};
        power = multiply(pool, matrix, size, power, 1);
    }
}

static polynomial derivative(fsym_pool *pool, polynomial p)
{
    polynomial slope = {p.degree - 1, fsym_numbers_new(pool, p.degree)};
    for (int i = 1; i <= p.degree; i++)
        fsym_number_scale(slope.coefficients + i - 1, p.coefficients + i, i, 1);
    return slope;
}

/* -(a mod b), with its true degree; -1 if it is zero. */
static polynomial negated_remainder(fsym_pool *pool, polynomial a, polynomial b)
{
    polynomial rest = {b.degree - 1, fsym_numbers_new(pool, a.degree + 1)};
    fsym_number *factor = fsym_numbers_new(pool, 1);
    for (int i = 0; i <= a.degree; i++)
        fsym_number_scale(rest.coefficients + i, a.coefficients + i, -1, 1);
    for (int top = a.degree; top >= b.degree; top--) {
        fsym_number_div(factor, rest.coefficients + top, b.coefficients + b.degree);
        for (int i = 0; i < b.degree; i++)
            fsym_number_submul(rest.coefficients + top - b.degree + i, factor, b.coefficients + i);
    }
    while (rest.degree >= 0 && fsym_number_sign(rest.coefficients + rest.degree) == 0)
        rest.degree--;
    return rest;
}

/* Sturm: all roots are real and simple just if the chain loses one degree at a time and keeps
 * positive leading coefficients. */
static fsym_status check_roots(fsym_pool *pool, polynomial p, const char *what, fsym_error *error)
{
    for (polynomial next = derivative(pool, p); next.degree > 0;) {
        polynomial rest = negated_remainder(pool, p, next);
        if (rest.degree < 0)
            return FSYM_REFUSE(error, "%s is not hyperbolic: it is not diagonalisable", what);
        if (rest.degree != next.degree - 1 || fsym_number_sign(rest.coefficients + rest.degree) < 0)
            return FSYM_REFUSE(error, "%s is not hyperbolic: it has complex eigenvalues", what);
        p = next;
        next = rest;
    }
    return FSYM_OK;
}

static void evaluate(fsym_number *value, polynomial p, const fsym_number *x)
{
    fsym_number_set_ratio(value, 0, 1);
    for (int i = p.degree; i >= 0; i--) {
        fsym_number_mul(value, value, x);
        fsym_number_add(value, value, p.coefficients + i);
    }
}

/* An integer multiple of p, with balls replaced by their midpoints. True if that changed nothing.
 */
static bool integer_multiple(fmpz_poly_t integers, polynomial p, fsym_number *scratch)
{
    bool exact = true;
    fmpq_poly_t fractions;
    fmpq_poly_init(fractions);
    for (int i = 0; i <= p.degree; i++) {
        fsym_number_scale(scratch, p.coefficients + i, fsym_number_sign(p.coefficients + i) != 0,
                          1);
        exact &= p.coefficients[i].rational;
        if (!scratch->rational)
            arf_get_fmpq(&scratch->fraction, arb_midref(&scratch->ball));
        fmpq_poly_set_coeff_fmpq(fractions, i, &scratch->fraction);
    }
    fmpq_poly_get_numerator(integers, fractions);
    fmpq_poly_clear(fractions);
    return exact;
}

/* The denominator of a rational root divides the leading coefficient. */
static void recognise_fraction(fsym_pool *pool, fsym_number *root, polynomial p, const fmpz *lead)
{
    fsym_number *guess = fsym_numbers_new(pool, 2), *residual = guess + 1;
    arb_mul_fmpz(&guess->ball, &root->ball, lead, FSYM_PRECISION);
    fmpz *numerator = fsym_pool_integers(pool, 1);
    arf_get_fmpz(numerator, arb_midref(&guess->ball), ARF_RND_NEAR);
    fmpq_set_fmpz_frac(&guess->fraction, numerator, lead);
    evaluate(residual, p, guess);
    if (fsym_number_sign(residual) == 0 && arb_contains_fmpq(&root->ball, &guess->fraction))
        fsym_number_set(root, guess);
}

/* Some root of p lies within degree * |p / p'| of any point. */
static void widen_to_hold_root(fsym_pool *pool, fsym_number *root, polynomial p)
{
    fsym_number *step = fsym_numbers_new(pool, 2), *slope = step + 1;
    evaluate(step, p, root);
    evaluate(slope, derivative(pool, p), root);
    fsym_number_div(step, step, slope);
    fsym_number_scale(step, step, p.degree, 1);
    fsym_number_ball(&step->ball, step, FSYM_PRECISION);
    arb_add_error(&root->ball, &step->ball);
}

static void find_roots(fsym_pool *pool, polynomial p, fsym_number *roots)
{
    fmpz_poly_t integers;
    fmpz_poly_init(integers);
    bool exact = integer_multiple(integers, p, fsym_numbers_new(pool, 1));
    acb_ptr found = fsym_pool_balls(pool, p.degree);
    arb_fmpz_poly_complex_roots(found, integers, 0, FSYM_PRECISION);
    for (int i = 0; i < p.degree; i++) {
        roots[i].rational = false;
        arb_set_round(&roots[i].ball, acb_realref(found + i), FSYM_PRECISION);
        if (exact)
            recognise_fraction(pool, roots + i, p, fmpz_poly_lead(integers));
        else
            widen_to_hold_root(pool, roots + i, p);
    }
    fmpz_poly_clear(integers);
}

fsym_status fsym_wave_speeds_find(fsym_pool *pool, const fsym_number *matrix, int size,
                                  const char *what, fsym_wave_speeds *speeds, fsym_error *error)
{
    fsym_pool scratch = {0};
    polynomial minimal = minimal_polynomial(&scratch, matrix, size);
    fsym_status status = check_roots(&scratch, minimal, what, error);
    if (status == FSYM_OK && speeds) {
        fsym_number *roots = fsym_numbers_new(pool, minimal.degree);
        find_roots(&scratch, minimal, roots);
        *speeds = (fsym_wave_speeds){minimal.degree, roots};
    }
    fsym_pool_release(&scratch);
    return status;
}

void fsym_wave_speeds_radius(fsym_number *radius, fsym_wave_speeds speeds)
{
    const fsym_number *lowest = speeds.values, *highest = speeds.values + speeds.count - 1;
    fsym_number_add(radius, lowest, highest);
    fsym_number_abs(radius, fsym_number_sign(radius) < 0 ? lowest : highest);
}

fsym_number *fsym_wave_speeds_absolute(fsym_pool *pool, const fsym_number *matrix, int size,
                                       fsym_wave_speeds speeds)
{
    fsym_number *result = fsym_numbers_new(pool, (size_t)size * size);
    int lowest = fsym_number_sign(speeds.values);
    int highest = fsym_number_sign(speeds.values + speeds.count - 1);
    /* If all waves run one way, |J| is J or -J, rational even if the speeds are not. */
    if (lowest * highest >= 0) {
        for (int at = 0; at < size * size; at++)
            fsym_number_scale(result + at, matrix + at, lowest < 0 ? -1 : 1, 1);
        return result;
    }
    /* Newton's form of the polynomial that equals |x| at the eigenvalues, by Horner's rule. */
    fsym_number *differences = fsym_numbers_new(pool, speeds.count + 1);
    fsym_number *span = differences + speeds.count;
    for (int i = 0; i < speeds.count; i++)
        fsym_number_abs(differences + i, speeds.values + i);
    for (int level = 1; level < speeds.count; level++)
        for (int i = speeds.count - 1; i >= level; i--) {
            fsym_number_sub(span, speeds.values + i, speeds.values + i - level);
            fsym_number_sub(differences + i, differences + i, differences + i - 1);
            fsym_number_div(differences + i, differences + i, span);
        }
    for (int i = speeds.count - 1; i >= 0; i--) {
        fsym_pool scratch = {0};
        fsym_number *next = multiply(&scratch, matrix, size, result, size);
        for (int at = 0; at < size * size; at++) {
            fsym_number_submul(next + at, speeds.values + i, result + at);
            if (at / size == at % size)
                fsym_number_add(next + at, next + at, differences + i);
            fsym_number_set(result + at, next + at);
        }
        fsym_pool_release(&scratch);
    }
    return result;
}
