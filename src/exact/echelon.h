/* Gaussian elimination modulo a prime, one sparse row at a time. FLINT's is for dense matrices, and
 * a symbol's zeros save most of the work: those that a reflection or a variable that decouples
 * leaves stay zeros, so such blocks are used without being looked for. */
#ifndef FSYM_EXACT_ECHELON_H
#define FSYM_EXACT_ECHELON_H

#include <stdbool.h>

#include "number/pool.h"

/* Entries in any order. Those in the same column add up. */
typedef struct {
    int count;
    int *columns;
    ulong *values;
} fsym_residue_row;

ulong fsym_residue_row_dot(fsym_residue_row row, const ulong *vector, nmod_t field);

__extension__ typedef unsigned __int128 fsym_double_word;

/* A row that is being added up. Its entries are reduced modulo the prime only when they are read.
 */
typedef struct {
    nmod_t field;
    int length;
    fsym_double_word *entries;
} fsym_row_sum;

fsym_row_sum fsym_row_sum_new(fsym_pool *pool, nmod_t field, int length); /* zeros */

/* Adds factor * row, moved to the right by `offset` columns. */
void fsym_row_sum_add(const fsym_row_sum *sum, ulong factor, fsym_residue_row row, int offset);

/* Returns `factor` times the entries from column `start` on, which becomes column 0, by rising
 * column, and leaves the whole sum zero. */
fsym_residue_row fsym_row_sum_take(fsym_pool *pool, const fsym_row_sum *sum, ulong factor,
                                   int start);

/* Each row is 1 at its pivot, and 0 at those of the rows before it. Pivots lie in the first `width`
 * columns; further ones go along, and can record how a row came about. */
typedef struct {
    int width, rank;
    fsym_residue_row *rows;
    int *pivots;
} fsym_echelon;

/* With room for `most` rows. */
fsym_echelon fsym_echelon_new(fsym_pool *pool, int width, int most);

/* The two share their rows, and grow apart. */
fsym_echelon fsym_echelon_copy(fsym_pool *pool, const fsym_echelon *echelon, int most);

/* Reduces the sum by the rows, and leaves it zero. If anything is left in the first `width`
 * columns, it becomes a row and the result is true. If not, `rest`, unless NULL, gets the further
 * columns. */
bool fsym_echelon_add(fsym_pool *pool, fsym_echelon *echelon, const fsym_row_sum *sum,
                      fsym_residue_row *rest);

/* Changes the vector at the pivots so that all rows vanish on it. False if they did already. */
bool fsym_echelon_project(const fsym_echelon *echelon, ulong *vector, nmod_t field);

#endif
