#include <fsym/verdict.h>

#include "base/parallel.h"
#include "cli/cases.h"
#include "cli/common.h"

static fsym_status classify(void *shared, const fsym_task *task)
{
    const invocation *call = shared;
    return fsym_classify(task->context, call->cases->items[task->index].scheme, task->result,
                         task->error);
}

static void add_row(void *shared, size_t index, const void *result)
{
    invocation *call = shared;
    const scheme_case *item = call->cases->items + index;
    const fsym_verdict *verdict = result;
    table *rows = call->table;
    case_add_row(call->cases, item, rows);
    table_put_integer(rows, "size", item->info->size);
    put_count(rows, "kernel_dim", verdict->kernel_dim);
    put_count(rows, "pde_kernel_dim", verdict->pde_kernel_dim);
    if (verdict->preserving >= 0)
        table_put_bool(rows, "preserving", verdict->preserving);
    else
        put_count(rows, "preserving", verdict->preserving);
    put_count(rows, "dof_order", verdict->dof_order);
    put_count(rows, "order", verdict->order);
    put_count(rows, "design_order",
              item->info->design_order ? item->info->design_order : FSYM_NONE);
    table_put_text(rows, "certainty", verdict->exact ? "exact" : "numerical");
    if (verdict->kernel_dim >= 0 && verdict->svd_kernel_dim >= 0 &&
        verdict->svd_kernel_dim != verdict->kernel_dim)
        warn(call,
             "%s: the SVD in double precision disagrees, with kernel dimension %d; the table has "
             "the %s result, %d",
             item->label, verdict->svd_kernel_dim, verdict->exact ? "exact" : "high-precision",
             verdict->kernel_dim);
}

static fsym_status run(invocation *call)
{
    FSYM_TRY(cases_open(call, false));
    call->figure = FIGURE_ORDER_BY_DEGREE;
    fsym_loop loop = {.count = call->cases->count,
                      .result_size = sizeof(fsym_verdict),
                      .shared = call,
                      .run = classify,
                      .collect = add_row,
                      .last_first = true};
    return fsym_parallel_for(&call->context, &loop, call->error);
}

const command table_command = {
    .name = "table",
    .summary = "the kernel dimension, the verdict and the order at stationary state",
    .example = "fsym table -K 0..6 --plot order.png",
    .chooses_schemes = true,
    .run = run,
};
