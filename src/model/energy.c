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
