/* The allocator: blocks that are released together, so that no failure path can leak. */
#ifndef FSYM_BASE_ARENA_H
#define FSYM_BASE_ARENA_H

#include <stdbool.h>
#include <stddef.h>

#include "base/error.h"

/* Starts as {0}. After several allocations, testing `failed` once is enough. */
typedef struct {
    struct fsym_block *blocks;
    bool failed;
} fsym_arena;

/* Zeroed and aligned to 64 bytes; NULL if there is no room. */
void *fsym_arena_alloc(fsym_arena *arena, size_t count, size_t size);
#define FSYM_NEW(arena, type, count) ((type *)fsym_arena_alloc(arena, count, sizeof(type)))

/* Anything handed to BLAS or LAPACK comes from here, vectors (cols = 1) and work arrays too. It
 * has a spare column, because zgemv of OpenBLAS 0.3.21 reads past the end of its arrays. */
#define FSYM_NEW_MATRIX(arena, type, rows, cols)                                                   \
    FSYM_NEW(arena, type, ((size_t)(rows) + 1) * ((size_t)(cols) + 1))

/* A formatted string that lives in the arena; NULL if there is no room. */
char *fsym_arena_print(fsym_arena *arena, const char *format, ...) FSYM_PRINTF(2);

/* Frees every block. The arena can be used again. */
void fsym_arena_release(fsym_arena *arena);

#endif
