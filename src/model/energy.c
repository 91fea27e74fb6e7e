#include "model/energy.h"

#include "model/symmetriser.h"

/* W A + sign (W A)^T. */
static fsym_number *weighted_part(fsym_pool *pool, const fsym_number *weights,
                                  const fsym_number *matrix, int size, int sign)
{
    fsym_number *part = fsym_numbers_new(pool, (size_t)size * size);
    for (int row = 0; row < size; row++)
        for (int k = 0; k < size; k++) {
            const fsym_number *weight = weights + row * size + k;
            for (int col = 0; col < size && fsym_number_sign(weight) != 0; col++) {
                fsym_number_addmul(part + row * size + col, weight, matrix + k * size + col);
                (sign > 0 ? fsym_number_addmul : fsym_number_submul)(
                    part + col * size + row, weight, matrix + k * size + col);
            }
        }
    return part;
}

/* Destroys the symmetric matrix. A zero pivot needs a zero row. */
static bool is_semidefinite(fsym_pool *pool, fsym_number *matrix, int size)
{
    fsym_number *factor = fsym_numbers_new(pool, 1);
    for (int k = 0; k < size; k++) {
        const fsym_number *pivot_row = matrix + k * size;
        int sign = fsym_number_sign(pivot_row + k);
        if (sign < 0)
            return false;
        for (int row = k + 1; row < size; row++) {
            if (fsym_number_sign(pivot_row + row) == 0)
                continue;
            if (sign == 0)
                return false;
            fsym_number_div(factor, pivot_row + row, pivot_row + k);
            for (int col = row; col < size; col++)
                fsym_number_submul(matrix + row * size + col, factor, pivot_row + col);
        }
    }
    return true;
}

static bool is_symmetriser(fsym_pool *pool, const fsym_system *system, const fsym_number *weights)
{
    int size = system->info.variables.count;
    for (int axis = 0; axis < system->info.dimension; axis++) {
        const fsym_number *skew = weighted_part(pool, weights, system->jacobian[axis], size, -1);
        for (int at = 0; at < size * size; at++)
            if (fsym_number_sign(skew + at) != 0)
                return false;
    }
    fsym_number *pivots = fsym_numbers_new(pool, (size_t)size * size);
    for (int at = 0; at < size * size; at++)
        fsym_number_set(pivots + at, weights + at);
    bool is_definite = is_semidefinite(pool, pivots, size);
    for (int k = 0; k < size; k++)
        is_definite &= fsym_number_sign(pivots + k * size + k) > 0;
    return is_definite;
}

bool fsym_dg_has_energy_estimate(const fsym_system *system, const fsym_number *const *diffusion)
{
    int size = system->info.variables.count;
    fsym_pool pool = {0};
    const fsym_number *weights = fsym_diagonal_weights(&pool, system);
    bool holds = is_symmetriser(&pool, system, weights);
    if (!holds) {
        weights = fsym_full_weights(&pool, system);
        holds = weights && is_symmetriser(&pool, system, weights);
    }
    holds = holds &&
            is_semidefinite(&pool, weighted_part(&pool, weights, system->source, size, 1), size);
    for (; holds && *diffusion; diffusion++)
        holds = is_semidefinite(&pool, weighted_part(&pool, weights, *diffusion, size, 1), size);
    fsym_pool_release(&pool);
    return holds;
}

/* A term of the stencil in W A + (W A)^H. */
typedef struct {
    fsym_monomial key; /* its shift, and its power of dx with the other sizes taken in */
    fsym_number *matrix;
} hermitian_part;

typedef struct {
    fsym_pool pool;
    int size, count;
    hermitian_part *parts;
} hermitian_sum;

static fsym_number *part_of(hermitian_sum *sum, fsym_monomial key)
{
    for (int i = 0; i < sum->count; i++)
        if (fsym_monomial_compare(&sum->parts[i].key, &key) == 0)
            return sum->parts[i].matrix;
    sum->parts = fsym_pool_grow(&sum->pool, sum->parts, sum->count, sizeof(hermitian_part));
    sum->parts[sum->count] =
        (hermitian_part){key, fsym_numbers_new(&sum->pool, (size_t)sum->size * sum->size)};
    return sum->parts[sum->count++].matrix;
}

/* The part without a shift gets the whole sum at t = 1, and the others their coefficient of 1 -
 * t^s. */
static void add_entry(hermitian_sum *sum, fsym_monomial key, int row, int col,
                      const fsym_number *value)
{
    for (int side = 0; side < 2; side++) {
        int at = side ? col * sum->size + row : row * sum->size + col;
        fsym_number *total = part_of(sum, (fsym_monomial){.spacing = {key.spacing[0]}}) + at;
        fsym_number *own = part_of(sum, key) + at;
        fsym_number_add(total, total, value);
        if (own != total)
            fsym_number_sub(own, own, value);
        for (int axis = 0; axis < FSYM_MAX_AXES; axis++)
            key.shift[axis] = -key.shift[axis];
    }
}

static void gather_parts(hermitian_sum *sum, const fsym_system *system, const fsym_stencil *stencil,
                         const fsym_number *aspect)
{
    const fsym_number *weights = fsym_diagonal_weights(&sum->pool, system);
    const fsym_laurent *entries = fsym_operator_entries(&sum->pool, &stencil->stiffness, sum->size);
    fsym_number *value = fsym_numbers_new(&sum->pool, 2), *power = value + 1;
    for (int at = 0; at < sum->size * sum->size; at++)
        for (int i = 0, row = at / sum->size; i < entries[at].count; i++) {
            fsym_monomial key = entries[at].monomials[i];
            fsym_number_mul(value, entries[at].coefficients + i,
                            weights + stencil->unknowns[row].variable *
                                          (system->info.variables.count + 1));
            for (int axis = 1; axis < FSYM_MAX_AXES; axis++) {
                fsym_number_set_ratio(power, key.spacing[axis], 1);
                fsym_number_pow(power, aspect + axis, power);
                fsym_number_mul(value, value, power);
                key.spacing[0] += key.spacing[axis];
                key.spacing[axis] = 0;
            }
            add_entry(sum, key, row, at % sum->size, value);
        }
}

/* The Hermitian part is H(1) plus a matrix times 1 - t^s for each shift s. If that matrix is
 * symmetric, the shifts s and -s together make it a multiple of 1 - cos, which is not negative. */
bool fsym_stencil_has_energy_estimate(const fsym_system *system, const fsym_stencil *stencil,
                                      const fsym_number *aspect)
{
    enum { MOST_ENTRIES = 100000 }; /* of all the parts; a larger scheme is left to the search */
    int size = stencil->size;
    if (stencil->discrete || stencil->mass.count ||
        (double)stencil->stiffness.count * size * size > MOST_ENTRIES)
        return false;
    hermitian_sum sum = {.size = size};
    gather_parts(&sum, system, stencil, aspect);
    fsym_number *gap = fsym_numbers_new(&sum.pool, 1);
    bool holds = true;
    for (int i = 0; holds && i < sum.count; i++) {
        fsym_number *matrix = sum.parts[i].matrix;
        for (int at = 0; holds && at < size * size; at++) {
            fsym_number_sub(gap, matrix + at, matrix + at % size * size + at / size);
            holds = fsym_number_sign(gap) == 0;
        }
        holds = holds && is_semidefinite(&sum.pool, matrix, size);
    }
    fsym_pool_release(&sum.pool);
    return holds;
}
