/* Finding the values of a file by their path, in order to replace them before they are read. */
#ifndef FSYM_DOCUMENT_SLOTS_H
#define FSYM_DOCUMENT_SLOTS_H

#include "document/document.h"

typedef struct {
    int count;
    const fsym_node ***slots; /* each points into the items of a list or a map */
} fsym_slots;

/* A path is a series of keys between spaces, in any case, where * is any key of a map and - any
 * item of a list: "schemes * terms - system". Several paths stand between commas. */
fsym_slots fsym_slots_find(fsym_pool *pool, const fsym_node *root, const char *paths);

/* The paths of all the matrices of a system file. */
extern const char fsym_matrix_paths[];

#endif
