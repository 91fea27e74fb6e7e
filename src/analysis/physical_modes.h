/* Which of a scheme's modes stand for the PDE's waves. */
#ifndef FSYM_ANALYSIS_PHYSICAL_MODES_H
#define FSYM_ANALYSIS_PHYSICAL_MODES_H

#include "base/linalg.h"

/* Eigenvectors by columns. Those of equal eigenvalues have no directions of their own, so they
 * count only as the subspace that they span. */
typedef struct {
    int count;
    double complex *vectors;
    const double complex *values;
    double tolerance; /* within which eigenvalues are equal */
} fsym_eigenspaces;

/* Writes, for each of the waves, the mode that it is matched with. Both have vectors of
 * modes->count entries, which are destroyed. */
fsym_status fsym_match_modes(const fsym_eigenspaces *waves, const fsym_eigenspaces *modes,
                             int *mode_of_wave, fsym_error *error);

#endif
