/* Warnings that point into a file. */
#ifndef FSYM_READER_WARNING_H
#define FSYM_READER_WARNING_H

#include "document/document.h"
#include "model/warnings.h"

/* Adds "file:line:column: message" to the system's warnings; `byte` is as for fsym_node_locate. */
void fsym_warn_at(fsym_system *system, const fsym_node *node, int byte, const char *format, ...)
    FSYM_PRINTF(4);

#endif
