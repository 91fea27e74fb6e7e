/* A scheme given by its symbol, as a sum of Kronecker products. */
#ifndef FSYM_READER_TERMS_H
#define FSYM_READER_TERMS_H

#include "document/definitions.h"
#include "model/system.h"

/* Completes a stencil that has its `dofs`. What it gets lives in the system's pool. */
fsym_status fsym_read_terms(fsym_system *system, fsym_definitions *names, const fsym_node *list,
                            fsym_stencil *stencil, fsym_error *error);

#endif
