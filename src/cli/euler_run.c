/* Sharing out the cases of `fsym euler`, showing their progress, and stopping them on a signal. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/parallel.h"
#include "cli/euler_sweep.h"

enum { VARIABLES = 4 };

static volatile sig_atomic_t stop_requested;

/* A task's result is its reports, and then its samples. */
typedef struct {
    const fsym_context *context;
    const euler_sweep *sweep;
    euler_item **queue; /* the longest first */
    size_t reports_size;
    double work, work_done;
} euler_job;

typedef struct {
    euler_job *job;
    euler_item *item;
} running_case;

/* In proportion to the time that the whole case takes, roughly. */
static double work_of(const euler_item *item)
{
    const fsym_euler_case *run = &item->run;
    double steps = run->times[run->time_count - 1] * run->cells * (1 + 1 / run->mach) / run->cfl;
    return (steps + 1) * run->cells * run->cells * (run->quadrature + 1) * (run->degree + 2);
}

/* Every process must find the same order. */
static int longest_first(const void *a, const void *b)
{
    const euler_item *first = *(euler_item *const *)a, *second = *(euler_item *const *)b;
    if (work_of(first) != work_of(second))
        return work_of(first) > work_of(second) ? -1 : 1;
    return (first > second) - (first < second);
}

/* Cases differ a thousandfold in length, so the time left needs their weights. */
static void report_progress(void *data, double share)
{
    const running_case *self = data;
#pragma omp critical(euler_progress)
    {
        self->job->work_done += (share - self->item->done) * work_of(self->item);
        self->item->done = share;
        fsym_context_report(self->job->context, self->job->work_done / self->job->work);
    }
}

static size_t sample_count(const euler_sweep *sweep, const euler_item *item)
{
    return sweep->wants_samples ? (size_t)item->run.cells * item->run.cells * VARIABLES : 0;
}

static fsym_status run_case(void *shared, const fsym_task *task)
{
    euler_job *job = shared;
    euler_item *item = job->queue[task->index];
    fsym_context context = {.threads = task->context->threads,
                            .progress = report_progress,
                            .progress_data = &(running_case){job, item}};
    fsym_field *field;
    fsym_status status = fsym_euler_run(&context, &item->run, task->result, &field, task->error);
    if (status != FSYM_OK)
        return FSYM_FAIL(task->error, status, "%s, %d cells: %s%s", item->label, item->run.cells,
                         task->error->message,
                         status == FSYM_INTERRUPTED ? " and saved; the same command resumes" : "");
    if (job->sweep->wants_samples)
        fsym_euler_sample(field, 1, (double *)((char *)task->result + job->reports_size));
    fsym_field_free(field);
    return FSYM_OK;
}

static void keep_result(void *shared, size_t index, const void *result)
{
    const euler_job *job = shared;
    euler_item *item = job->queue[index];
    memcpy(item->reports, result, job->reports_size);
    memcpy(item->samples, (const char *)result + job->reports_size,
           sample_count(job->sweep, item) * sizeof(double));
}

static void request_stop(int number)
{
    (void)number;
    stop_requested = 1;
}

static fsym_status run_until_signalled(const fsym_context *context, const fsym_loop *loop,
                                       fsym_error *error)
{
    struct sigaction save = {.sa_handler = request_stop, .sa_flags = SA_RESTART}, earlier[2];
    sigemptyset(&save.sa_mask);
    sigaction(SIGINT, &save, &earlier[0]);
    sigaction(SIGTERM, &save, &earlier[1]);
    fsym_status status = fsym_parallel_for(context, loop, error);
    sigaction(SIGINT, &earlier[0], NULL);
    sigaction(SIGTERM, &earlier[1], NULL);
    return status;
}

/* Cases side by side need no barriers, but leave cores idle if one case outlasts the rest. */
static bool one_case_dominates(const euler_job *job)
{
    const fsym_cluster *cluster = job->context->cluster;
    double cores = fsym_context_threads(job->context) * (cluster ? cluster->size : 1), longest = 0;
    for (int i = 0; i < job->sweep->count; i++)
        longest = fmax(longest, work_of(job->queue[i]) * (1 - job->queue[i]->done));
    return longest > 1.25 * (job->work - job->work_done) / cores;
}

static fsym_status prepare_case(invocation *call, euler_job *job, euler_item *item)
{
    FSYM_TRY(fsym_euler_check(&item->run, &item->done, call->error));
    item->run.stop = &stop_requested;
    item->reports = FSYM_NEW(&call->arena, fsym_euler_report, item->run.time_count);
    item->samples = FSYM_NEW(&call->arena, double, sample_count(job->sweep, item));
    job->work += work_of(item);
    job->work_done += work_of(item) * item->done;
    return call->arena.failed ? FSYM_OUT_OF_MEMORY(call->error) : FSYM_OK;
}

fsym_status euler_sweep_run(invocation *call, euler_sweep *sweep)
{
    const fsym_euler_case *first = &sweep->items[0].run;
    euler_job job = {.context = &call->context,
                     .sweep = sweep,
                     .queue = FSYM_NEW(&call->arena, euler_item *, sweep->count),
                     .reports_size = first->time_count * sizeof(fsym_euler_report)};
    size_t most_samples = 0;
    for (int i = 0; i < sweep->count; i++) {
        FSYM_TRY(prepare_case(call, &job, &sweep->items[i]));
        job.queue[i] = &sweep->items[i];
        size_t samples = sample_count(sweep, job.queue[i]);
        most_samples = samples > most_samples ? samples : most_samples;
    }
    qsort(job.queue, sweep->count, sizeof(euler_item *), longest_first);
    fsym_loop loop = {.count = sweep->count,
                      .result_size = job.reports_size + most_samples * sizeof(double),
                      .shared = &job,
                      .run = run_case,
                      .collect = keep_result,
                      .threaded_tasks = one_case_dominates(&job)};
    fsym_context silent = {.threads = call->context.threads, .cluster = call->context.cluster};
    /* The time left is reckoned from here. */
    progress_clear(&call->progress);
    progress_start(&call->progress, call->command->name);
    return first->checkpoint ? run_until_signalled(&silent, &loop, call->error)
                             : fsym_parallel_for(&silent, &loop, call->error);
}
