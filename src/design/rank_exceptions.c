/* A kernel can grow only where a minor of the usual rank vanishes for all wave vectors. */
#include "design/exceptions.h"
#include "design/minor.h"
#include "exact/residues.h"

enum { ATTEMPTS = 2 }; /* an unlucky draw is rarer than one in 10^12 */

/* A minor of the rank that the matrix has at the point. */
static fsym_ring_matrix choose_minor(fsym_ring *ring, fsym_ring_matrix matrix, nmod_t field,
                                     const fsym_modular_point *point)
{
    int size = matrix.size;
    nmod_mat_struct *values = fsym_modular_matrix_at(ring, matrix, field, point);
    nmod_mat_struct *transposed = fsym_pool_residue_matrix(ring->pool, size, size, field.n);
    bool *spare_row = FSYM_POOLED(ring->pool, bool, 2 * (size_t)size),
         *spare_col = spare_row + size;
    nmod_mat_transpose(transposed, values);
    fsym_residue_free_columns(transposed, spare_row);
    size_t rank = size - fsym_residue_free_columns(values, spare_col);
    fsym_ring_matrix minor = {(int)rank, FSYM_POOLED(ring->pool, fsym_poly, rank * rank)};
    for (int at = 0, next = 0; at < size * size; at++)
        if (!spare_row[at / size] && !spare_col[at % size])
            minor.entries[next++] = matrix.entries[at];
    return minor;
}

static bool find_growth(fsym_exceptions *self, fsym_ring_matrix matrix, int *kernel_dim)
{
    fsym_ring *ring = &self->family->ring;
    matrix = fsym_ring_matrix_restrict(ring, self->chain, matrix);
    bool is_constant = !(fsym_ring_matrix_support(ring, matrix) & ring->parameters);
    for (int attempt = 0; attempt < ATTEMPTS && !ring->exhausted; attempt++) {
        nmod_t field;
        fsym_modular_point point;
        if (!fsym_modular_point_find(ring, self->chain, &field, &point))
            break;
        fsym_ring_matrix minor = choose_minor(ring, matrix, field, &point);
        *kernel_dim = matrix.size - minor.size;
        if (is_constant || fsym_add_singular_loci(ring, self->chain, minor, &self->loci))
            return !ring->exhausted;
    }
    return false;
}

bool fsym_find_rank_exceptions(fsym_exceptions *self)
{
    return find_growth(self, self->family->pde, &self->pde_kernel_dim) &&
           find_growth(self, self->family->stiffness, &self->kernel_dim) &&
           (!self->usual || (self->usual->kernel_dim == self->kernel_dim &&
                             self->usual->pde_kernel_dim == self->pde_kernel_dim));
}
