/* A table's rows and notes as plain bytes, which are small and can travel to other processes of the
 * same program. */
#ifndef FSYM_TABLE_PACK_H
#define FSYM_TABLE_PACK_H

#include <stddef.h>

#include "table/table.h"

/* Returns the number of bytes, and writes them unless `bytes` is NULL. */
size_t table_pack(const table *self, char *bytes);

/* Adds the packed rows and notes to those of `self`, and returns the end of what it has read. */
const char *table_unpack(table *self, const char *bytes);

#endif
