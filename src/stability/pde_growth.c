/* A plane wave obeys dq/dt + (i J.k + V k k + S) q = 0. The waves of a hyperbolic system alone do
 * not grow, so growth needs S or V, and the lengths of k that matter lie around those at which two
 * of the three terms are equally strong. */
#include "stability/pde_growth.h"

#include <float.h>
#include <fsym/cfl.h>
#include <math.h>

#include "analysis/eigenvalue_errors.h"
#include "analysis/grid.h"

typedef struct {
    const fsym_system *system;
    int size;
    double units[FSYM_MAX_VARIABLES];
} pde;

static pde pde_of(const fsym_sampler *sampler)
{
    pde self = {sampler->scheme->system, sampler->scheme->system->info.variables.count, {0}};
    for (int variable = 0; variable < self.size; variable++)
        self.units[variable] = 1;
    for (int i = 0; i < sampler->size; i++)
        self.units[sampler->scheme->details.variable_of[i]] = sampler->units[i];
    return self;
}

/* Adds a multiple of a matrix, if there is one, to `sum`, if there is one. Returns its norm. */
static double add(const pde *self, double complex factor, const fsym_number *matrix,
                  double complex *sum)
{
    double norm = 0;
    for (int at = 0; matrix && at < self->size * self->size; at++) {
        int row = at / self->size, col = at % self->size;
        double entry = fsym_number_double(matrix + at) * self->units[col] / self->units[row];
        norm = hypot(norm, entry);
        if (sum)
            sum[col * self->size + row] += factor * entry;
    }
    return norm * cabs(factor);
}

static double add_viscosity(const pde *self, const double *k, double complex *sum)
{
    double norm = 0;
    for (int a = 0; a < FSYM_MAX_AXES; a++)
        for (int b = a; b < FSYM_MAX_AXES; b++)
            norm += add(self, k[a] * k[b], self->system->viscosity[a][b], sum);
    return norm;
}

static double viscosity_of(const pde *self)
{
    return add_viscosity(self, (const double[]){1, 1, 1}, NULL);
}

double fsym_natural_step(const fsym_sampler *sampler, double cell)
{
    pde self = pde_of(sampler);
    double rate = fmax(fmax(self.system->info.max_speed, viscosity_of(&self) / cell) / cell,
                       add(&self, 1, self.system->source, NULL));
    return rate > 0 ? 1 / rate : 1;
}

typedef struct {
    fsym_eigen eigen;
    double complex *matrix;
} workspace;

static fsym_status test_wave(const pde *self, const workspace *work, const double *k, bool *grows,
                             fsym_error *error)
{
    for (int at = 0; at < self->size * self->size; at++)
        work->matrix[at] = 0;
    double scale =
        add(self, 1, self->system->source, work->matrix) + add_viscosity(self, k, work->matrix);
    for (int axis = 0; axis < self->system->info.dimension; axis++)
        scale += add(self, I * k[axis], self->system->jacobian[axis], work->matrix);
    double errors[FSYM_MAX_VARIABLES];
    FSYM_TRY(fsym_eigen_with_vectors(&work->eigen, work->matrix, error));
    fsym_eigenvalues_regroup(&work->eigen, scale, 8 * DBL_EPSILON * scale, errors);
    for (int i = 0; i < self->size; i++)
        *grows |= creal(work->eigen.values[i]) < -8 * errors[i];
    return FSYM_OK;
}

/* The directions are those of the whole vectors with entries from -2 to 2, with k = 0 among them.
 */
static fsym_status test_lengths(const pde *self, const workspace *work, double middle, bool *grows,
                                fsym_error *error)
{
    enum { SIDE = 5, OCTAVES = 10 };
    fsym_grid directions = {self->system->info.dimension, {SIDE, SIDE, SIDE}};
    for (int octave = -OCTAVES; octave <= OCTAVES && isnormal(middle); octave++)
        for (size_t number = 0; 2 * number < fsym_grid_size(&directions) && !*grows; number++) {
            int index[FSYM_MAX_AXES];
            double k[FSYM_MAX_AXES] = {0};
            fsym_grid_index(&directions, number, index);
            for (int axis = 0; axis < directions.axes; axis++)
                k[axis] = ldexp(middle, octave) * (index[axis] - 2);
            FSYM_TRY(test_wave(self, work, k, grows, error));
        }
    return FSYM_OK;
}

fsym_status fsym_find_pde_growth(const fsym_sampler *sampler, bool *grows, fsym_error *error)
{
    pde self = pde_of(sampler);
    double speed = self.system->info.max_speed, viscosity = viscosity_of(&self),
           source = add(&self, 1, self.system->source, NULL);
    const double lengths[] = {source / speed, speed / viscosity, sqrt(source / viscosity),
                              source + viscosity > 0 ? 1 / fsym_number_double(sampler->dx) : 0};
    fsym_arena arena = {0};
    workspace work = {fsym_eigen_new(&arena, self.size),
                      FSYM_NEW_MATRIX(&arena, double complex, self.size, self.size)};
    fsym_status status = arena.failed ? FSYM_OUT_OF_MEMORY(error) : FSYM_OK;
    *grows = false;
    for (size_t i = 0; i < sizeof lengths / sizeof *lengths && status == FSYM_OK; i++)
        status = test_lengths(&self, &work, lengths[i], grows, error);
    fsym_arena_release(&arena);
    return status;
}

fsym_status fsym_pde_grows(const fsym_scheme *scheme, bool *grows, fsym_error *error)
{
    fsym_arena arena = {0};
    fsym_sampler sampler;
    fsym_status status = fsym_sampler_init(&sampler, &arena, scheme, scheme->dx, true, error);
    if (status == FSYM_OK)
        status = fsym_find_pde_growth(&sampler, grows, error);
    fsym_arena_release(&arena);
    return status;
}
