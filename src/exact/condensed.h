/* A symbol modulo a prime, with the rows set apart that no wave vector changes.
 *
 * Cells meet only at their faces, so the terms that reach into a neighbour have a low rank. Most
 * rows can therefore be combined, with constant weights, into a constant row times one monomial.
 * These are eliminated once, for all points and all powers of dx. This is static condensation,
 * found from the coefficients alone. The row space stays as it is, and with it the kernel. */
#ifndef FSYM_EXACT_CONDENSED_H
#define FSYM_EXACT_CONDENSED_H

#include "exact/echelon.h"
#include "exact/residues.h"

/* A part is the sum of the terms with the same shift and the same power of dx. */
typedef struct {
    const fsym_residue_symbol *symbol;
    int part_count;
    int *term_of; /* of each part: the term whose monomial it is to be multiplied by */
    fsym_echelon constant;
    int count;                 /* of the other rows, which are the symbol's own */
    fsym_residue_row *varying; /* [row * part_count + part] */
} fsym_condensed;

/* With `search` false no row is set apart: the plain path that tests compare with. */
fsym_condensed fsym_condense(fsym_pool *pool, const fsym_residue_symbol *symbol, bool search);

/* Goes through the varying rows at a point, in this order or if it is NULL in their own. Returns
 * the rank, and sets adds_rank[i], unless that is NULL, if row i is independent of all before it.
 */
int fsym_condensed_rank(const fsym_condensed *condensed, const fsym_residue_point *point,
                        const int *order, bool *adds_rank);

#endif
