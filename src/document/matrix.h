/* The matrices of a system file. */
#ifndef FSYM_DOCUMENT_MATRIX_H
#define FSYM_DOCUMENT_MATRIX_H

#include "document/definitions.h"

/* Reads a size x size matrix by rows; `unit` is what a row stands for, such as "variable". */
fsym_status fsym_read_matrix(fsym_definitions *self, const fsym_node *node, int size,
                             const char *unit, fsym_laurent **entries, fsym_error *error);

#endif
