/* The memory of one public call. */
#ifndef FSYM_ANALYSIS_SCRATCH_H
#define FSYM_ANALYSIS_SCRATCH_H

#include "base/arena.h"
#include "number/pool.h"

/* Starts as {0}. */
typedef struct {
    fsym_arena arena;
    fsym_pool pool;
} fsym_scratch;

/* Releases it all, and passes the status on. */
static inline fsym_status fsym_scratch_finish(fsym_scratch *scratch, fsym_status status)
{
    fsym_arena_release(&scratch->arena);
    fsym_pool_release(&scratch->pool);
    return status;
}

#endif
