/* A temporary folder for the files of one test program. */
#ifndef FSYM_TESTS_SCRATCH_H
#define FSYM_TESTS_SCRATCH_H

#include <ftw.h>
#include <stdio.h>

#include "base/arena.h"
#include "support/check.h"

static struct {
    char *folder;
    fsym_arena arena;
} scratch;

/* The setup and teardown of a cmocka group. */
static inline int scratch_open(void **state __attribute__((unused)))
{
    const char *parent = getenv("TMPDIR");
    scratch.folder = fsym_arena_print(&scratch.arena, "%s/fsym-XXXXXX", parent ? parent : "/tmp");
    return mkdtemp(scratch.folder) ? 0 : -1;
}

static inline int scratch_remove(const char *path, const struct stat *status, int kind,
                                 struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

static inline int scratch_close(void **state __attribute__((unused)))
{
    int result = nftw(scratch.folder, scratch_remove, 8, FTW_DEPTH | FTW_PHYS);
    fsym_arena_release(&scratch.arena);
    return result;
}

/* What these two return lasts until the teardown. */
static inline const char *scratch_path(const char *name)
{
    return fsym_arena_print(&scratch.arena, "%s/%s", scratch.folder, name);
}

/* The bytes of a file, and a 0 after them. `size` may be NULL. */
static inline const char *scratch_read(const char *path, size_t *size)
{
    FILE *stream = fopen(path, "rb");
    require(stream && fseek(stream, 0, SEEK_END) == 0, "cannot read %s", path);
    size_t length = (size_t)ftell(stream);
    char *bytes = FSYM_NEW(&scratch.arena, char, length + 1);
    rewind(stream);
    assert_int_equal(fread(bytes, 1, length, stream), length);
    fclose(stream);
    if (size)
        *size = length;
    return bytes;
}

static inline void scratch_write(const char *path, const char *text)
{
    FILE *stream = fopen(path, "w");
    require(stream, "cannot write %s", path);
    fputs(text, stream);
    assert_int_equal(fclose(stream), 0);
}

#endif
