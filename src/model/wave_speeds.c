/* Everything follows from the minimal polynomial, so no eigenvector is needed and repeated
 * eigenvalues are no special case. */
#include "model/wave_speeds.h"

#include <math.h>

#include "number/real_roots.h"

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

static fsym_status find_speeds(fsym_pool *pool, fsym_pool *scratch, fsym_polynomial minimal,
                               const char *what, fsym_wave_work *work, fsym_wave_speeds *speeds,
                               fsym_error *error)
{
    fsym_number *roots = fsym_numbers_new(pool, minimal.degree);
    *speeds = (fsym_wave_speeds){minimal.degree, roots};
    if (fsym_real_roots(scratch, minimal, &work->root_finding, roots))
        return FSYM_OK;
    return FSYM_REFUSE(error,
                       "the eigenvalues of %s differ too little, or too much, to be resolved; "
                       "round its entries so that those meant to be equal are",
                       what);
}

fsym_status fsym_wave_speeds_find(fsym_pool *pool, const fsym_number *matrix, int size,
                                  const char *what, fsym_wave_work *work, fsym_wave_speeds *speeds,
                                  fsym_error *error)
{
    fsym_pool scratch = {0};
    fsym_polynomial minimal;
    fsym_status status = minimal_polynomial(&scratch, matrix, size, what, work, &minimal, error);
    if (status == FSYM_OK)
        status = check_roots(&scratch, minimal, what, work, error);
    if (status == FSYM_OK && speeds)
        status = find_speeds(pool, &scratch, minimal, what, work, speeds, error);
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
