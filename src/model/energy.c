#include "model/energy.h"

/* Gives `known` the weight 1 if it has none, and passes weights on through the Jacobians. */
static void spread_weights(const fsym_system *system, fsym_number *weights, int known)
{
    int size = system->info.variables.count;
    if (fsym_number_sign(weights + known) == 0)
        fsym_number_set_ratio(weights + known, 1, 1);
    for (int axis = 0; axis < system->info.dimension; axis++)
        for (int other = 0; other < size; other++) {
            const fsym_number *there = system->jacobian[axis] + known * size + other;
            const fsym_number *back = system->jacobian[axis] + other * size + known;
            if (fsym_number_sign(weights + other) != 0 ||
                fsym_number_sign(there) * fsym_number_sign(back) <= 0)
                continue;
            fsym_number_div(weights + other, there, back);
            fsym_number_mul(weights + other, weights + other, weights + known);
            spread_weights(system, weights, other);
        }
}

/* W A + sign (W A)^T. */
static fsym_number *weighted_part(fsym_pool *pool, const fsym_number *weights,
                                  const fsym_number *matrix, int size, int sign)
{
    fsym_number *part = fsym_numbers_new(pool, (size_t)size * size);
    for (int row = 0; row < size; row++)
        for (int col = 0; col < size; col++) {
            fsym_number_mul(part + row * size + col, weights + row, matrix + row * size + col);
            (sign > 0 ? fsym_number_addmul : fsym_number_submul)(
                part + row * size + col, weights + col, matrix + col * size + row);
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

bool fsym_dg_has_energy_estimate(const fsym_system *system, const fsym_number *const *diffusion)
{
    int size = system->info.variables.count;
    fsym_pool pool = {0};
    fsym_number *weights = fsym_numbers_new(&pool, size);
    for (int variable = 0; variable < size; variable++)
        spread_weights(system, weights, variable);
    bool holds =
        is_semidefinite(&pool, weighted_part(&pool, weights, system->source, size, 1), size);
    for (int axis = 0; holds && axis < system->info.dimension; axis++) {
        const fsym_number *skew = weighted_part(&pool, weights, system->jacobian[axis], size, -1);
        for (int at = 0; at < size * size; at++)
            holds &= fsym_number_sign(skew + at) == 0;
        holds = holds && is_semidefinite(
                             &pool, weighted_part(&pool, weights, diffusion[axis], size, 1), size);
    }
    fsym_pool_release(&pool);
    return holds;
}
