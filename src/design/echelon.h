/* Gaussian elimination over the field of a chain. Rows are kept as polynomials with no common
 * factor, which is as short as they can be written. */
#ifndef FSYM_DESIGN_ECHELON_H
#define FSYM_DESIGN_ECHELON_H

#include "design/chain.h"

/* Square, by rows. */
typedef struct {
    int size;
    fsym_poly *entries;
} fsym_ring_matrix;

typedef struct {
    int row, col;
} fsym_pivot;

typedef struct {
    int size, rank;
    fmpz_mpoly_struct **entries;
    fsym_pivot *pivots;
} fsym_ring_echelon;

/* Reduces each row by the chain. */
fsym_ring_matrix fsym_ring_matrix_restrict(fsym_ring *ring, const fsym_chain *chain,
                                           fsym_ring_matrix matrix);

fsym_variables fsym_ring_matrix_support(const fsym_ring *ring, fsym_ring_matrix matrix);

/* The reduced echelon form of a restricted matrix. The pivots hold no root of the chain. */
fsym_ring_echelon fsym_ring_echelon_new(fsym_ring *ring, const fsym_chain *chain,
                                        fsym_ring_matrix matrix);

/* Adds a row with a single 1, in a column that was zero. */
void fsym_ring_echelon_add_unit_row(fsym_ring *ring, fsym_ring_echelon *self, int col);

/* Moves pivot number `index` to another column, where its row is not zero. */
void fsym_ring_echelon_exchange(fsym_ring *ring, const fsym_chain *chain, fsym_ring_echelon *self,
                                int index, int col);

/* The row of pivot number `index`. */
fmpz_mpoly_struct **fsym_ring_echelon_row(const fsym_ring_echelon *self, int index);

#endif
