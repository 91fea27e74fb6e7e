/* ADER-DG with the Cauchy-Kowalevski predictor (Dumbser and Munz, 2006). Inside an element the
 * solution goes as exp(-t L), with L = sum_a J_a d_a + S, and DG's operator acts on its mean over
 * the step:
 *     Q' = Q - dt E sum_{j <= K} (-dt L)^j / (j + 1)! Q.
 * The derivatives commute, so that sum has one Kronecker product for each derivative and each j. */
#include "method/dg.h"

/* Of the written-out products. Their number grows like the sixth power of the degree in 2-D. */
static const double most_entries = 2e7;

/* [derivative * (degree + 1) + j]: the matrix that multiplies dt^j and the derivative. */
static const fsym_sparse *predictor_matrices(fsym_pool *pool, const fsym_system *system,
                                             const fsym_powers *powers)
{
    int size = system->info.variables.count, steps = powers->degree + 1, entries = size * size;
    fsym_number *dense = fsym_numbers_new(pool, (size_t)powers->count * steps * entries);
    fsym_sparse *matrices = FSYM_POOLED(pool, fsym_sparse, (size_t)powers->count * steps);
    for (int i = 0; i < size; i++)
        fsym_number_set_ratio(dense + i * (size + 1), 1, 1);
    for (int at = 0; at < powers->count * steps; at++) {
        int derivative = at / steps, j = at % steps;
        fsym_number *matrix = dense + (size_t)at * entries;
        for (int axis = -1; j > 0 && axis < powers->axes; axis++) {
            int lower = axis < 0 ? derivative : powers->lower[derivative][axis];
            const fsym_number *left = axis < 0 ? system->source : system->jacobian[axis];
            const fsym_sparse *right = lower < 0 ? NULL : matrices + lower * steps + j - 1;
            for (int k = 0; right && k < right->count; k++)
                for (int row = 0; row < size; row++)
                    fsym_number_addmul(matrix + row * size + right->entries[k].col,
                                       left + row * size + right->entries[k].row,
                                       right->entries[k].value);
        }
        for (int k = 0; j > 0 && k < entries; k++)
            fsym_number_scale(matrix + k, matrix + k, -1, j + 1);
        matrices[at] = fsym_sparse_from_dense(pool, matrix, size);
    }
    return matrices;
}

/* Adds one term of E times the predictor, and counts the entries. */
static void add_products(fsym_scheme *scheme, const fsym_term *term, const fsym_powers *powers,
                         const fsym_sparse *matrices, const fsym_sparse *derivatives,
                         double *entries)
{
    fsym_pool *pool = &scheme->pool;
    fsym_sparse *cells = FSYM_POOLED(pool, fsym_sparse, powers->count);
    for (int i = 0; i < powers->count && *entries <= most_entries; i++) {
        fsym_term product = *term;
        for (int axis = 0; axis < powers->axes; axis++)
            product.monomial.spacing[axis] -= powers->exponents[i][axis];
        int axis = 0;
        while (i > 0 && powers->lower[i][axis] < 0)
            axis++;
        cells[i] = product.cell = i ? fsym_sparse_product(pool, cells[powers->lower[i][axis]],
                                                          derivatives[axis], term->block)
                                    : term->cell;
        /* An exact number takes the room of many rounded ones. */
        *entries += 8.0 * product.cell.count;
        for (int j = 0; j <= powers->degree; j++) {
            product.monomial.spacing[FSYM_TIME] = j;
            product.system =
                fsym_sparse_product(pool, term->system, matrices[i * (powers->degree + 1) + j],
                                    scheme->system->info.variables.count);
            *entries += (double)product.system.count * product.cell.count;
            fsym_operator_add(pool, &scheme->stencil.stiffness, product);
        }
    }
}

fsym_status fsym_add_ader_step(fsym_scheme *scheme, int degree, const fsym_sparse *derivatives,
                               fsym_error *error)
{
    fsym_pool scratch = {0};
    fsym_powers powers = fsym_powers_new(&scratch, scheme->info.dimension, degree);
    const fsym_sparse *matrices = predictor_matrices(&scratch, scheme->system, &powers);
    const fsym_operator in_space = scheme->stencil.stiffness;
    double entries = 0;
    scheme->stencil.stiffness = (fsym_operator){0};
    scheme->stencil.discrete = true;
    for (int t = 0; t < in_space.count; t++)
        add_products(scheme, in_space.terms + t, &powers, matrices, derivatives, &entries);
    fsym_pool_release(&scratch);
    if (entries > most_entries)
        return FSYM_REFUSE(
            error,
            "degree %d gives an ADER step of over %.0f million coefficients; take a lower one",
            degree, most_entries / 1e6);
    return FSYM_OK;
}
