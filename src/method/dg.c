#include "method/dg.h"

static int parity(int n)
{
    return n % 2 ? -1 : 1;
}

/* Twice the coefficient of t^shift in entry (k, j) of C or P, before the inverse mass 2k + 1.
 * With P_n(1) = 1 and P_n(-1) = (-1)^n, the weak form gives (equation for E in Barsukow's paper)
 *     C = (1 - (-1)^k / t) (1 + (-1)^j t) / 2 - integral of P_k' P_j
 *     P = (1 - (-1)^k / t) (1 - (-1)^j t) / 2
 * and the integral is 2 if j < k and j + k is odd, and 0 otherwise. */
static int doubled_coefficient(bool penalty, int shift, int k, int j)
{
    int from_right = penalty ? -parity(j) : parity(j);
    if (shift != 0)
        return shift > 0 ? from_right : -parity(k);
    int volume = !penalty && j < k && parity(j + k) < 0 ? 4 : 0;
    return 1 - parity(k) * from_right - volume;
}

static fsym_dof *legendre_dofs(fsym_pool *pool, int axes, int modes, int count)
{
    fsym_dof *dofs = FSYM_POOLED(pool, fsym_dof, count);
    for (int i = 0; i < count; i++)
        for (int axis = 0, stride = count / modes; axis < axes; axis++, stride /= modes) {
            int moment = dofs[i].moment[axis] = i / stride % modes;
            dofs[i].name = axis ? fsym_pool_print(pool, "%s_%d", dofs[i].name, moment)
                                : fsym_pool_print(pool, "%d", moment);
        }
    for (int i = 0; i < count; i++) {
        const int *n = dofs[i].moment;
        dofs[i].norm = fsym_laurent_ratio(pool, (2 * n[0] + 1) * (2 * n[1] + 1) * (2 * n[2] + 1), 1)
                           .coefficients;
    }
    return dofs;
}

/* The one-dimensional operator along the axis whose moments are `stride` DOFs apart. */
static fsym_sparse cell_matrix(fsym_pool *pool, bool penalty, int shift, int modes, int stride,
                               int dof_count)
{
    fsym_number *values = fsym_numbers_new(pool, (size_t)modes * modes);
    for (int k = 0; k < modes; k++)
        for (int j = 0; j < modes; j++)
            fsym_number_set_ratio(values + k * modes + j,
                                  (2 * k + 1) * doubled_coefficient(penalty, shift, k, j), 2);
    fsym_sparse matrix = {0};
    for (int row = 0; row < dof_count; row++)
        for (int k = row / stride % modes, j = 0; j < modes; j++)
            fsym_sparse_add(pool, &matrix, row, row + (j - k) * stride, values + k * modes + j);
    return matrix;
}

fsym_stencil fsym_dg_stencil(fsym_pool *pool, const fsym_system *system,
                             const fsym_number *const *diffusion, int degree, int dof_count)
{
    int axes = system->info.dimension, size = system->info.variables.count, modes = degree + 1;
    fsym_stencil stencil = {.design_order = degree + 1,
                            .galerkin = true,
                            .dof_count = dof_count,
                            .dofs = legendre_dofs(pool, axes, modes, dof_count)};
    for (int axis = 0, stride = dof_count / modes; axis < axes; axis++, stride /= modes)
        for (int penalty = 0; penalty <= 1; penalty++) {
            fsym_term term = {.block = dof_count,
                              .system = fsym_sparse_from_dense(
                                  pool, penalty ? diffusion[axis] : system->jacobian[axis], size)};
            term.monomial.spacing[axis] = -1;
            for (int shift = -1; shift <= 1; shift++) {
                term.monomial.shift[axis] = shift;
                term.cell = cell_matrix(pool, penalty, shift, modes, stride, dof_count);
                fsym_operator_add(pool, &stencil.stiffness, term);
            }
        }
    fsym_operator_add(pool, &stencil.stiffness,
                      (fsym_term){.block = dof_count,
                                  .system = fsym_sparse_from_dense(pool, system->source, size),
                                  .cell = fsym_sparse_identity(pool, dof_count)});
    fsym_stencil_share_dofs(pool, &stencil, system->info.variables);
    return stencil;
}
