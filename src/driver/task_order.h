/* In which order tasks start, and whether they run side by side. No result depends on either. */
#ifndef FSYM_DRIVER_TASK_ORDER_H
#define FSYM_DRIVER_TASK_ORDER_H

#include "driver/tasks.h"

/* Fills `queue` with the tasks in the order to start them, which is the same on every process. */
void tasks_in_order(const task_list *tasks, bool side_by_side, planned_task **queue);

/* Whether cores would stand idle while the longest task runs beside the others. */
bool one_task_dominates(const task_list *tasks, const fsym_context *context);

#endif
