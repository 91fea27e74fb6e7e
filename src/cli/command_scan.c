#include <math.h>

#include "base/parallel.h"
#include "cli/common.h"
#include "cli/scan_notes.h"

typedef struct {
    invocation *call;
    const fsym_real *at;
    int samples;
    size_t total;    /* of wave vectors that are kept one by one; 0 for a plain summary */
    table *each_row; /* where those go */
} scan_job;

typedef struct {
    fsym_scan_summary summary;
    fsym_kernel_sample each[];
} scan_result;

static void add_sample(const scan_job *job, size_t index, const double *theta,
                       fsym_kernel_sample sample)
{
    const case_list *cases = job->call->cases;
    case_add_row(cases, cases->items + index, job->each_row);
    put_angles(job->each_row, cases->axes, theta);
    put_count(job->each_row, "kernel_dim", sample.kernel_dim);
    table_put_real(job->each_row, "gap", sample.gap);
    table_set_digits(job->each_row, "gap", 2);
}

static fsym_status scan_point(void *shared, const fsym_task *task)
{
    const scan_job *job = shared;
    return fsym_kernel_at(job->call->cases->items[task->index].scheme, job->at, task->result,
                          task->error);
}

static void add_point(void *shared, size_t index, const void *result)
{
    const scan_job *job = shared;
    double theta[FSYM_MAX_AXES];
    for (int axis = 0; axis < job->call->cases->axes; axis++)
        theta[axis] = job->at[axis].value;
    add_sample(job, index, theta, *(const fsym_kernel_sample *)result);
}

static fsym_status scan_grid(void *shared, const fsym_task *task)
{
    const scan_job *job = shared;
    scan_result *result = task->result;
    return fsym_scan(task->context, job->call->cases->items[task->index].scheme, job->samples,
                     &result->summary, job->total ? result->each : NULL, task->error);
}

static void add_grid(void *shared, size_t index, const void *bytes)
{
    const scan_job *job = shared;
    const scan_result *result = bytes;
    invocation *call = job->call;
    for (size_t number = 0; number < job->total; number++) {
        double theta[FSYM_MAX_AXES];
        size_t rest = number;
        for (int axis = call->cases->axes - 1; axis >= 0; axis--, rest /= job->samples)
            theta[axis] = 2 * M_PI * ((double)(rest % job->samples) / job->samples);
        add_sample(job, index, theta, result->each[number]);
    }
    if (job->each_row == call->table)
        return;
    const fsym_tally *all = &result->summary.all;
    case_add_row(call->cases, call->cases->items + index, call->table);
    table_put_integer(call->table, "samples", all->samples);
    put_count(call->table, "min_dim", all->min_dim);
    put_count(call->table, "max_dim", all->max_dim);
    table_put_integer(call->table, "undecided", all->undecided);
    if (call->format == FORMAT_TEXT)
        note_larger_kernels(call, call->cases->items + index, job->samples, &result->summary);
}

static fsym_status run_on_grid(invocation *call, scan_job *job)
{
    static const int most_samples[] = {1000000000, 31622, 1000};
    int axes = call->cases->axes;
    FSYM_TRY(option_integer(call, "samples", "32", 1, most_samples[axes - 1], &job->samples));
    job->each_row = option_switch(call, "each") ? call->table : NULL;
    if (!job->each_row && call->plot_path) {
        job->each_row = call->plot_data = table_new("scan");
        if (!call->plot_data)
            return FSYM_OUT_OF_MEMORY(call->error);
    }
    job->total = job->each_row ? (size_t)llround(pow(job->samples, axes)) : 0;
    FSYM_TRY(check_row_count(call, (double)job->total * call->cases->count,
                             "take fewer --samples, or leave out --each and --plot"));
    fsym_loop loop = {.count = call->cases->count,
                      .result_size = sizeof(scan_result) + job->total * sizeof(fsym_kernel_sample),
                      .shared = job,
                      .run = scan_grid,
                      .collect = add_grid,
                      .inner_loops_only = true};
    return fsym_parallel_for(&call->context, &loop, call->error);
}

static fsym_status run(invocation *call)
{
    real_list at;
    FSYM_TRY(cases_open(call, false));
    FSYM_TRY(option_vector(call, "at", NULL, call->cases->axes, &at));
    call->figure = FIGURE_KERNEL_MAP;
    scan_job job = {.call = call, .at = at.values, .each_row = call->table};
    if (at.count == 0)
        return run_on_grid(call, &job);
    if (option_given(call, "samples") || option_given(call, "each"))
        return FSYM_REFUSE(call->error,
                           "--at takes one wave vector, so it excludes --samples and --each");
    fsym_loop loop = {.count = call->cases->count,
                      .result_size = sizeof(fsym_kernel_sample),
                      .shared = &job,
                      .run = scan_point,
                      .collect = add_point};
    return fsym_parallel_for(&call->context, &loop, call->error);
}

const command scan_command = {
    .name = "scan",
    .summary = "kernel dimensions over a grid of wave vectors, or at one",
    .example = "fsym scan --flux upwind -K 2 --plot kernel.png",
    .chooses_schemes = true,
    .options =
        (const option_spec[]){
            {"samples", "N", "angles an axis, at 2 pi j / N (default 32)", 0},
            {"each", NULL, "a row for each wave vector, not a summary", 0},
            {"at", "THX,THY", "one wave vector, by its angles k dx", 0},
            {0},
        },
    .run = run,
};
