/* Finding a text by its name: among the built-in ones, or in a file. */
#ifndef FSYM_DOCUMENT_SOURCE_TEXT_H
#define FSYM_DOCUMENT_SOURCE_TEXT_H

#include "document/builtin.h"
#include "number/pool.h"

/* The name of number `index`, or NULL after the last. */
const char *fsym_builtin_name_at(const fsym_builtin *builtins, int index);

/* Reads one byte past the limit, which is enough to refuse the file. Messages call a name that is
 * not found a `kind`, such as "system or file". */
fsym_status fsym_find_text(fsym_pool *pool, const fsym_builtin *builtins, const char *kind,
                           const char *name, const void **bytes, size_t *length, fsym_error *error);

#endif
