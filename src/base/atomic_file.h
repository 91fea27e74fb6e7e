/* Files that appear whole or not at all: written under a temporary name, then renamed. */
#ifndef FSYM_BASE_ATOMIC_FILE_H
#define FSYM_BASE_ATOMIC_FILE_H

#include <stdio.h>

#include "base/error.h"

/* Writes the content. Errors of the stream need no test: they are found afterwards. */
typedef fsym_status fsym_file_writer(FILE *stream, const void *data, fsym_error *error);

/* On failure an earlier file at `path` is intact. A symbolic link is followed; a device or a pipe
 * is written to directly. */
fsym_status fsym_write_file(const char *path, fsym_file_writer *writer, const void *data,
                            fsym_error *error);

/* Fails as fsym_write_file would for want of a folder or of permission, before long work. */
fsym_status fsym_check_writable(const char *path, fsym_error *error);

#endif
