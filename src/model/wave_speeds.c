/* Everything follows from the minimal polynomial, so no eigenvector is needed and repeated
 * eigenvalues are no special case. An irrational matrix is first taken as balls, which bounds the
 * work; its eigenvalues are then made exact as roots of the characteristic polynomial. */
#include "model/wave_speeds.h"

#include <math.h>

#include "number/exact_roots.h"

/* The work on one system's Jacobians, in about microseconds of one core. */
enum { MOST_WORK = 1500000, BALL_WORK = 8 };

/* Counts `operations` on numbers like the longest of these. Fractions cost what their GCDs do. */
static fsym_status spend(fsym_wave_work *work, int operations, const fsym_number *numbers,
                         int count, const char *what, fsym_error *error)
{
    double cost = 0;
    for (int i = 0; i < count; i++) {
        double limbs = (double)fsym_number_height(numbers + i) / 64;
        cost = fmax(cost, numbers[i].rational ? pow(limbs, 1.5) / 12 : BALL_WORK);
    }
    work->elimination += operations * cost;
    if (work->elimination > MOST_WORK)
        return FSYM_REFUSE(error,
                           "runaway expansion: the exact eigenvalues of %s take too long; give "
                           "it fewer variables, or entries with fewer digits",
                           what);
    return FSYM_OK;
}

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
static fsym_status minimal_polynomial(fsym_pool *pool, const fsym_number *matrix, int size,
                                      const char *what, fsym_wave_work *work,
                                      fsym_polynomial *minimal, fsym_error *error)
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
            FSYM_TRY(spend(work, size, factor, 1, what, error));
            for (int i = 0; i <= size + earlier; i++)
                fsym_number_submul(row + i, factor, pivot_row + i);
            fsym_number_set_ratio(row + pivots[earlier], 0, 1);
        }
        while (pivots[degree] < size && fsym_number_sign(row + pivots[degree]) == 0)
            pivots[degree]++;
        *minimal = (fsym_polynomial){degree, row + size};
        if (pivots[degree] == size)
            return FSYM_OK;
        power = multiply(pool, matrix, size, power, 1);
        FSYM_TRY(spend(work, size * size / 4, power, size, what, error));
    }
}

/* -(a mod b), with its true degree; -1 if it is zero. */
static fsym_polynomial negated_remainder(fsym_pool *pool, fsym_polynomial a, fsym_polynomial b)
{
    fsym_polynomial rest = {b.degree - 1, fsym_numbers_new(pool, a.degree + 1)};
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
static fsym_status check_roots(fsym_pool *pool, fsym_polynomial p, const char *what,
                               fsym_wave_work *work, fsym_error *error)
{
    for (fsym_polynomial next = fsym_polynomial_derivative(pool, p); next.degree > 0;) {
        FSYM_TRY(spend(work, 2 * next.degree, next.coefficients, next.degree + 1, what, error));
        fsym_polynomial rest = negated_remainder(pool, p, next);
        if (rest.degree < 0)
            return FSYM_REFUSE(error, "%s is not hyperbolic: it is not diagonalisable", what);
        if (rest.degree != next.degree - 1 || fsym_number_sign(rest.coefficients + rest.degree) < 0)
            return FSYM_REFUSE(error, "%s is not hyperbolic: it has complex eigenvalues", what);
        p = next;
        next = rest;
    }
    return FSYM_OK;
}

/* By the recurrence of Faddeev and Le Verrier, which divides by integers only, so that expressions
 * in symbols stay short. Of degree 0 if that takes too long. */
static fsym_polynomial characteristic_polynomial(fsym_pool *pool, const fsym_number *matrix,
                                                 int size)
{
    enum { MOST_TERM_PRODUCTS = 3000000, OVERHEAD = 50 }; /* about a second */
    fsym_polynomial p = {size, fsym_numbers_new(pool, size + 1)};
    fsym_number *power = fsym_numbers_new(pool, (size_t)size * size);
    fsym_number_set_ratio(p.coefficients + size, 1, 1);
    slong work = 0;
    for (int k = 1; k <= size; k++) {
        fsym_number *coefficient = p.coefficients + size - k;
        for (int i = 0; i < size; i++)
            fsym_number_add(power + i * size + i, power + i * size + i, coefficient + 1);
        for (int at = 0; at < size * size * size; at++) {
            const fsym_number *a = matrix + at / size, *b = power + at % (size * size);
            if (fsym_number_sign(a) && fsym_number_sign(b))
                work += OVERHEAD + fsym_number_terms(a) * fsym_number_terms(b);
        }
        if (work > MOST_TERM_PRODUCTS)
            return (fsym_polynomial){0, p.coefficients + size};
        power = multiply(pool, matrix, size, power, size);
        for (int i = 0; i < size; i++)
            fsym_number_sub(coefficient, coefficient, power + i * size + i);
        fsym_number_scale(coefficient, coefficient, 1, k);
    }
    return p;
}

/* The matrix with mere balls for its irrational entries, and what is true of all of them. */
typedef struct {
    fsym_number *entries;
    bool rational, exact;
    slong height;
} rough_matrix;

static rough_matrix roughen(fsym_pool *pool, const fsym_number *matrix, int size)
{
    rough_matrix rough = {fsym_numbers_new(pool, (size_t)size * size), true, true, 0};
    for (int at = 0; at < size * size; at++) {
        fsym_number_set(rough.entries + at, matrix + at);
        if (!matrix[at].rational)
            fsym_number_forget(rough.entries + at);
        rough.rational &= matrix[at].rational;
        rough.exact &= fsym_number_is_exact(matrix + at);
        rough.height = FLINT_MAX(rough.height, fsym_number_height(matrix + at));
    }
    return rough;
}

static void refine_speeds(fsym_pool *pool, const fsym_number *matrix, int size,
                          const rough_matrix *rough, fsym_polynomial minimal, fsym_number *roots)
{
    /* The long entries of the starting vector have cancelled, and are no part of the history. */
    for (int i = 0; i < minimal.degree; i++)
        roots[i].history = rough->height;
    if (rough->exact)
        fsym_make_roots_exact(rough->rational ? minimal
                                              : characteristic_polynomial(pool, matrix, size),
                              roots, minimal.degree);
}

fsym_status fsym_wave_speeds_find(fsym_pool *pool, const fsym_number *matrix, int size,
                                  const char *what, fsym_wave_work *work, fsym_wave_speeds *speeds,
                                  fsym_error *error)
{
    fsym_pool scratch = {0};
    fsym_polynomial minimal;
    rough_matrix rough = roughen(&scratch, matrix, size);
    fsym_status status =
        minimal_polynomial(&scratch, rough.entries, size, what, work, &minimal, error);
    if (status == FSYM_OK)
        status = check_roots(&scratch, minimal, what, work, error);
    if (status == FSYM_OK && speeds) {
        fsym_number *roots = fsym_numbers_new(pool, minimal.degree);
        *speeds = (fsym_wave_speeds){minimal.degree, roots};
        if (fsym_real_roots(&scratch, minimal, &work->root_finding, roots))
            refine_speeds(&scratch, matrix, size, &rough, minimal, roots);
        else
            status = FSYM_REFUSE(error,
                                 "the eigenvalues of %s differ too little, or too much, to be "
                                 "resolved; round its entries so that those meant to be equal are",
                                 what);
    }
    fsym_pool_release(&scratch);
    return status;
}

void fsym_wave_speeds_radius(fsym_number *radius, fsym_wave_speeds speeds)
{
    const fsym_number *lowest = speeds.values, *highest = speeds.values + speeds.count - 1;
    fsym_pool pool = {0};
    fsym_number *lead = fsym_numbers_new(&pool, 1);
    fsym_number_add(lead, lowest, highest);
    fsym_number_abs(radius, fsym_number_sign(lead) < 0 ? lowest : highest);
    /* Other values of the symbols must not make another wave the fastest. */
    for (int i = 0; i < speeds.count; i++) {
        if (!radius->symbolic && !speeds.values[i].symbolic)
            continue;
        fsym_number_mul(lead, radius, radius);
        fsym_number_submul(lead, speeds.values + i, speeds.values + i);
        if (!fsym_number_has_fixed_sign(lead)) {
            fsym_number_forget(radius);
            radius->symbolic = true;
        }
    }
    fsym_pool_release(&pool);
}

fsym_number *fsym_wave_speeds_absolute(fsym_pool *pool, const fsym_number *matrix, int size,
                                       fsym_wave_speeds speeds)
{
    fsym_number *result = fsym_numbers_new(pool, (size_t)size * size);
    int lowest = fsym_number_sign(speeds.values);
    int highest = fsym_number_sign(speeds.values + speeds.count - 1);
    bool signs_are_fixed = true;
    for (int i = 0; i < speeds.count; i++)
        signs_are_fixed &= fsym_number_has_fixed_sign(speeds.values + i);
    /* If all waves run one way, |J| is J or -J, rational even if the speeds are not. */
    if (lowest * highest >= 0 && signs_are_fixed) {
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
