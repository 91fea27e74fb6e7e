#include "analysis/sampler.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "reader/real.h"

typedef double block_sizes[FSYM_MAX_VARIABLES][FSYM_MAX_VARIABLES];

static double spacing_factor(const fsym_sampler *self, const fsym_monomial *monomial)
{
    double factor = 1, dx = fsym_number_double(self->dx);
    for (int axis = 0; axis < self->axes; axis++)
        factor *=
            pow(dx * fsym_number_double(self->scheme->aspect + axis), monomial->spacing[axis]);
    return factor;
}

static void measure_blocks(const fsym_sampler *self, block_sizes sizes)
{
    const fsym_stencil *stencil = &self->scheme->stencil;
    for (int t = 0; t < stencil->term_count; t++) {
        const fsym_term *term = stencil->terms + t;
        double factor = spacing_factor(self, &term->monomial);
        for (const fsym_entry *e = term->system.entries;
             e < term->system.entries + term->system.count; e++)
            sizes[e->row][e->col] =
                fmax(sizes[e->row][e->col], fabs(factor * fsym_number_double(e->value)));
    }
}

/* Osborne's iteration. A variable that only acts or is only acted on is brought to the size of the
 * wave speeds instead. */
static void balance(const fsym_sampler *self, double *units)
{
    enum { MOST_SWEEPS = 100 };
    const fsym_system_info *system = &self->scheme->system->info;
    int count = system->variables.count;
    double natural = system->max_speed / fsym_number_double(self->dx);
    block_sizes sizes = {{0}};
    measure_blocks(self, sizes);
    bool changed = true;
    for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
        changed = false;
        for (int i = 0; i < count; i++) {
            double row = 0, col = 0;
            for (int j = 0; j < count; j++) {
                row = fmax(row, i == j ? 0 : sizes[i][j] * (units[j] / units[i]));
                col = fmax(col, i == j ? 0 : sizes[j][i] * (units[i] / units[j]));
            }
            double factor = row > 0 && col > 0 ? sqrt(row / col)
                            : row > 0          ? row / natural
                                               : natural / col;
            if (isnormal(factor) && (factor > 3 || factor < 1.0 / 3)) {
                units[i] *= exp2(rint(log2(factor)));
                changed = true;
            }
        }
    }
}

/* Adds the term to `sums`, and its magnitudes to `sizes`. */
static void add_term(const fsym_sampler *self, const fsym_term *term, double *sums, double *sizes)
{
    const fsym_stencil *stencil = &self->scheme->stencil;
    double factor = spacing_factor(self, &term->monomial);
    double outer[FSYM_MAX_VARIABLES * FSYM_MAX_VARIABLES];
    for (int i = 0; i < term->system.count; i++)
        outer[i] = factor * fsym_number_double(term->system.entries[i].value);
    for (const fsym_entry *cell = term->cell.entries; cell < term->cell.entries + term->cell.count;
         cell++) {
        double norms = (double)fsym_dof_norm(stencil->dofs + cell->col) /
                       fsym_dof_norm(stencil->dofs + cell->row);
        double inner = fsym_number_double(cell->value) * sqrt(norms);
        for (int i = 0; i < term->system.count; i++) {
            int row = term->system.entries[i].row * stencil->dof_count + cell->row;
            int col = term->system.entries[i].col * stencil->dof_count + cell->col;
            double value = outer[i] * (self->units[col] / self->units[row]) * inner;
            sums[col * self->size + row] += value;
            sizes[col * self->size + row] += fabs(value);
        }
    }
}

/* Moves the entries out of `sums`. */
static void compress(fsym_arena *arena, double *sums, int count, fsym_shift_part *part)
{
    size_t nonzeros = 0;
    for (int at = 0; at < count; at++)
        nonzeros += sums[at] != 0;
    part->places = FSYM_NEW(arena, int, nonzeros);
    part->values = FSYM_NEW(arena, double, nonzeros);
    for (int at = 0; at < count && !arena->failed; at++)
        if (sums[at] != 0) {
            part->places[part->count] = at;
            part->values[part->count++] = sums[at];
            sums[at] = 0;
        }
}

static void gather_parts(fsym_sampler *self, fsym_arena *arena, double *sums, double *sizes,
                         bool *taken)
{
    const fsym_stencil *stencil = &self->scheme->stencil;
    int count = self->size * self->size;
    for (int first = 0; first < stencil->term_count; first++) {
        if (taken[first])
            continue;
        fsym_shift_part *part = self->parts + self->part_count++;
        memcpy(part->shift, stencil->terms[first].monomial.shift, sizeof part->shift);
        for (int t = first; t < stencil->term_count; t++)
            if (memcmp(part->shift, stencil->terms[t].monomial.shift, sizeof part->shift) == 0) {
                add_term(self, stencil->terms + t, sums, sizes);
                taken[t] = true;
            }
        compress(arena, sums, count, part);
    }
    for (int at = 0; at < count; at++)
        if (sizes[at] != 0)
            self->scale = hypot(self->scale, sizes[at]);
    self->noise = (3 + self->scheme->reach) * DBL_EPSILON * self->scale;
}

fsym_status fsym_sampler_init(fsym_sampler *sampler, fsym_arena *arena, const fsym_scheme *scheme,
                              const fsym_number *dx, bool balanced, fsym_error *error)
{
    int size = scheme->info.size;
    *sampler =
        (fsym_sampler){.scheme = scheme, .dx = dx, .size = size, .axes = scheme->info.dimension};
    sampler->parts = FSYM_NEW(arena, fsym_shift_part, scheme->stencil.term_count);
    sampler->units = FSYM_NEW(arena, double, size);
    fsym_arena scratch = {0};
    double *sums = FSYM_NEW(&scratch, double, (size_t)(size * size));
    double *sizes = FSYM_NEW(&scratch, double, (size_t)(size * size));
    bool *taken = FSYM_NEW(&scratch, bool, scheme->stencil.term_count);
    bool room = !scratch.failed && !arena->failed;
    if (room) {
        double units[FSYM_MAX_VARIABLES];
        for (int i = 0; i < FSYM_MAX_VARIABLES; i++)
            units[i] = 1;
        if (balanced)
            balance(sampler, units);
        sampler->smallest_unit = INFINITY;
        for (int i = 0; i < size; i++) {
            sampler->units[i] = units[i / scheme->stencil.dof_count];
            sampler->largest_unit = fmax(sampler->largest_unit, sampler->units[i]);
            sampler->smallest_unit = fmin(sampler->smallest_unit, sampler->units[i]);
        }
        gather_parts(sampler, arena, sums, sizes, taken);
    }
    fsym_arena_release(&scratch);
    if (!room || arena->failed)
        return FSYM_OUT_OF_MEMORY(error);
    if (!(sampler->scale < 1e250) || (sampler->scale < 1e-250 && scheme->stencil.term_count > 0))
        return FSYM_REFUSE(error, "at dx = %g the symbol leaves the range of double precision",
                           fsym_number_double(dx));
    return FSYM_OK;
}

void fsym_sample(const fsym_sampler *sampler, const double complex *t, double complex *matrix)
{
    memset(matrix, 0, (size_t)sampler->size * sampler->size * sizeof *matrix);
    for (const fsym_shift_part *part = sampler->parts; part < sampler->parts + sampler->part_count;
         part++) {
        double complex phase = 1;
        for (int axis = 0; axis < sampler->axes; axis++)
            for (int step = abs(part->shift[axis]); step > 0; step--)
                phase *= part->shift[axis] > 0 ? t[axis] : conj(t[axis]);
        for (size_t i = 0; i < part->count; i++)
            matrix[part->places[i]] += part->values[i] * phase;
    }
}

double complex fsym_generic_shift(int axis)
{
    return cexp(I * (double[]){2.3, 1.9, 2.6}[axis]);
}

void fsym_shifts_at(const fsym_point *point, int axes, double complex *t)
{
    enum { BITS = 1024 }; /* enough for any angle in range */
    fsym_pool pool = {0};
    fsym_number *sine = fsym_numbers_new(&pool, 2), *cosine = sine + 1;
    sine->rational = cosine->rational = false;
    for (int axis = 0; axis < axes; axis++) {
        fsym_number_ball(&sine->ball, point->theta[axis], BITS);
        arb_sin_cos(&sine->ball, &cosine->ball, &sine->ball, BITS);
        t[axis] = fsym_complex_of(fsym_number_double(cosine), fsym_number_double(sine));
    }
    fsym_pool_release(&pool);
}

fsym_status fsym_point_read(fsym_pool *pool, const fsym_scheme *scheme, const fsym_real *theta,
                            fsym_point *point, fsym_error *error)
{
    fsym_number *angles = fsym_numbers_new(pool, FSYM_MAX_AXES);
    *point = (fsym_point){.dx = scheme->dx};
    for (int axis = 0; axis < scheme->info.dimension; axis++) {
        FSYM_TRY(fsym_real_read(theta[axis], "angle", angles + axis, error));
        point->theta[axis] = angles + axis;
    }
    return FSYM_OK;
}
