/* As a rule the waves lie in the clusters' subspaces, which exact ranks show. Otherwise the nearest
 * subspaces are taken, by the rule of the spectrum and in its units. */
#include "symbolic/mode_choice.h"

#include <math.h>

#include "analysis/physical_modes.h"
#include "analysis/sampler.h"
#include "base/complex.h"

typedef struct {
    const fsym_scheme *scheme;
    fsym_matrix waves;
    int count;
    const fsym_cluster_of_modes **candidates;
} choice;

static bool choose_exactly(fsym_workspace *work, const choice *self,
                           const fsym_cluster_of_modes **chosen)
{
    int found = 0;
    for (int i = 0; i < self->count; i++) {
        fsym_matrix both = fsym_matrix_beside(work, self->candidates[i]->space, self->waves);
        for (int common = fsym_matrix_kernel(work, both, NULL).cols; common > 0; common--, found++)
            if (found < self->waves.cols)
                chosen[found] = self->candidates[i];
    }
    return found == self->waves.cols;
}

static void write_columns(const fsym_sampler *sampler, fsym_matrix a, double complex *columns)
{
    for (int row = 0; row < a.rows; row++) {
        const fsym_number *norm = fsym_scheme_dof(sampler->scheme, row)->norm;
        double scale = sampler->units[row] / (norm ? sqrt(fsym_number_double(norm)) : 1);
        for (int col = 0; col < a.cols; col++) {
            const fsym_scalar *entry = fsym_matrix_at(a, row, col);
            if (entry)
                columns[(size_t)col * a.rows + row] =
                    scale *
                    fsym_complex_of(fsym_number_double(&entry->re), fsym_number_double(&entry->im));
        }
    }
}

static fsym_status choose_nearest(fsym_arena *arena, const choice *self,
                                  const fsym_cluster_of_modes **chosen, fsym_error *error)
{
    int size = self->waves.rows, count = self->waves.cols, mode_of_wave[FSYM_MAX_VARIABLES] = {0};
    fsym_sampler sampler;
    FSYM_TRY(fsym_sampler_init(&sampler, arena, self->scheme, self->scheme->dx, true, error));
    /* The number of its cluster stands for a mode's eigenvalue; the other modes have no vectors. */
    double complex *labels = FSYM_NEW(arena, double complex, (size_t)size + count);
    fsym_eigenspaces waves = {count, FSYM_NEW(arena, double complex, (size_t)size *count),
                              labels + size, 0.5};
    fsym_eigenspaces modes = {size, FSYM_NEW(arena, double complex, (size_t)size *size), labels,
                              0.5};
    if (arena->failed)
        return FSYM_OUT_OF_MEMORY(error);
    write_columns(&sampler, self->waves, waves.vectors);
    for (int i = 0, next = 0; i < self->count; i++) {
        write_columns(&sampler, self->candidates[i]->space, modes.vectors + (size_t)next * size);
        for (int j = 0; j < self->candidates[i]->dimension; j++)
            labels[next++] = i + 1;
    }
    FSYM_TRY(fsym_match_modes(&waves, &modes, mode_of_wave, error));
    for (int i = 0; i < count; i++) {
        int label = (int)creal(labels[mode_of_wave[i]]);
        chosen[i] = label ? self->candidates[label - 1] : NULL;
    }
    return FSYM_OK;
}

static double distance(const fsym_cluster_of_modes *modes, const fsym_scalar *exact)
{
    return hypot(fsym_number_double(&modes->terms->re) - fsym_number_double(&exact->re),
                 fsym_number_double(&modes->terms->im) - fsym_number_double(&exact->im));
}

/* A computational mode whose factor tends to 1, as Du Fort and Frankel's does, takes the shape of
 * the principal one in the limit. Only its eigenvalue, which is further off, gives it away. */
static bool mimics_nearer_modes(fsym_workspace *work, fsym_mode_clusters clusters,
                                const fsym_cluster_of_modes *modes, const fsym_scalar *exact)
{
    fsym_matrix nearer = fsym_matrix_new(work, modes->space.rows, 0);
    for (const fsym_cluster_of_modes *other = clusters.items;
         modes->known && other < clusters.items + clusters.count; other++)
        if (other->limit == modes->limit && other->known &&
            distance(other, exact) < distance(modes, exact))
            nearer = fsym_matrix_beside(work, nearer, other->space);
    return nearer.cols &&
           fsym_matrix_kernel(work, fsym_matrix_beside(work, nearer, modes->space), NULL).cols ==
               fsym_matrix_kernel(work, nearer, NULL).cols + modes->space.cols;
}

fsym_status fsym_choose_modes(fsym_workspace *work, const fsym_scheme *scheme,
                              const fsym_pde_waves *waves, int limit, fsym_mode_clusters clusters,
                              const fsym_cluster_of_modes **chosen, bool *shared, fsym_error *error)
{
    const int *first = waves->first + limit;
    choice self = {
        scheme,
        fsym_matrix_part(work, waves->dofs, 0, waves->dofs.rows, first[0], first[1] - first[0]), 0,
        FSYM_POOLED(&work->pool, const fsym_cluster_of_modes *, clusters.count)};
    for (int i = 0; i < clusters.count; i++)
        if (clusters.items[i].limit == limit &&
            !(scheme->stencil.discrete && mimics_nearer_modes(work, clusters, clusters.items + i,
                                                              waves->eigenvalues.values + limit)))
            self.candidates[self.count++] = clusters.items + i;
    *shared = !choose_exactly(work, &self, chosen);
    if (!*shared || work->exhausted)
        return FSYM_OK;
    fsym_arena arena = {0};
    fsym_status status = choose_nearest(&arena, &self, chosen, error);
    fsym_arena_release(&arena);
    return status;
}
