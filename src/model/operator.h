/* Matrices whose entries are Laurent polynomials, as sums of monomial * (sparse matrix). */
#ifndef FSYM_MODEL_OPERATOR_H
#define FSYM_MODEL_OPERATOR_H

#include "number/laurent.h"

typedef struct {
    int row, col;
    const fsym_number *value; /* never zero */
} fsym_entry;

typedef struct {
    int count;
    fsym_entry *entries;
} fsym_sparse;

/* monomial * system (x) cell: an entry of each gives the row system.row * block + cell.row. A
 * matrix that is no Kronecker product is all in `cell`, beside a 1 x 1 `system`. */
typedef struct {
    fsym_monomial monomial;
    fsym_sparse system, cell;
    int block;
} fsym_term;

/* The sum of its terms. Starts as {0}. */
typedef struct {
    int count;
    fsym_term *terms;
} fsym_operator;

/* Keeps the pointer, and skips a zero. */
void fsym_sparse_add(fsym_pool *pool, fsym_sparse *matrix, int row, int col,
                     const fsym_number *value);
fsym_sparse fsym_sparse_from_dense(fsym_pool *pool, const fsym_number *by_rows, int size);
fsym_sparse fsym_sparse_identity(fsym_pool *pool, int size);

/* a b, for matrices of `size` rows. */
fsym_sparse fsym_sparse_product(fsym_pool *pool, fsym_sparse a, fsym_sparse b, int size);

/* Skips a term that is zero. */
void fsym_operator_add(fsym_pool *pool, fsym_operator *sum, fsym_term term);

/* From and to size x size polynomials, by rows. Both copy the coefficients. */
fsym_operator fsym_operator_from_entries(fsym_pool *pool, const fsym_laurent *entries, int size);
fsym_laurent *fsym_operator_entries(fsym_pool *pool, const fsym_operator *sum, int size);

#endif
