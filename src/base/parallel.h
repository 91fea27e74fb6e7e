/* The one parallel loop: independent tasks, shared out over threads and processes. */
#ifndef FSYM_BASE_PARALLEL_H
#define FSYM_BASE_PARALLEL_H

#include <fsym/context.h>

#include "base/arena.h"

typedef struct {
    size_t index;
    void *result;                /* zeroed; plain bytes, since it may travel to other processes */
    void *workspace;             /* this thread's, from `prepare` */
    const fsym_context *context; /* for loops inside the task */
    fsym_error *error;
} fsym_task;

typedef struct {
    size_t count;
    size_t result_size;
    void *shared; /* passed to the three functions; `run` only reads it */
    /* Optional: makes one thread's workspace. The loop tests arena->failed. */
    void *(*prepare)(void *shared, fsym_arena *arena);
    fsym_status (*run)(void *shared, const fsym_task *task);
    /* Optional: gets every result in order, on the calling thread of every process. Results are
     * held a batch at a time, so memory does not grow with `count`. */
    void (*collect)(void *shared, size_t index, const void *result);
    bool threaded_tasks;   /* tasks run one at a time, and each may use all threads */
    bool inner_loops_only; /* every process runs every task, and shares out the loops inside it */
    bool last_first;       /* start each batch at its end, where the longest tasks are */
} fsym_loop;

/* Fails as the first failing task does, on every process. Only after FSYM_NO_MEMORY may a process
 * have left the others of its cluster waiting, and the caller must then end them. */
fsym_status fsym_parallel_for(const fsym_context *context, const fsym_loop *loop,
                              fsym_error *error);

/* The number of threads that `context` stands for. */
int fsym_context_threads(const fsym_context *context);

/* The same context, for a short step whose progress would mislead. */
fsym_context fsym_context_quiet(const fsym_context *context);

/* Reports progress, if anyone listens. */
void fsym_context_report(const fsym_context *context, double share);

#endif
