/* The series of those eigenvalues of E that stand for the PDE's. */
#ifndef FSYM_SYMBOLIC_SPLITTING_H
#define FSYM_SYMBOLIC_SPLITTING_H

#include "symbolic/eigenvalues.h"
#include "symbolic/matrix_series.h"

/* The PDE's waves at one wave vector. */
typedef struct {
    fsym_eigenvalues eigenvalues;
    const int *first; /* eigenvalue i has the columns first[i] ... first[i + 1] - 1 */
    fsym_matrix dofs; /* at z = 0 */
} fsym_pde_waves;

/* All the eigenvalues of E that begin with the same `known` terms. */
typedef struct {
    int limit; /* the PDE's eigenvalue that they stand for */
    int dimension, known;
    const fsym_scalar *terms; /* from z^0 */
    fsym_matrix space;        /* the limit of their invariant subspace, by columns */
    bool stuck;               /* more terms of E would not make more terms known */
    bool inexact;
} fsym_cluster_of_modes;

typedef struct {
    int count;
    fsym_cluster_of_modes *items;
    bool too_short; /* E has not enough terms even to reach z^0 */
    bool stuck;     /* a pole of E has a fractional power */
} fsym_mode_clusters;

/* Leaves out the modes in which the waves have no share. */
fsym_mode_clusters fsym_split_modes(fsym_workspace *work, fsym_matrix_series symbol,
                                    const fsym_pde_waves *waves);

#endif
