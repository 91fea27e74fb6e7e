/* `fsym cfl`: the step limit of each case, for each integrator. */
#include <fsym/cfl.h>

#include "cli/case_loop.h"
#include "cli/common.h"

static void add_row(const running_case *run, int integrator, const fsym_cfl_limit *limit)
{
    static const char *const verdicts[] = {
        [FSYM_STABLE] = "stable",
        [FSYM_UNSTABLE_INTEGRATOR] = "unstable at every CFL number",
        [FSYM_UNSTABLE_SCHEME] = "unstable at every CFL number: the scheme itself grows",
    };
    table *rows = case_row(run);
    table_put_text(rows, "integrator", integrator_names.names[integrator]);
    table_put_real(rows, "cfl", limit->cfl);
    table_set_digits(rows, "cfl", 4);
    table_put_text(rows, "verdict", verdicts[limit->stability]);
    put_angles(rows, run->cases->axes, limit->theta);
    for (int axis = 0; axis < run->cases->axes; axis++)
        table_set_decimals(rows, angle_columns[axis], 2);
}

static fsym_status find_limits(const running_case *run)
{
    const integer_list *integrators = run->options;
    for (int i = 0; i < integrators->count; i++) {
        fsym_cfl_limit limit;
        FSYM_TRY(task_begin_part(run->task, 1.0 / (integrators->count - i)));
        FSYM_TRY(fsym_cfl(run->task->context, run->item->scheme,
                          (fsym_integrator)(integrators->values[i] + 1), &limit, run->task->error));
        add_row(run, integrators->values[i], &limit);
    }
    return FSYM_OK;
}

static void sketch(const running_case *run)
{
    const integer_list *integrators = run->options;
    for (int i = 0; i < integrators->count; i++)
        table_put_integer(case_row(run), "integrator", i);
}

static fsym_status run(invocation *call)
{
    integer_list integrators;
    FSYM_TRY(cases_open(call, false));
    FSYM_TRY(
        option_choices(call, "integrator", "rk3", "integrator", integrator_names, &integrators));
    call->figure = FIGURE_CFL;
    return cases_run(call, &(case_loop){.run = find_limits,
                                        .options = &integrators,
                                        .sketch = sketch,
                                        .sharing = SHARES_THREADS_AND_PROCESSES});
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
