#include <fsym/projection.h>
#include <math.h>

#include "base/parallel.h"
#include "cli/common.h"
#include "cli/evolve_job.h"

typedef struct {
    fsym_integrator integrator;
    double cfl;
    fsym_cfl_limit limit;
} stepping;

typedef struct {
    fsym_evolve_behaviour behaviour;
    fsym_evolve_sample samples[];
} run_result;

static fsym_status choose_stepping(void *shared, const fsym_task *task)
{
    const evolve_job *job = shared;
    fsym_evolve_spec spec = job->specs[task->index];
    stepping *chosen = task->result;
    FSYM_TRY(fsym_evolve_stepping(task->context, evolve_job_case(job, task->index)->scheme, &spec,
                                  &chosen->limit, task->error));
    chosen->integrator = spec.integrator;
    chosen->cfl = spec.cfl;
    return FSYM_OK;
}

static void keep_stepping(void *shared, size_t run, const void *result)
{
    const evolve_job *job = shared;
    const stepping *chosen = result;
    const char *label = evolve_job_case(job, run)->label,
               *name = integrator_names.names[chosen->integrator - 1];
    job->specs[run].integrator = chosen->integrator;
    job->specs[run].cfl = chosen->cfl;
    if (chosen->limit.stability != FSYM_STABLE)
        warn(job->call, "%s, %d cells: %s is unstable at every CFL number; its limit is 0", label,
             job->specs[run].cells, name);
    else if (chosen->cfl > chosen->limit.cfl)
        warn(job->call, "%s, %d cells: the CFL number %g is above the stable limit of %s, %.4g",
             label, job->specs[run].cells, chosen->cfl, name, chosen->limit.cfl);
}

/* Runs go one at a time when there are fields, so this may allocate. */
static fsym_status keep_field(const evolve_job *job, size_t run, const fsym_field *field,
                              fsym_error *error)
{
    const scheme_case *item = evolve_job_case(job, run);
    const fsym_evolve_spec *spec = job->specs + run;
    fsym_arena *arena = &job->call->arena;
    double time = spec->times[spec->time_count - 1];
    if (!field)
        return FSYM_FAIL(error, FSYM_FAILED, "there is no solution at t = %g to write", time);
    fsym_roles roles = fsym_system_roles(item->system);
    double *values =
        FSYM_NEW(arena, double, (size_t)field->cells[0] * field->cells[1] * field->variables);
    job->call->fields[job->call->field_count++] =
        (field_samples){.title = field_title(arena, item->label, spec->cells, time),
                        .full_scale = 1,
                        .points = {field->cells[0], field->cells[1]},
                        .variables = field->variables,
                        .names = fsym_system_describe(item->system)->variables.names,
                        .velocity = {roles.velocity[0], roles.velocity[1]},
                        .values = values};
    if (arena->failed)
        return FSYM_OUT_OF_MEMORY(error);
    fsym_field_sample(field, 1, values);
    return FSYM_OK;
}

static fsym_status evolve(void *shared, const fsym_task *task)
{
    const evolve_job *job = shared;
    const scheme_case *item = evolve_job_case(job, task->index);
    run_result *result = task->result;
    bool finest = (task->index + 1) % job->grid_count == 0;
    bool wants_field =
        job->call->field_path && (finest || field_file_is_picture(job->call->field_path));
    fsym_field *field = NULL;
    fsym_status status =
        fsym_evolve(task->context, item->scheme, job->specs + task->index, result->samples,
                    &result->behaviour, wants_field ? &field : NULL, task->error);
    if (status == FSYM_OK && wants_field)
        status = keep_field(job, task->index, field, task->error);
    fsym_field_free(field);
    if (status != FSYM_OK)
        fsym_error_set(task->error, "%s, %d cells: %s", item->label, job->specs[task->index].cells,
                       task->error->message);
    return status;
}

static void warn_of_behaviour(const evolve_job *job, size_t run, const run_result *result)
{
    const fsym_evolve_spec *spec = job->specs + run;
    const char *label = evolve_job_case(job, run)->label;
    int lost = 0;
    while (lost < spec->time_count && !isnan(result->samples[lost].error))
        lost++;
    if (result->behaviour.unstable || result->behaviour.defective)
        warn(job->call,
             "%s, %d cells: the scheme is unstable; some modes grow %s, and there is no limit at t "
             "= inf",
             label, spec->cells,
             result->behaviour.unstable ? "exponentially" : "like a power of t");
    else if (lost < spec->time_count)
        warn(job->call,
             "%s, %d cells: the error at t = %g is left out; it is within 100 times the round-off, "
             "%.0e",
             label, spec->cells, spec->times[lost], result->samples[lost].roundoff);
    if (result->behaviour.undamped && (run + 1) % job->grid_count == 0)
        warn(job->call, "%s: some waves are undamped, so t = inf is only the average over time",
             label);
}

static void add_rows(void *shared, size_t run, const void *bytes)
{
    const evolve_job *job = shared;
    const run_result *result = bytes;
    const fsym_evolve_spec *spec = job->specs + run;
    table *rows = job->call->table;
    for (int i = 0; i < spec->time_count; i++) {
        fsym_evolve_sample sample = result->samples[i];
        double order = NAN;
        if (run % job->grid_count)
            order = fsym_fit_order((double[]){1.0 / spec[-1].cells, 1.0 / spec->cells},
                                   (double[]){job->coarser[i].error, sample.error}, 2, 2);
        job->coarser[i] = sample;
        case_add_row(job->call->cases, evolve_job_case(job, run), rows);
        table_put_integer(rows, "cells", spec->cells);
        table_put_real(rows, "time", spec->times[i]);
        table_put_real(rows, "error", sample.error);
        table_put_real(rows, "pressure_error", sample.pressure_error);
        table_put_real(rows, "order", order);
        table_set_decimals(rows, "order", 2);
        table_put_real(rows, "roundoff", sample.roundoff);
        table_set_digits(rows, "roundoff", 1);
        if (spec->solver == FSYM_RUNGE_KUTTA) {
            table_put_text(rows, "integrator", integrator_names.names[spec->integrator - 1]);
            table_put_real(rows, "cfl", spec->cfl);
        }
    }
    warn_of_behaviour(job, run, result);
}

static fsym_status run_all(invocation *call)
{
    evolve_job job;
    FSYM_TRY(evolve_job_read(&job, call));
    bool takes_steps = job.specs->solver == FSYM_RUNGE_KUTTA;
    fsym_loop choices = {.count = job.count,
                         .result_size = sizeof(stepping),
                         .shared = &job,
                         .run = choose_stepping,
                         .collect = keep_stepping};
    fsym_context quiet = fsym_context_quiet(&call->context);
    if (takes_steps)
        FSYM_TRY(fsym_parallel_for(&quiet, &choices, call->error));
    /* Wave vectors share out better than runs do, and fields stay with the process that made them.
     */
    fsym_loop runs = {.count = job.count,
                      .result_size =
                          sizeof(run_result) + job.specs->time_count * sizeof(fsym_evolve_sample),
                      .shared = &job,
                      .run = evolve,
                      .collect = add_rows,
                      .threaded_tasks = true,
                      .inner_loops_only = !takes_steps || call->field_path};
    FSYM_TRY(fsym_parallel_for(&call->context, &runs, call->error));
    call->figure = FIGURE_EVOLUTION;
    return FSYM_OK;
}

const command evolve_command = {
    .name = "evolve",
    .summary = "the error of a stationary state over time",
    .example = "fsym evolve --flux upwind --plot order-in-time.png",
    .chooses_schemes = true,
    .options =
        (const option_spec[]){
            {"cells", "LIST", "cells an axis (default 25,50)", 0},
            {"times", "LIST", "times, inf allowed (default: a logarithmic range)", 0},
            {"solver", "NAME", "fourier (default; exact in time) or rk (time steps)", 0},
            {"integrator", "NAME", "rk1 ... rk4 (default: of order K+1, if that is stable)", 0},
            {"cfl", "NUMBER", "the CFL number of the steps (default 0.03)", 0},
            {"initial", "NAME", "vortex (default, where it is stationary) or mode", 0},
            {"wave", "NX,NY", "the mode's whole periods along x and y (default 1,2)", 0},
            {"quadrature", "N", "Gauss points an axis (default 5, or K+2 if more)", 0},
            {"field", "FILE", "the last solution: .npy, .vtk, or a picture of |v|", 0},
            {0},
        },
    .run = run_all,
};
