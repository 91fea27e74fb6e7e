/* Brings what people and their programs write into the one form that the rest of the reader takes:
 * lists of variables, of terms and of equations, and matrices as lists of rows. */
#ifndef FSYM_DOCUMENT_HABITS_H
#define FSYM_DOCUMENT_HABITS_H

#include "document/document.h"

/* Changes the tree in place. What it does not recognise stays, to be refused where it is read. */
fsym_status fsym_tidy_habits(fsym_pool *pool, const fsym_node *root, fsym_error *error);

#endif
