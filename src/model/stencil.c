#include "model/stencil.h"

int fsym_dof_norm(const fsym_dof *dof)
{
    int norm = 1;
    for (int axis = 0; axis < FSYM_MAX_AXES; axis++)
        norm *= 2 * dof->moment[axis] + 1;
    return norm;
}

void fsym_sparse_add(fsym_pool *pool, fsym_sparse *matrix, int row, int col,
                     const fsym_number *value)
{
    if (fsym_number_sign(value) == 0)
        return;
    matrix->entries = fsym_pool_grow(pool, matrix->entries, matrix->count, sizeof(fsym_entry));
    matrix->entries[matrix->count++] = (fsym_entry){row, col, value};
}

fsym_sparse fsym_sparse_from_dense(fsym_pool *pool, const fsym_number *by_rows, int size)
{
    fsym_sparse matrix = {0};
    for (int at = 0; at < size * size; at++)
        fsym_sparse_add(pool, &matrix, at / size, at % size, by_rows + at);
    return matrix;
}

fsym_sparse fsym_sparse_identity(fsym_pool *pool, int size)
{
    fsym_sparse matrix = {0};
    fsym_number *one = fsym_numbers_new(pool, 1);
    fsym_number_set_ratio(one, 1, 1);
    for (int i = 0; i < size; i++)
        fsym_sparse_add(pool, &matrix, i, i, one);
    return matrix;
}

void fsym_stencil_add(fsym_pool *pool, fsym_stencil *stencil, fsym_term term)
{
    if (term.system.count == 0 || term.cell.count == 0)
        return;
    stencil->terms = fsym_pool_grow(pool, stencil->terms, stencil->term_count, sizeof term);
    stencil->terms[stencil->term_count++] = term;
}
