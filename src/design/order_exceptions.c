/* The order depends on the parameters only through the two kernels, and these often hold few of
 * them, or none. With values for the others, A is reduced with the shifts as variables. In powers
 * of t - 1 and dx, the valuation of an entry is its least total degree. Pivots are exchanged until
 * each has the least valuation in its row; the rows over their pivots are then independent at
 * dx = 0, and the order is the least valuation of their products with the wave (see
 * exact/generic_exact.c). So it can change only where the lowest part of a pivot vanishes, or all
 * the leading terms of these products do. */
#include <limits.h>

#include "design/exceptions.h"
#include "design/kernel_shape.h"
#include "model/wave_series.h"

enum {
    RATE_BITS = 24, /* a rate is special with a chance of about its degree over 2^24 */
    HIGHEST_ORDER = FSYM_MAX_DEGREE + 4 /* that is looked for, where it is not known */
};

typedef struct {
    fsym_exceptions *result;
    fsym_ring *ring;
    const fsym_chain *chain;
    fsym_ring_echelon rows, pde;
    int order; /* that is being tried */
    int wave_count;
    fsym_poly *amplitudes; /* [wave * variables + variable], a basis of the PDE's kernel */
} order_search;

static slong grid_degree(const fsym_ring *ring, fsym_poly p, slong term, ulong *exponents)
{
    fmpz_mpoly_get_term_exp_ui(exponents, p, term, ring->context);
    slong degree = 0;
    for (int i = ring->first_grid; i < ring->count; i++)
        degree += (slong)exponents[i];
    return degree;
}

static slong valuation(const fsym_ring *ring, fsym_poly p)
{
    ulong exponents[FSYM_MOST_RING_VARIABLES];
    slong least = INT_MAX;
    for (slong term = 0; term < p->length; term++) {
        slong degree = grid_degree(ring, p, term, exponents);
        least = FLINT_MIN(least, degree);
    }
    return least;
}

/* The terms of p up to that degree in the grid's variables. */
static fsym_poly truncated(fsym_ring *ring, fsym_poly p, slong degree)
{
    ulong exponents[FSYM_MOST_RING_VARIABLES];
    fmpz_mpoly_struct *result = fsym_ring_zero(ring);
    for (slong term = 0; term < p->length; term++)
        if (grid_degree(ring, p, term, exponents) <= degree)
            fmpz_mpoly_push_term_fmpz_ui(result, p->coeffs + term, exponents, ring->context);
    return result;
}

static fsym_poly pivot_of(const fsym_ring_echelon *form, int index)
{
    return fsym_ring_echelon_row(form, index)[form->pivots[index].col];
}

static void find_amplitudes(order_search *self)
{
    fsym_ring *ring = self->ring;
    const fsym_ring_echelon *pde = &self->pde;
    fsym_poly common = fsym_ring_integer(ring, 1);
    bool is_bound[FSYM_MAX_VARIABLES] = {0};
    for (int i = 0; i < pde->rank; i++) {
        fsym_loci_add_vanishing(ring, &self->result->loci, pivot_of(pde, i));
        common = fsym_ring_lcm(ring, common, pivot_of(pde, i));
        is_bound[pde->pivots[i].col] = true;
    }
    self->amplitudes = FSYM_POOLED(ring->pool, fsym_poly, (size_t)pde->size * pde->size);
    for (int col = 0; col < pde->size; col++) {
        if (is_bound[col])
            continue;
        fsym_poly *wave = self->amplitudes + (size_t)self->wave_count++ * pde->size;
        for (int i = 0; i < pde->size; i++)
            wave[i] = fsym_ring_zero(ring);
        wave[col] = fsym_ring_sub(ring, wave[col], common);
        for (int i = 0; i < pde->rank; i++)
            wave[pde->pivots[i].col] =
                fsym_ring_mul(ring, fsym_ring_echelon_row(pde, i)[col],
                              fsym_ring_divide(ring, common, pivot_of(pde, i)));
    }
}

static void move_origin(fsym_ring *ring, fsym_ring_echelon *form)
{
    for (int i = 0; i < form->rank; i++) {
        fsym_pool scratch = {0}, *outer = ring->pool;
        ring->pool = &scratch;
        fmpz_mpoly_struct **row = fsym_ring_echelon_row(form, i);
        for (int shift = ring->first_grid; shift < ring->first_grid + FSYM_MAX_AXES; shift++) {
            fsym_poly moved =
                fsym_ring_add(ring, fsym_ring_power(ring, shift, 1), fsym_ring_integer(ring, 1));
            for (int col = 0; col < form->size; col++)
                if (fsym_ring_degree(ring, row[col], shift) > 0)
                    fmpz_mpoly_set(row[col], fsym_ring_substitute(ring, row[col], shift, moved),
                                   ring->context);
        }
        ring->pool = outer;
        fsym_pool_release(&scratch);
    }
}

/* Each exchange lowers the valuation of the pivots' minor, so they come to an end. */
static bool exchange_a_pivot(order_search *self)
{
    slong most = 0;
    fsym_pivot best = {0};
    for (int i = 0; i < self->rows.rank; i++) {
        slong own = valuation(self->ring, pivot_of(&self->rows, i));
        for (int col = 0; col < self->rows.size && own > most; col++) {
            slong gain = own - valuation(self->ring, fsym_ring_echelon_row(&self->rows, i)[col]);
            if (gain > most) {
                most = gain;
                best = (fsym_pivot){i, col};
            }
        }
    }
    if (most)
        fsym_ring_echelon_exchange(self->ring, self->chain, &self->rows, best.row, best.col);
    return most && !self->ring->exhausted;
}

/* One random wave. Series are polynomials in the variable dx, which stands for dx / unit; with a
 * factorial for the unit, the exponentials have whole coefficients. */
typedef struct {
    int variable, length;
    ulong rates[FSYM_MOST_RING_VARIABLES]; /* in the places of the shifts */
    fsym_poly grid[FSYM_GRID_VARIABLES];   /* t - 1 for each axis, and dx */
    fsym_poly *dofs;                       /* all times one constant */
} drawn_wave;

static drawn_wave draw_wave(order_search *self, int length)
{
    fsym_ring *ring = self->ring;
    fsym_family *family = self->result->family;
    int dofs = family->scheme->stencil.dof_count, order = self->order;
    drawn_wave wave = {.variable = ring->count - 1, .length = length};
    fmpz *unit = fsym_pool_integers(ring->pool, 1);
    fmpz_mpoly_struct *step = fsym_ring_zero(ring);
    fmpz_fac_ui(unit, length);
    fmpz_mpoly_scalar_mul_fmpz(step, fsym_ring_power(ring, wave.variable, 1), unit, ring->context);
    wave.grid[FSYM_MAX_AXES] = step;
    for (int axis = 0; axis < FSYM_MAX_AXES; axis++) {
        ulong rate = wave.rates[ring->first_grid + axis] =
            1 + fsym_ring_random(ring, 1 << RATE_BITS);
        fsym_poly term = fsym_ring_integer(ring, 1);
        wave.grid[axis] = fsym_ring_zero(ring);
        for (int j = 1; j < length; j++) {
            term = fsym_ring_mul(ring, term,
                                 fsym_ring_mul(ring, step, fsym_ring_integer(ring, (slong)rate)));
            term = fsym_ring_divide(ring, term, fsym_ring_integer(ring, j));
            wave.grid[axis] = fsym_ring_add(ring, wave.grid[axis], term);
        }
    }
    size_t count = (size_t)dofs * (order + 1);
    fsym_poly *terms = FSYM_POOLED(ring->pool, fsym_poly, count);
    fsym_number *rates = fsym_numbers_new(ring->pool, FSYM_MAX_AXES);
    for (int axis = 0; axis < FSYM_MAX_AXES; axis++)
        fsym_number_set_ratio(rates + axis, (slong)wave.rates[ring->first_grid + axis], 1);
    fsym_family_convert(family, fsym_dof_wave_series(ring->pool, family->scheme, rates, order + 1),
                        count, terms);
    wave.dofs = FSYM_POOLED(ring->pool, fsym_poly, dofs);
    for (int dof = 0; dof < dofs; dof++) {
        wave.dofs[dof] = fsym_ring_zero(ring);
        for (int j = order; j >= 0; j--)
            wave.dofs[dof] = fsym_ring_add(ring, fsym_ring_mul(ring, wave.dofs[dof], step),
                                           terms[dof * (order + 1) + j]);
    }
    return wave;
}

/* The series of an entry along the wave, up to that degree. */
static fsym_poly along_wave(fsym_ring *ring, const drawn_wave *wave, fsym_poly p, slong degree)
{
    p = fsym_ring_substitute(ring, truncated(ring, p, degree), wave->variable,
                             wave->grid[FSYM_MAX_AXES]);
    for (int axis = 0; axis < FSYM_MAX_AXES; axis++) {
        int shift = ring->first_grid + axis;
        fsym_poly sum = fsym_ring_zero(ring), value = truncated(ring, wave->grid[axis], degree);
        for (slong power = fsym_ring_degree(ring, p, shift); power >= 0; power--)
            sum = fsym_ring_add(ring, truncated(ring, fsym_ring_mul(ring, sum, value), degree),
                                fsym_ring_coefficient(ring, p, shift, power));
        p = sum;
    }
    return p;
}

/* Appends the row's product with each stationary wave, at the power that the order calls for.
 * False if there is a lower one. */
static bool add_leading_terms(order_search *self, const drawn_wave *wave, int index,
                              fsym_polys *leading)
{
    fsym_ring *ring = self->ring;
    const fsym_unknown *unknowns = self->result->family->scheme->stencil.unknowns;
    slong degree = valuation(ring, pivot_of(&self->rows, index)) + self->order;
    fsym_poly by_variable[FSYM_MAX_VARIABLES];
    for (int i = 0; i < FSYM_MAX_VARIABLES; i++)
        by_variable[i] = fsym_ring_zero(ring);
    for (int col = 0; col < self->rows.size; col++) {
        fsym_poly entry = fsym_ring_echelon_row(&self->rows, index)[col];
        fsym_poly *sum = by_variable + unknowns[col].variable;
        if (entry->length)
            *sum = fsym_ring_add(ring, *sum,
                                 fsym_ring_mul(ring, along_wave(ring, wave, entry, degree),
                                               wave->dofs[unknowns[col].dof]));
    }
    for (int w = 0; w < self->wave_count; w++) {
        fsym_poly defect = fsym_ring_zero(ring);
        for (int i = 0; i < self->pde.size; i++) {
            fsym_poly amplitude = fsym_ring_evaluate(ring, self->amplitudes[w * self->pde.size + i],
                                                     ring->grid, wave->rates);
            defect = fsym_ring_add(
                ring, defect,
                fsym_ring_mul(ring, amplitude, truncated(ring, by_variable[i], degree)));
        }
        defect = fsym_chain_reduce(ring, self->chain, defect);
        if (valuation(ring, defect) < degree)
            return false;
        *leading = fsym_polys_with(ring, *leading,
                                   fsym_ring_coefficient(ring, defect, wave->variable, degree));
    }
    return true;
}

/* Spans the leading terms over random waves. A span that stopped too soon would only make the
 * locus larger. False if the order is another. */
static bool find_leading_terms(order_search *self, int length)
{
    fsym_ring *ring = self->ring;
    fsym_polys span = {0};
    bool agrees = true;
    for (bool grew = true; grew && agrees && !fsym_locus_is_void(ring, span);) {
        fsym_pool scratch = {0}, *outer = ring->pool;
        fsym_polys leading = {0};
        ring->pool = &scratch;
        drawn_wave wave = draw_wave(self, length);
        for (int i = 0; i < self->rows.rank && agrees; i++)
            agrees = add_leading_terms(self, &wave, i, &leading);
        ring->pool = outer;
        grew = false;
        for (int i = 0; i < leading.count; i++)
            grew |= fsym_span_add(ring, &span, leading.items[i]);
        fsym_pool_release(&scratch);
    }
    if (!agrees || !span.count)
        return false;
    fsym_loci_add(ring, &self->result->loci, span);
    return true;
}

static bool follow_order(order_search *self, const fsym_kernel_shape *shape)
{
    fsym_ring *ring = self->ring;
    fsym_exceptions *result = self->result;
    self->rows = fsym_ring_echelon_new(ring, self->chain, shape->matrix);
    for (int col = 0; col < self->rows.size && !ring->exhausted; col++)
        if (shape->is_zero[col])
            fsym_ring_echelon_add_unit_row(ring, &self->rows, col);
    if (self->rows.rank + result->kernel_dim != self->rows.size)
        return false;
    move_origin(ring, &self->rows);
    while (exchange_a_pivot(self))
        continue;
    slong highest = 0;
    for (int i = 0; i < self->rows.rank && !ring->exhausted; i++) {
        slong degree = valuation(ring, pivot_of(&self->rows, i));
        highest = FLINT_MAX(highest, degree);
        fsym_loci_add_vanishing(ring, &result->loci,
                                truncated(ring, pivot_of(&self->rows, i), degree));
    }
    self->order = result->usual ? result->usual->dof_order : 0;
    for (int last = result->usual ? self->order : HIGHEST_ORDER;
         self->order <= last && !ring->exhausted; self->order++)
        if (find_leading_terms(self, (int)highest + self->order + 1))
            return true;
    return false;
}

bool fsym_find_order_exceptions(fsym_exceptions *self)
{
    fsym_ring *ring = &self->family->ring;
    /* With no kernel the order is 0. A wave that lies in the kernel stays there in every limit. */
    if (!self->pde_kernel_dim || !self->kernel_dim ||
        (self->usual && self->usual->dof_order == FSYM_INFINITE))
        return true;
    fsym_kernel_shape of_scheme, of_pde;
    if (!fsym_kernel_shape_find(ring, self->chain, self->family->stiffness, &of_scheme) ||
        !fsym_kernel_shape_find(ring, self->chain, self->family->pde, &of_pde))
        return false;
    if (!of_scheme.varies && !of_pde.varies)
        return true;
    order_search search = {.result = self, .ring = ring, .chain = self->chain};
    search.pde = fsym_ring_echelon_new(
        ring, self->chain, fsym_ring_matrix_restrict(ring, self->chain, self->family->pde));
    if (search.pde.rank + self->pde_kernel_dim != search.pde.size)
        return false;
    find_amplitudes(&search);
    return follow_order(&search, &of_scheme) && !ring->exhausted;
}
