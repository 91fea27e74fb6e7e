#include <fsym/cfl.h>

#include "base/parallel.h"
#include "cli/cases.h"
#include "cli/common.h"

/* A task is one integrator for one case. */
typedef struct {
    invocation *call;
    integer_list integrators;
} cfl_job;

static fsym_status find_limit(void *shared, const fsym_task *task)
{
    const cfl_job *job = shared;
    int count = job->integrators.count;
    return fsym_cfl(task->context, job->call->cases->items[task->index / count].scheme,
                    (fsym_integrator)(job->integrators.values[task->index % count] + 1),
                    task->result, task->error);
}

static void add_row(void *shared, size_t task, const void *result)
{
    static const char *const verdicts[] = {
        [FSYM_STABLE] = "stable",
        [FSYM_UNSTABLE_INTEGRATOR] = "unstable at every CFL number",
        [FSYM_UNSTABLE_SCHEME] = "unstable at every CFL number: the scheme itself grows",
    };
    const cfl_job *job = shared;
    const fsym_cfl_limit *limit = result;
    const case_list *cases = job->call->cases;
    table *rows = job->call->table;
    int count = job->integrators.count;
    case_add_row(cases, cases->items + task / count, rows);
    table_put_text(rows, "integrator",
                   integrator_names.names[job->integrators.values[task % count]]);
    table_put_real(rows, "cfl", limit->cfl);
    table_set_digits(rows, "cfl", 4);
    table_put_text(rows, "verdict", verdicts[limit->stability]);
    put_angles(rows, cases->axes, limit->theta);
    for (int axis = 0; axis < cases->axes; axis++)
        table_set_decimals(rows, angle_columns[axis], 2);
}

static fsym_status run(invocation *call)
{
    cfl_job job = {.call = call};
    FSYM_TRY(cases_open(call, false));
    FSYM_TRY(option_choices(call, "integrator", "rk3", "integrator", integrator_names,
                            &job.integrators));
    call->figure = FIGURE_CFL;
    fsym_loop loop = {.count = (size_t)call->cases->count * job.integrators.count,
                      .result_size = sizeof(fsym_cfl_limit),
                      .shared = &job,
                      .run = find_limit,
                      .collect = add_row,
                      .last_first = true};
    return fsym_parallel_for(&call->context, &loop, call->error);
}

const command cfl_command = {
    .name = "cfl",
    .summary = "the largest stable CFL number",
    .example = "fsym cfl --flux upwind,lowmach --integrator rk3,rk4",
    .chooses_schemes = true,
    .options =
        (const option_spec[]){
            {"integrator", "LIST", "of rk1, rk2, rk3 (default) and rk4", 0},
            {0},
        },
    .run = run,
};
