/* What tasks leave behind, and how it reaches the other processes and the command's table. */
#ifndef FSYM_DRIVER_TASK_OUTCOMES_H
#define FSYM_DRIVER_TASK_OUTCOMES_H

#include "driver/tasks.h"

/* Starts as zeros. The bytes are triples of packed tables: rows, rows for the plot, and warnings.
 * Once the task has ended they are followed by its result, or by its message if it failed. */
typedef struct task_outcome {
    char *bytes;
    size_t size, tables_size;
    int ended; /* 0 or 1 */
    fsym_status status;
} task_outcome;

/* Appends the task's tables to its outcome. It fails for want of memory only, with no message. */
fsym_status outcome_add_tables(const running_task *task);

void outcome_end(const running_task *task, fsym_status status, size_t result_size);

/* Gives every process the outcomes of all. Each task has run on one of them at most. */
fsym_status outcomes_exchange(const fsym_cluster *cluster, task_outcome *outcomes, size_t count,
                              fsym_error *error);

/* Fills the table, prints the warnings and the failures, and frees the bytes. Fails unless every
 * task has succeeded; `cause` says why some have not ended. */
fsym_status outcomes_deliver(invocation *call, const task_list *tasks, task_outcome *outcomes,
                             const char *cause);

#endif
