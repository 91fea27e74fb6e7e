/* Files that appear whole or not at all: written under a temporary name, then renamed. */
#ifndef FSYM_BASE_ATOMIC_FILE_H
#define FSYM_BASE_ATOMIC_FILE_H

#include <stdbool.h>
#include <stdio.h>

#include "base/error.h"

/* Writes the content. Errors of the stream need no test: they are found afterwards. */
typedef fsym_status fsym_file_writer(FILE *stream, const void *data, fsym_error *error);

/* On failure an earlier file at `path` is intact. A file that is replaced keeps its mode, and
 * its owner and group as far as the user may give them. A symbolic link is followed; a stream is
 * written to directly. */
fsym_status fsym_write_file(const char *path, fsym_file_writer *writer, const void *data,
                            fsym_error *error);

/* Fails as fsym_write_file would for want of a folder or of permission, before long work. */
fsym_status fsym_check_writable(const char *path, fsym_error *error);

/* Whether the path is a device, a pipe, or a name such as /dev/stdout for what is open already. */
bool fsym_is_stream(const char *path);

/* Whether two paths lead to one file, which need not exist yet. Streams hold nothing to lose, and
 * so are the same only as a file that one of them is open on. */
bool fsym_is_same_file(const char *path, const char *other);

#endif
