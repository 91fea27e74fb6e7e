/* A mode is physical if its eigenvector is the one nearest to the DOFs of an eigenvector of the
 * PDE. Equal eigenvalues have no eigenvectors of their own, so they are judged together. */
#include <fsym/spectrum.h>

#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "analysis/eigenvalue_errors.h"
#include "analysis/sampler.h"
#include "analysis/scratch.h"
#include "base/linalg.h"
#include "exact/ball_symbol.h"

typedef struct {
    fsym_sampler sampler;
    fsym_eigen discrete, exact;
    double *errors, exact_errors[FSYM_MAX_VARIABLES]; /* of the eigenvalues */
    double complex *waves;                            /* the DOFs of the PDE's eigenvectors */
    int *leaders;     /* for each mode, the first with the same eigenvalue */
    double *overlaps; /* [wave * size + leader] */
} spectrum;

static double complex inner_product(const double complex *a, const double complex *b, int size)
{
    double complex sum = 0;
    for (int i = 0; i < size; i++)
        sum += conj(a[i]) * b[i];
    return sum;
}

/* The PDE's eigenvectors, in the sampler's units, and their DOFs. */
static fsym_status find_waves(fsym_pool *pool, spectrum *self, const fsym_point *point,
                              double complex *matrix, fsym_error *error)
{
    const fsym_scheme *scheme = self->sampler.scheme;
    int count = self->exact.size, dofs = scheme->stencil.dof_count;
    fsym_number *wave = fsym_numbers_new(pool, FSYM_MAX_AXES);
    for (int axis = 0; axis < scheme->info.dimension; axis++) {
        fsym_number_div(wave + axis, point->theta[axis], scheme->dx);
        fsym_number_div(wave + axis, wave + axis, scheme->aspect + axis);
    }
    fsym_ball_midpoints(fsym_ball_pde_symbol(pool, scheme->system, wave), 0, matrix);
    for (int at = 0; at < count * count; at++)
        matrix[at] *=
            self->sampler.units[at / count * dofs] / self->sampler.units[at % count * dofs];
    double scale = 0;
    for (int at = 0; at < count * count; at++)
        scale = hypot(scale, cabs(matrix[at]));
    FSYM_TRY(fsym_eigen_with_vectors(&self->exact, matrix, error));
    fsym_eigenvalues_regroup(&self->exact, scale, 8 * DBL_EPSILON * scale, self->exact_errors);
    const acb_mat_struct *amplitudes = fsym_ball_matrix_of(pool, self->exact.right, count, count);
    fsym_ball_midpoints(fsym_ball_dof_hat(pool, scheme, point, amplitudes, 128), 0, self->waves);
    return FSYM_OK;
}

/* Makes the eigenvectors of each eigenvalue orthonormal, and sums each wave's squares along them.
 */
static void measure_overlaps(spectrum *self)
{
    int size = self->sampler.size;
    const double complex *values = self->discrete.values;
    for (int mode = 0; mode < size; mode++) {
        double complex *vector = self->discrete.right + (size_t)mode * size;
        int first = 0;
        while (cabs(values[first] - values[mode]) > 1e3 * self->sampler.noise)
            first++;
        int leader = self->leaders[mode] = first == mode ? mode : self->leaders[first];
        for (int other = leader; other < mode; other++) {
            const double complex *earlier = self->discrete.right + (size_t)other * size;
            double complex along =
                self->leaders[other] == leader ? inner_product(earlier, vector, size) : 0;
            for (int i = 0; i < size && along != 0; i++)
                vector[i] -= along * earlier[i];
        }
        double length = sqrt(creal(inner_product(vector, vector, size)));
        for (int i = 0; i < size; i++)
            vector[i] = length > 1e-10 ? vector[i] / length : 0;
        for (int wave = 0; wave < self->exact.size; wave++)
            self->overlaps[wave * size + leader] +=
                fsym_squared(inner_product(vector, self->waves + (size_t)wave * size, size));
    }
}

static int branch_of(const fsym_eigen *exact, int wave)
{
    int below = 0;
    for (int other = 0; other < exact->size; other++) {
        double difference = cimag(exact->values[other]) - cimag(exact->values[wave]);
        below += difference < 0 || (difference == 0 && other < wave);
    }
    return below;
}

/* Round-off must not be read as damping, growth or motion. */
static fsym_complex without_noise(double complex z, double noise)
{
    return (fsym_complex){fabs(creal(z)) > noise ? creal(z) : 0,
                          fabs(cimag(z)) > noise ? cimag(z) : 0};
}

/* Pairs waves and modes off, the closest pair first. */
static void pick_physical(const spectrum *self, fsym_mode *modes)
{
    int size = self->sampler.size, count = self->exact.size;
    bool paired[FSYM_MAX_VARIABLES] = {false};
    for (int round = 0; round < count; round++) {
        int best_wave = 0, best_mode = 0;
        double best = -1;
        for (int wave = 0; wave < count; wave++)
            for (int mode = 0; mode < size && !paired[wave]; mode++) {
                double overlap = self->overlaps[wave * size + self->leaders[mode]];
                if (modes[mode].branch < 0 && overlap > best) {
                    best = overlap;
                    best_wave = wave;
                    best_mode = mode;
                }
            }
        paired[best_wave] = true;
        modes[best_mode].branch = branch_of(&self->exact, best_wave);
        modes[best_mode].exact =
            without_noise(self->exact.values[best_wave], self->exact_errors[best_wave]);
    }
}

static int by_frequency(const void *first, const void *second)
{
    const fsym_mode *a = first, *b = second;
    if (a->value.im != b->value.im)
        return a->value.im < b->value.im ? -1 : 1;
    if (a->value.re != b->value.re)
        return a->value.re < b->value.re ? -1 : 1;
    return b->branch - a->branch;
}

static fsym_status find_spectrum(fsym_scratch *scratch, const fsym_scheme *scheme,
                                 const fsym_real *theta, fsym_mode *modes, fsym_error *error)
{
    fsym_arena *arena = &scratch->arena;
    int size = scheme->info.size, count = scheme->system->info.variables.count;
    spectrum self = {.discrete = fsym_eigen_new(arena, size)};
    self.exact = fsym_eigen_new(arena, count);
    self.waves = FSYM_NEW(arena, double complex, (size_t)(size * count));
    self.errors = FSYM_NEW(arena, double, size);
    self.leaders = FSYM_NEW(arena, int, size);
    self.overlaps = FSYM_NEW(arena, double, (size_t)(size * count));
    double complex t[FSYM_MAX_AXES], *matrix = FSYM_NEW_MATRIX(arena, double complex, size, size);
    fsym_point point;
    FSYM_TRY(fsym_point_read(&scratch->pool, scheme, theta, &point, error));
    FSYM_TRY(fsym_sampler_init(&self.sampler, arena, scheme, scheme->dx, true, error));
    FSYM_TRY(find_waves(&scratch->pool, &self, &point, matrix, error));
    fsym_shifts_at(&point, self.sampler.axes, t);
    fsym_sample(&self.sampler, t, matrix);
    FSYM_TRY(fsym_eigen_with_vectors(&self.discrete, matrix, error));
    fsym_eigenvalues_regroup(&self.discrete, self.sampler.scale, self.sampler.noise, self.errors);
    for (int i = 0; i < size; i++)
        modes[i] = (fsym_mode){.value = without_noise(self.discrete.values[i], self.errors[i]),
                               .branch = -1,
                               .roundoff = self.errors[i]};
    measure_overlaps(&self);
    pick_physical(&self, modes);
    qsort(modes, size, sizeof *modes, by_frequency);
    return FSYM_OK;
}

fsym_status fsym_spectrum_at(const fsym_scheme *scheme, const fsym_real *theta, fsym_mode *modes,
                             fsym_error *error)
{
    fsym_scratch scratch = {0};
    return fsym_scratch_finish(&scratch, find_spectrum(&scratch, scheme, theta, modes, error));
}
