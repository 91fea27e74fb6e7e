/* The distance from q(z) to ker E(z) has the order of the least valuation of r q, over rows r that
 * span the row space of E and are still independent at z = 0.
 *
 * Such rows are y(z) E(z) / z^j. In round j every waiting y has y E = O(z^j). Its coefficient of
 * z^j is reduced by the rows found so far; if something is left, that is a new row, and otherwise y
 * waits for the next round. Each y is a polynomial, so nothing is truncated, and the rounds end
 * when the rows number the rank, which a random point gives. */
#include <string.h>

#include "base/parallel.h"
#include "exact/generic.h"
#include "exact/series.h"

/* The DOFs on elements are expanded in exact arithmetic, which is far slower. */
enum { LONGEST_SERIES = 1024, LONGEST_ON_ELEMENTS = 64 };

typedef struct {
    int valuation;     /* j, which is also the degree of y */
    ulong *multiplier; /* y[power * size + row] */
    ulong *leading;    /* the coefficient of z^j in y E, which is 1 at `pivot` */
    int pivot;
} saturated_row;

typedef struct {
    fsym_pool pool;
    const fsym_context *context;
    int number; /* of the draw */
    const fsym_scheme *scheme;
    fsym_draw draw;
    fsym_residue_symbol symbol;
    ulong kappa[FSYM_MAX_AXES];
    fsym_series series;
    int found, waiting_count;
    saturated_row *rows;
    ulong **waiting;
} saturation;

/* Two draws are the rule. */
static void report(const saturation *self, double share)
{
    fsym_context_report(self->context, (self->number + share) / 2);
}

static void lengthen(saturation *self, int length)
{
    self->series = fsym_series_new(&self->pool, self->scheme, &self->symbol, self->kappa, length);
}

/* Reduces y in round j; true if it has become a row. */
static bool reduce(saturation *self, ulong *y, int round, ulong *leading)
{
    nmod_t field = self->symbol.field;
    int size = self->symbol.size, pivot = 0;
    fsym_series_row_product(&self->series, y, round, leading);
    for (const saturated_row *row = self->rows; row < self->rows + self->found; row++) {
        ulong factor = nmod_neg(leading[row->pivot], field);
        if (!factor)
            continue;
        _nmod_vec_scalar_addmul_nmod(leading + row->pivot, row->leading + row->pivot,
                                     size - row->pivot, factor, field);
        _nmod_vec_scalar_addmul_nmod(y + (round - row->valuation) * size, row->multiplier,
                                     (row->valuation + 1) * size, factor, field);
    }
    while (pivot < size && !leading[pivot])
        pivot++;
    if (pivot == size)
        return false;
    ulong inverse = nmod_inv(leading[pivot], field);
    saturated_row row = {round, FSYM_POOLED(&self->pool, ulong, (round + 1) * size),
                         FSYM_POOLED(&self->pool, ulong, size), pivot};
    _nmod_vec_scalar_mul_nmod(row.multiplier, y, (round + 1) * size, inverse, field);
    _nmod_vec_scalar_mul_nmod(row.leading, leading, size, inverse, field);
    self->rows[self->found++] = row;
    return true;
}

/* Round 0 takes the rows of E themselves. Of those left over, only the ones that add to the rank
 * at a random point wait: the others would be reduced for ever. */
static void first_round(saturation *self)
{
    int size = self->symbol.size, left_over = 0;
    fsym_pool scratch = {0};
    int *order = FSYM_POOLED(&scratch, int, size);
    ulong *leading = FSYM_POOLED(&scratch, ulong, size);
    ulong *multipliers = FSYM_POOLED(&scratch, ulong, (size_t)size * size);
    for (int row = 0; row < size; row++) {
        multipliers[(size_t)row * size + row] = 1;
        bool found = reduce(self, multipliers + (size_t)row * size, 0, leading);
        order[found ? self->found - 1 : size - ++left_over] = row;
        report(self, 0.3 * row / size);
    }
    fsym_residue_point point = fsym_residue_point_draw(&self->symbol, &self->draw);
    nmod_mat_struct *matrix = fsym_residue_symbol_at(&scratch, &self->symbol, &point);
    nmod_mat_struct *ordered = fsym_pool_residue_matrix(&scratch, size, size, self->draw.field.n);
    for (int i = 0; i < size; i++)
        for (int col = 0; col < size; col++)
            nmod_mat_entry(ordered, col, i) = nmod_mat_entry(matrix, order[i], col);
    bool *dependent = FSYM_POOLED(&scratch, bool, size);
    fsym_residue_free_columns(ordered, dependent);
    for (int i = self->found; i < size; i++)
        if (!dependent[i]) {
            ulong *y = self->waiting[self->waiting_count++] = _nmod_vec_init(size);
            _nmod_vec_set(y, multipliers + (size_t)order[i] * size, size);
        }
    fsym_pool_release(&scratch);
}

/* Returns the number of rounds, or 0 if they did not end. */
static int later_rounds(saturation *self)
{
    size_t size = self->symbol.size;
    ulong *leading = FSYM_POOLED(&self->pool, ulong, size);
    int round = 1, at_first = self->waiting_count;
    for (; self->waiting_count > 0 && round < LONGEST_SERIES; round++) {
        if (round >= self->series.length)
            lengthen(self, 2 * round);
        int kept = 0;
        for (int i = 0; i < self->waiting_count; i++) {
            ulong *y = flint_realloc(self->waiting[i], (round + 1) * size * sizeof *y);
            _nmod_vec_zero(y + round * size, (slong)size);
            if (reduce(self, y, round, leading))
                _nmod_vec_clear(y);
            else
                self->waiting[kept++] = y;
        }
        self->waiting_count = kept;
        report(self, 1 - 0.5 * kept / at_first);
    }
    for (int i = 0; i < self->waiting_count; i++)
        _nmod_vec_clear(self->waiting[i]);
    return self->waiting_count ? 0 : round;
}

static bool some_row_has_term(const saturation *self, const ulong *defect, int power)
{
    nmod_t field = self->symbol.field;
    size_t size = self->symbol.size;
    for (const saturated_row *row = self->rows; row < self->rows + self->found; row++) {
        ulong sum = 0;
        for (size_t j = 0; j <= (size_t)row->valuation; j++)
            for (size_t i = 0; i < size; i++) {
                ulong term = defect[(row->valuation + power - j) * size + i];
                sum = nmod_add(sum, nmod_mul(row->multiplier[j * size + i], term, field), field);
            }
        if (sum)
            return true;
    }
    return false;
}

static int order_of_wave(saturation *self, const ulong *amplitudes, int rounds)
{
    if (fsym_series_defect_is_zero(&self->series, amplitudes, &self->draw))
        return FSYM_INFINITE;
    int power = 0,
        longest = self->scheme->stencil.dofs->element ? LONGEST_ON_ELEMENTS : LONGEST_SERIES;
    for (int tried = self->scheme->info.design_order + 3; tried <= longest; tried *= 2) {
        lengthen(self, rounds + tried);
        const ulong *defect = fsym_series_defect(&self->pool, &self->series, amplitudes);
        for (; power < tried; power++)
            if (some_row_has_term(self, defect, power))
                return power;
    }
    return FSYM_UNDECIDED;
}

/* Returns the dimension of the kernel of the PDE's symbol, and a random element of it. That has the
 * worst order, as an order can only improve by cancellation. */
static int draw_stationary_wave(saturation *self, ulong *amplitudes)
{
    const fsym_system *system = self->scheme->system;
    nmod_t field = self->draw.field;
    int size = system->info.variables.count;
    nmod_mat_struct *matrix = fsym_pool_residue_matrix(&self->pool, size, size, field.n);
    nmod_mat_struct *kernel = fsym_pool_residue_matrix(&self->pool, size, size, field.n);
    for (int at = 0; at < size * size; at++) {
        ulong sum = fsym_draw_residue(&self->draw, system->source + at);
        for (int axis = 0; axis < system->info.dimension; axis++) {
            ulong entry = fsym_draw_residue(&self->draw, system->jacobian[axis] + at);
            for (int other = axis; other < system->info.dimension; other++)
                if (system->viscosity[axis][other]) {
                    ulong viscous =
                        fsym_draw_residue(&self->draw, system->viscosity[axis][other] + at);
                    entry = nmod_sub(entry, nmod_mul(self->kappa[other], viscous, field), field);
                }
            sum = nmod_add(sum, nmod_mul(self->kappa[axis], entry, field), field);
        }
        nmod_mat_entry(matrix, at / size, at % size) = sum;
    }
    int dimension = (int)nmod_mat_nullspace(kernel, matrix);
    for (int col = 0; col < dimension; col++) {
        ulong weight = fsym_draw_next(&self->draw);
        for (int i = 0; i < size; i++)
            amplitudes[i] = nmod_add(
                amplitudes[i], nmod_mul(weight, nmod_mat_entry(kernel, i, col), field), field);
    }
    return dimension;
}

static fsym_generic one_draw(const fsym_context *context, const fsym_scheme *scheme, int number)
{
    saturation self = {.context = context,
                       .number = number,
                       .scheme = scheme,
                       .draw = fsym_draw_start(scheme->field, number, NULL)};
    int size = scheme->info.size;
    self.symbol = fsym_residue_symbol_new(&self.pool, scheme, &self.draw);
    for (int axis = 0; axis < FSYM_MAX_AXES; axis++)
        self.kappa[axis] = fsym_draw_next(&self.draw);
    ulong amplitudes[FSYM_MAX_VARIABLES] = {0};
    fsym_generic result = {.pde_kernel_dim = draw_stationary_wave(&self, amplitudes)};
    if (result.pde_kernel_dim == 0) {
        fsym_residue_point point = fsym_residue_point_draw(&self.symbol, &self.draw);
        result.kernel_dim =
            size - (int)nmod_mat_rank(fsym_residue_symbol_at(&self.pool, &self.symbol, &point));
        result.dof_order = FSYM_NONE;
    } else {
        self.rows = FSYM_POOLED(&self.pool, saturated_row, size);
        self.waiting = FSYM_POOLED(&self.pool, ulong *, size);
        lengthen(&self, 8);
        first_round(&self);
        result.kernel_dim = size - self.found - self.waiting_count;
        int rounds = later_rounds(&self);
        result.dof_order = rounds ? order_of_wave(&self, amplitudes, rounds) : FSYM_UNDECIDED;
    }
    fsym_pool_release(&self.pool);
    return result;
}

fsym_generic fsym_generic_exact(const fsym_context *context, const fsym_scheme *scheme)
{
    fsym_generic previous = one_draw(context, scheme, 0);
    for (int number = 1; number < FSYM_MOST_DRAWS; number++) {
        fsym_generic next = one_draw(context, scheme, number);
        if (memcmp(&next, &previous, sizeof next) == 0)
            return next;
        previous = next;
    }
    return (fsym_generic){FSYM_UNDECIDED, FSYM_UNDECIDED, FSYM_UNDECIDED};
}
