#include "design/echelon.h"

#include <math.h>

typedef struct {
    fsym_ring *ring;
    const fsym_chain *chain;
    fsym_ring_echelon *form;
} elimination;

fsym_ring_matrix fsym_ring_matrix_restrict(fsym_ring *ring, const fsym_chain *chain,
                                           fsym_ring_matrix matrix)
{
    size_t size = matrix.size;
    fsym_ring_matrix result = {matrix.size, FSYM_POOLED(ring->pool, fsym_poly, size * size)};
    for (size_t at = 0; at < size * size; at++)
        result.entries[at] = matrix.entries[at];
    for (size_t row = 0; row < size; row++)
        fsym_chain_reduce_all(ring, chain, result.entries + row * size, matrix.size);
    return result;
}

fsym_variables fsym_ring_matrix_support(const fsym_ring *ring, fsym_ring_matrix matrix)
{
    fsym_variables set = 0;
    for (int at = 0; at < matrix.size * matrix.size; at++)
        set |= fsym_ring_support(ring, matrix.entries[at]);
    return set;
}

static fmpz_mpoly_struct **row_of(const fsym_ring_echelon *self, int row)
{
    return self->entries + (size_t)row * self->size;
}

fmpz_mpoly_struct **fsym_ring_echelon_row(const fsym_ring_echelon *self, int index)
{
    return row_of(self, self->pivots[index].row);
}

/* Stores the entries without their common factor. Trial division is far cheaper than a gcd. */
static void store(elimination *self, int row, const fsym_poly *entries)
{
    fsym_ring *ring = self->ring;
    int size = self->form->size;
    fsym_poly content = entries[0];
    for (int col = 1; col < size; col++)
        if (!content->length || (entries[col]->length && entries[col]->length < content->length))
            content = entries[col];
    fmpz_mpoly_struct *quotient = fsym_ring_zero(ring);
    for (int col = 0; col < size && !fmpz_mpoly_is_one(content, ring->context); col++)
        if (entries[col]->length &&
            !fmpz_mpoly_divides(quotient, entries[col], content, ring->context))
            content = fsym_ring_gcd(ring, content, entries[col]);
    for (int col = 0; col < size; col++)
        fmpz_mpoly_set(row_of(self->form, row)[col], fsym_ring_divide(ring, entries[col], content),
                       ring->context);
}

/* Makes the row's entry in the pivot's column zero; or, in the pivot's own row, free of roots. */
static void update_row(elimination *self, int row, fsym_pivot pivot)
{
    fsym_ring *ring = self->ring;
    fmpz_mpoly_struct **target = row_of(self->form, row), **source = row_of(self->form, pivot.row);
    if (!target[pivot.col]->length || ring->exhausted)
        return;
    fsym_pool scratch = {0}, *outer = ring->pool;
    ring->pool = &scratch;
    int size = self->form->size;
    fsym_poly *entries = FSYM_POOLED(&scratch, fsym_poly, size);
    if (row == pivot.row) {
        for (int col = 0; col < size; col++)
            entries[col] = target[col];
        fsym_chain_rationalise(ring, self->chain, source[pivot.col], entries, size);
    } else {
        fsym_poly common = fsym_ring_gcd(ring, source[pivot.col], target[pivot.col]);
        fsym_poly take = fsym_ring_divide(ring, target[pivot.col], common);
        fsym_poly keep = fsym_ring_divide(ring, source[pivot.col], common);
        for (int col = 0; col < size; col++)
            entries[col] = fsym_ring_sub(ring, fsym_ring_mul(ring, target[col], keep),
                                         fsym_ring_mul(ring, source[col], take));
        if (fsym_chain_degree(self->chain) > 1)
            fsym_chain_reduce_all(ring, self->chain, entries, size);
    }
    store(self, row, entries);
    ring->pool = outer;
    fsym_pool_release(&scratch);
}

/* The shortest entry of the lowest degree; of equals, the one that fills in least (Markowitz). */
static fsym_pivot choose_pivot(fsym_ring *ring, const fsym_ring_echelon *form, const bool *done)
{
    fsym_pool scratch = {0};
    int size = form->size;
    double *row_terms = FSYM_POOLED(&scratch, double, 2 * (size_t)size);
    double *col_terms = row_terms + size, least = INFINITY;
    for (int row = 0; row < size; row++)
        for (int col = 0; col < size && !done[row]; col++) {
            row_terms[row] += (double)row_of(form, row)[col]->length;
            col_terms[col] += (double)row_of(form, row)[col]->length;
        }
    fsym_pivot best = {-1, -1};
    for (int row = 0; row < size; row++)
        for (int col = 0; col < size && !done[row]; col++) {
            fsym_poly p = row_of(form, row)[col];
            double terms = (double)p->length;
            if (terms == 0 || terms > least)
                continue;
            double fill = (row_terms[row] - terms) * (col_terms[col] - terms);
            double cost =
                terms + (double)fmpz_mpoly_total_degree_si(p, ring->context) + fill / (fill + size);
            if (cost < least) {
                least = cost;
                best = (fsym_pivot){row, col};
            }
        }
    fsym_pool_release(&scratch);
    return best;
}

static void reduce_upward(elimination *self)
{
    const fsym_ring_echelon *form = self->form;
    for (int i = form->rank - 1; i > 0; i--)
        for (int above = 0; above < i; above++)
            update_row(self, form->pivots[above].row, form->pivots[i]);
}

fsym_ring_echelon fsym_ring_echelon_new(fsym_ring *ring, const fsym_chain *chain,
                                        fsym_ring_matrix matrix)
{
    size_t size = matrix.size;
    fsym_ring_echelon form = {.size = matrix.size,
                              .entries = FSYM_POOLED(ring->pool, fmpz_mpoly_struct *, size * size),
                              .pivots = FSYM_POOLED(ring->pool, fsym_pivot, size)};
    elimination self = {ring, chain, &form};
    bool *done = FSYM_POOLED(ring->pool, bool, size);
    for (size_t at = 0; at < size * size; at++)
        form.entries[at] = fsym_ring_zero(ring);
    for (int row = 0; row < matrix.size; row++)
        store(&self, row, matrix.entries + row * size);
    while (!ring->exhausted) {
        fsym_pivot pivot = choose_pivot(ring, &form, done);
        if (pivot.row < 0)
            break;
        form.pivots[form.rank++] = pivot;
        done[pivot.row] = true;
        update_row(&self, pivot.row, pivot);
        for (int row = 0; row < matrix.size; row++)
            if (!done[row])
                update_row(&self, row, pivot);
    }
    reduce_upward(&self);
    return form;
}

void fsym_ring_echelon_add_unit_row(fsym_ring *ring, fsym_ring_echelon *self, int col)
{
    int row = 0;
    for (int i = 0; i < self->rank;)
        if (self->pivots[i++].row == row) {
            row++;
            i = 0;
        }
    fmpz_mpoly_one(row_of(self, row)[col], ring->context);
    self->pivots[self->rank++] = (fsym_pivot){row, col};
}

void fsym_ring_echelon_exchange(fsym_ring *ring, const fsym_chain *chain, fsym_ring_echelon *self,
                                int index, int col)
{
    elimination step = {.ring = ring, .chain = chain, .form = self};
    self->pivots[index].col = col;
    for (int i = 0; i < self->rank; i++)
        update_row(&step, self->pivots[(index + i) % self->rank].row, self->pivots[index]);
}
