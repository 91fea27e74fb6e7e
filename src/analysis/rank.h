/* Kernel dimensions in double precision where that is certain, and by src/exact where it is not.
 *
 * Doubles can prove a singular value nonzero, but never zero. The proof of the zeros comes from a
 * floor: the kernel at any point is at least as large as at a generic one of its region. */
#ifndef FSYM_ANALYSIS_RANK_H
#define FSYM_ANALYSIS_RANK_H

#include <fsym/scan.h>

#include "analysis/grid.h"
#include "analysis/sampler.h"
#include "base/linalg.h"

typedef struct {
    const fsym_sampler *sampler;
    fsym_grid grid;
    int floors[FSYM_REGIONS];
} fsym_grid_ranks;

/* One a thread. */
typedef struct {
    double complex *matrix;
    fsym_svd svd;
    fsym_rank_bound bound;
} fsym_rank_workspace;

fsym_rank_workspace fsym_rank_workspace_new(fsym_arena *arena, int size);

/* Finds the floors. */
fsym_status fsym_grid_ranks_init(fsym_grid_ranks *ranks, const fsym_context *context,
                                 const fsym_sampler *sampler, fsym_grid grid, fsym_error *error);

/* Without `with_gap` the SVD is mostly skipped, and the gap is not set. */
fsym_status fsym_rank_on_grid(const fsym_grid_ranks *ranks, const int *index, bool with_gap,
                              const fsym_rank_workspace *workspace, fsym_kernel_sample *sample,
                              fsym_error *error);

/* What the SVD alone says: undecided unless there is a clear gap. */
fsym_status fsym_rank_by_svd(const fsym_sampler *sampler, const double complex *t,
                             const fsym_rank_workspace *workspace, fsym_kernel_sample *sample,
                             fsym_error *error);

/* Confirms or corrects the SVD's sample. */
void fsym_rank_settle(const fsym_scheme *scheme, const fsym_point *point, int at_least,
                      fsym_kernel_sample *sample);

#endif
