/* Parts of a system file that are read again later: for each flux, or for each face of a mesh. */
#ifndef FSYM_READER_KEPT_FILE_H
#define FSYM_READER_KEPT_FILE_H

#include "document/definitions.h"
#include "model/system.h"

/* A copy that lives in another pool. */
const fsym_node *fsym_node_keep(fsym_pool *pool, const fsym_node *node);

/* The system's parameters, with their values. Before them come `extra`, which so win a clash. */
fsym_definitions fsym_definitions_of_system(fsym_algebra *algebra, const fsym_system *system,
                                            fsym_names extra, const fsym_number *extra_values);

#endif
