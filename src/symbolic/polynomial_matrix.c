/* Fraction-free elimination. What keeps the polynomials small is the choice of short pivots in
 * sparse rows, and dividing every row by the common factor of its entries. That factor is taken
 * over the integers, so a pivot is first freed of roots, lest other factors pile up unseen. */
#include "symbolic/polynomial_matrix.h"

#include <math.h>

#include "base/parallel.h"
#include "number/pool.h"

fsym_polynomial_matrix fsym_polynomial_matrix_new(const fmpz_mpoly_ctx_struct *ring,
                                                  const fsym_number_field *field, int rows,
                                                  int cols)
{
    size_t count = (size_t)rows * cols;
    fmpz_mpoly_struct *entries = flint_malloc((count + 1) * sizeof *entries);
    for (size_t i = 0; i < count; i++)
        fmpz_mpoly_init(entries + i, ring);
    return (fsym_polynomial_matrix){ring, field, rows, cols, entries, 0};
}

void fsym_polynomial_matrix_clear(fsym_polynomial_matrix *matrix)
{
    for (size_t i = 0; i < (size_t)matrix->rows * matrix->cols; i++)
        fmpz_mpoly_clear(matrix->entries + i, matrix->ring);
    flint_free(matrix->entries);
}

fmpz_mpoly_struct *fsym_polynomial_entry(const fsym_polynomial_matrix *matrix, int row, int col)
{
    return matrix->entries + (size_t)row * matrix->cols + col;
}

static slong length_at(const fsym_polynomial_matrix *matrix, int row, int col)
{
    return fmpz_mpoly_length(fsym_polynomial_entry(matrix, row, col), matrix->ring);
}

static void remove_common_factor(const fsym_polynomial_matrix *matrix, int row)
{
    const fmpz_mpoly_ctx_struct *ring = matrix->ring;
    int shortest = -1;
    for (int col = 0; col < matrix->cols; col++)
        if (length_at(matrix, row, col) &&
            (shortest < 0 || length_at(matrix, row, col) < length_at(matrix, row, shortest)))
            shortest = col;
    if (shortest < 0)
        return;
    fsym_polynomial_matrix work = fsym_polynomial_matrix_new(ring, matrix->field, 1, 2);
    fmpz_mpoly_struct *factor = work.entries, *quotient = work.entries + 1;
    fmpz_mpoly_set(factor, fsym_polynomial_entry(matrix, row, shortest), ring);
    for (int col = 0; col < matrix->cols && !fmpz_mpoly_is_one(factor, ring); col++) {
        const fmpz_mpoly_struct *entry = fsym_polynomial_entry(matrix, row, col);
        if (entry->length && !fmpz_mpoly_divides(quotient, entry, factor, ring) &&
            !fmpz_mpoly_gcd(factor, factor, entry, ring))
            fmpz_mpoly_one(factor, ring);
    }
    for (int col = 0; col < matrix->cols && !fmpz_mpoly_is_one(factor, ring); col++) {
        fmpz_mpoly_struct *entry = fsym_polynomial_entry(matrix, row, col);
        if (entry->length)
            fmpz_mpoly_divides(entry, entry, factor, ring);
    }
    fsym_polynomial_matrix_clear(&work);
}

/* Roots and symbols can make formulas of any length, so with them the work is bounded. */
static bool spend(fsym_polynomial_matrix *matrix, double products)
{
    matrix->work += matrix->field->tower.count ? products : 0;
    return !fsym_polynomial_matrix_is_exhausted(matrix);
}

bool fsym_polynomial_matrix_is_exhausted(const fsym_polynomial_matrix *matrix)
{
    return matrix->work > FSYM_MOST_TERM_PRODUCTS;
}

/* Makes entry (row, col) zero with a multiple of the pivot's row. */
static void cancel(fsym_polynomial_matrix *matrix, int row, int pivot_row, int col)
{
    const fmpz_mpoly_ctx_struct *ring = matrix->ring;
    double products = 0;
    for (int j = 0; length_at(matrix, row, col) && j < matrix->cols; j++)
        products += (double)(length_at(matrix, row, j) * length_at(matrix, pivot_row, col) +
                             length_at(matrix, pivot_row, j) * length_at(matrix, row, col));
    if (products == 0 || !spend(matrix, products))
        return;
    fsym_polynomial_matrix work = fsym_polynomial_matrix_new(ring, matrix->field, 1, 3);
    fmpz_mpoly_struct *own = work.entries, *other = own + 1, *product = own + 2;
    if (!fmpz_mpoly_gcd(product, fsym_polynomial_entry(matrix, pivot_row, col),
                        fsym_polynomial_entry(matrix, row, col), ring))
        fmpz_mpoly_one(product, ring);
    fmpz_mpoly_divides(own, fsym_polynomial_entry(matrix, pivot_row, col), product, ring);
    fmpz_mpoly_divides(other, fsym_polynomial_entry(matrix, row, col), product, ring);
    for (int j = 0; j < matrix->cols; j++) {
        fmpz_mpoly_struct *entry = fsym_polynomial_entry(matrix, row, j);
        if (entry->length)
            fsym_formula_multiply(entry, entry, own, matrix->field, ring);
        if (!length_at(matrix, pivot_row, j))
            continue;
        fsym_formula_multiply(product, fsym_polynomial_entry(matrix, pivot_row, j), other,
                              matrix->field, ring);
        fmpz_mpoly_sub(entry, entry, product, ring);
    }
    fsym_polynomial_matrix_clear(&work);
    remove_common_factor(matrix, row);
}

static void rationalise_pivot(fsym_polynomial_matrix *matrix, int row, int col)
{
    const fmpz_mpoly_struct *pivot = fsym_polynomial_entry(matrix, row, col);
    /* A short polynomial reads better as it is than as a quotient of its conjugates. */
    enum { SHORT_PIVOT = 24 };
    bool constant = true;
    for (int variable = 0; variable < FSYM_GRID_VARIABLES; variable++)
        constant &= fmpz_mpoly_degree_si(pivot, variable, matrix->ring) == 0;
    if ((!constant && pivot->length <= SHORT_PIVOT) ||
        !fsym_poly_holds(&matrix->field->tower, pivot, FSYM_ATOM_ROOT))
        return;
    fsym_tower tower = fsym_number_field_open(matrix->field);
    fsym_poly cofactor;
    fsym_poly_rationalise(&tower, pivot, &cofactor);
    spend(matrix, tower.failed ? INFINITY : tower.work);
    for (int j = 0; j < matrix->cols; j++) {
        fmpz_mpoly_struct *entry = fsym_polynomial_entry(matrix, row, j);
        if (spend(matrix, (double)(entry->length * cofactor->length)))
            fsym_formula_multiply(entry, entry, cofactor, matrix->field, matrix->ring);
    }
    fsym_tower_close(&tower);
    if (spend(matrix, 0))
        remove_common_factor(matrix, row);
}

/* Markowitz's rule, with each entry weighted by its number of terms. */
static bool choose_pivot(const fsym_polynomial_matrix *matrix, const bool *row_used,
                         const bool *col_open, int *best_row, int *best_col)
{
    fsym_pool pool = {0};
    double *row_terms = FSYM_POOLED(&pool, double, matrix->rows);
    double *col_terms = FSYM_POOLED(&pool, double, matrix->cols);
    for (int row = 0; row < matrix->rows; row++)
        for (int col = 0; col < matrix->cols && !row_used[row]; col++) {
            row_terms[row] += (double)length_at(matrix, row, col);
            col_terms[col] += (double)length_at(matrix, row, col);
        }
    double least = INFINITY;
    for (int row = 0; row < matrix->rows; row++)
        for (int col = 0; col < matrix->cols && !row_used[row]; col++) {
            double terms = (double)length_at(matrix, row, col);
            double cost = terms * (row_terms[row] - terms + 1) * (col_terms[col] - terms + 1);
            if (col_open[col] && terms > 0 && cost < least) {
                least = cost;
                *best_row = row;
                *best_col = col;
            }
        }
    fsym_pool_release(&pool);
    return isfinite(least);
}

bool fsym_polynomial_eliminate(const fsym_context *context, fsym_polynomial_matrix *matrix,
                               const bool *wanted, int *pivot_row)
{
    fsym_pool pool = {0};
    bool *row_used = FSYM_POOLED(&pool, bool, matrix->rows);
    bool *col_open = FSYM_POOLED(&pool, bool, matrix->cols);
    int *taken = FSYM_POOLED(&pool, int, matrix->cols);
    int count = 0, done = 0, row = 0, col = 0;
    for (int j = 0; j < matrix->cols; j++)
        count += col_open[j] = wanted[j];
    for (int i = 0; i < matrix->rows; i++)
        remove_common_factor(matrix, i);
    while (done < count && spend(matrix, 0) &&
           choose_pivot(matrix, row_used, col_open, &row, &col)) {
        rationalise_pivot(matrix, row, col);
        row_used[row] = true;
        col_open[col] = false;
        pivot_row[col] = row;
        taken[done++] = col;
        for (int other = 0; other < matrix->rows && done < count; other++)
            if (!row_used[other])
                cancel(matrix, other, row, col);
        fsym_context_report(context, 0.5 * done / count);
    }
    for (int later = done - 1; later > 0; later--) {
        for (int earlier = 0; earlier < later; earlier++)
            cancel(matrix, pivot_row[taken[earlier]], pivot_row[taken[later]], taken[later]);
        fsym_context_report(context, 1 - 0.5 * later / count);
    }
    fsym_pool_release(&pool);
    return done == count && spend(matrix, 0);
}
