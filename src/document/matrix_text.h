/* Matrices as other programs write them: [0 c; c 0], {{0,c},{c,0}}, Matrix([[0,c],[c,0]]),
 * NumPy's [[0. 1.] [1. 0.]], LaTeX's pmatrix, or bare rows on lines of their own. */
#ifndef FSYM_DOCUMENT_MATRIX_TEXT_H
#define FSYM_DOCUMENT_MATRIX_TEXT_H

#include "document/document.h"

/* Whether it is a list of n lists, each of n texts. */
bool fsym_is_square(const fsym_node *node);

/* The list of rows that a node spells in one of these ways, with or without quotes; else itself. */
const fsym_node *fsym_matrix_rows(fsym_pool *pool, const fsym_node *node);

#endif
