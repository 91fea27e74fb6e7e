/* The cases of `fsym euler` as tasks. With checkpoints they answer a signal by saving. */
#include <math.h>
#include <string.h>

#include "commands/euler_sweep.h"
#include "driver/tasks.h"
#include "driver/watch.h"

enum { VARIABLES = 4 };

typedef struct {
    invocation *call;
    const euler_sweep *sweep;
    double drift; /* the largest so far */
} euler_job;

typedef struct {
    double drift;
    double samples[]; /* for a field: (rho, u, v, p) at the cell centres, at the last time */
} euler_result;

/* In proportion to the time that the whole case takes, roughly. */
static double work_of(const euler_item *item)
{
    const fsym_euler_case *run = &item->run;
    double steps = run->times[run->time_count - 1] * run->cells * (1 + 1 / run->mach) / run->cfl;
    return (steps + 1) * run->cells * run->cells * (run->quadrature + 1) * (run->degree + 2);
}

static size_t sample_count(const invocation *call, const euler_item *item)
{
    return call->field_path ? (size_t)item->run.cells * item->run.cells * VARIABLES : 0;
}

static fsym_status run_case(void *shared, running_task *task)
{
    const euler_job *job = shared;
    const euler_item *item = job->sweep->items + task->index;
    euler_result *result = task->result;
    fsym_arena arena = {0};
    fsym_euler_report *reports = FSYM_NEW(&arena, fsym_euler_report, item->run.time_count);
    if (!reports)
        return FSYM_OUT_OF_MEMORY(task->error);
    fsym_field *field;
    fsym_status status = fsym_euler_run(task->context, &item->run, reports, &field, task->error);
    if (status == FSYM_OK) {
        euler_add_rows(task->rows, job->call->format, item, reports);
        for (const fsym_euler_report *at = reports; at < reports + item->run.time_count; at++)
            result->drift = fmax(fmax(result->drift, at->mass_drift),
                                 fmax(at->momentum_drift, at->energy_drift));
        if (sample_count(job->call, item))
            fsym_euler_sample(field, 1, result->samples);
        fsym_field_free(field);
    }
    if (status == FSYM_INTERRUPTED)
        fsym_error_set(task->error, "%s and saved; the same command resumes", task->error->message);
    fsym_arena_release(&arena);
    return status;
}

static void keep_result(void *shared, size_t index, const void *bytes)
{
    static const char *const names[VARIABLES] = {"rho", "u", "v", "p"};
    euler_job *job = shared;
    invocation *call = job->call;
    const euler_result *result = bytes;
    const euler_item *item = job->sweep->items + index;
    const fsym_euler_case *run = &item->run;
    job->drift = fmax(job->drift, result->drift);
    size_t count = sample_count(call, item);
    double *values = count ? FSYM_NEW(&call->arena, double, count) : NULL;
    if (values)
        call->fields[call->field_count++] =
            (field_samples){.title = field_title(&call->arena, item->label, run->cells,
                                                 run->times[run->time_count - 1]),
                            .full_scale = 1,
                            .points = {run->cells, run->cells},
                            .variables = VARIABLES,
                            .names = names,
                            .velocity = {1, 2},
                            .values = memcpy(values, result->samples, count * sizeof *values)};
}

static fsym_status plan_case(invocation *call, euler_item *item, planned_task *plan)
{
    FSYM_TRY(fsym_euler_check(&item->run, &plan->done, call->error));
    item->run.stop = item->run.checkpoint ? &watch_signal : NULL;
    plan->label = fsym_arena_print(&call->arena, "%s, %d cells", item->label, item->run.cells);
    plan->work = work_of(item);
    return plan->label ? FSYM_OK : FSYM_OUT_OF_MEMORY(call->error);
}

fsym_status euler_sweep_run(invocation *call, euler_sweep *sweep)
{
    euler_job job = {.call = call, .sweep = sweep};
    task_list tasks = {.count = sweep->count,
                       .plan = FSYM_NEW(&call->arena, planned_task, sweep->count),
                       .shared = &job,
                       .run = run_case,
                       .collect = keep_result,
                       .sharing = SHARES_THREADS,
                       .stop_themselves = sweep->items[0].run.checkpoint != NULL};
    call->fields = FSYM_NEW(&call->arena, field_samples, sweep->count);
    if (call->arena.failed)
        return FSYM_OUT_OF_MEMORY(call->error);
    for (int i = 0; i < sweep->count; i++) {
        FSYM_TRY(plan_case(call, sweep->items + i, tasks.plan + i));
        size_t size = sizeof(euler_result) + sample_count(call, sweep->items + i) * sizeof(double);
        tasks.result_size = size > tasks.result_size ? size : tasks.result_size;
    }
    FSYM_TRY(tasks_run(call, &tasks));
    if (call->format == FORMAT_TEXT)
        table_add_note(call->table,
                       "Mass, momentum and energy drift by at most %.1e of their scales.",
                       job.drift);
    return call->arena.failed ? FSYM_OUT_OF_MEMORY(call->error) : FSYM_OK;
}
