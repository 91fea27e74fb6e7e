/* Where long computations run, and who hears of their progress. */
#ifndef FSYM_CONTEXT_H
#define FSYM_CONTEXT_H

#include <stddef.h>

/* Processes that make the same calls with the same arguments, and share out the work. */
typedef struct {
    int rank; /* 0 ... size - 1 */
    int size;
    /* Replaces `bytes` on every process by their bitwise OR over all (MPI_Allreduce, MPI_BOR). */
    void (*merge)(void *data, void *bytes, size_t count);
    void *data;
} fsym_cluster;

/* All zeros, or a NULL pointer, means every core of this machine and no progress reports.
 * No result depends on the number of threads or processes. */
typedef struct {
    int threads; /* 0: the cores available */
    /* Told the share done, from 0 to 1. Called from any thread, but from one at a time. */
    void (*progress)(void *data, double share);
    void *progress_data;
    const fsym_cluster *cluster; /* NULL: one process */
} fsym_context;

#endif
