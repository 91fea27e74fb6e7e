/* Running a command over its cases. The command gives one function, which analyses a case and
 * writes its rows; driver/tasks.h says what it gets in return. command_table.c is a short example.
 */
#ifndef FSYM_DRIVER_CASE_LOOP_H
#define FSYM_DRIVER_CASE_LOOP_H

#include "driver/cases.h"
#include "driver/tasks.h"

typedef struct {
    const case_list *cases;
    const scheme_case *item;
    const void *options; /* those of the loop */
    running_task *task;
} running_case;

typedef struct {
    /* Called on any thread. It may write to run->task only. */
    fsym_status (*run)(const running_case *run);
    void *options; /* whatever the command has read; `collect` may write to it */
    /* Optional. A plot with too many panels is refused before the work, from one bare row a case.
     * If other cells make panels too, this writes rows that have them. The case is not built. */
    void (*sketch)(const running_case *run);
    bool may_have_no_rows; /* so too many cases for a plot get a warning only */
    /* These are as in task_list, and may be left out. */
    task_sharing sharing;
    bool one_at_a_time;
    size_t result_size;
    void (*collect)(void *options, size_t index, const void *result);
} case_loop;

fsym_status cases_run(invocation *call, const case_loop *loop);

/* Starts a row of the case, and returns the table to put its other cells in. */
table *case_row(const running_case *run);

#endif
