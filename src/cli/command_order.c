#include <fsym/projection.h>
#include <math.h>
#include <string.h>

#include "base/names.h"
#include "base/parallel.h"
#include "cli/cases.h"
#include "cli/common.h"

enum { FITTED_POINTS = 3 };

/* A task is one cell size of one case. */
typedef struct {
    invocation *call;
    fsym_projection_spec *specs; /* by case */
    real_list dx;
    double wave_number, *sizes, *errors;
    fsym_resolution *resolutions;
} order_job;

/* A name is an unknown's, or a variable's for all of its unknowns. */
static fsym_status select_unknowns(invocation *call, const scheme_case *item, fsym_names names,
                                   fsym_projection_spec *spec)
{
    const fsym_scheme_info *info = item->info;
    fsym_names variables = fsym_system_describe(item->system)->variables;
    int dofs = info->size / variables.count;
    int *selected = FSYM_NEW(&call->arena, int, (size_t)(names.count * dofs));
    if (!selected)
        return FSYM_OUT_OF_MEMORY(call->error);
    for (int i = 0; i < names.count; i++) {
        int unknown = fsym_name_index(names.names[i], info->unknowns, info->size);
        int variable = fsym_name_index(names.names[i], variables.names, variables.count);
        if (unknown < 0 && variable < 0)
            return FSYM_UNKNOWN(call->error, "DOF", names.names[i], info->unknowns, info->size);
        for (int dof = 0; dof < (unknown < 0 ? dofs : 1); dof++)
            selected[spec->selected_count++] = unknown < 0 ? variable * dofs + dof : unknown;
    }
    spec->selected = selected;
    return FSYM_OK;
}

static fsym_status read_specs(invocation *call, order_job *job)
{
    static const char *const projectors[] = {"orthogonal", "evolutionary", "selective"};
    fsym_projection_spec spec = {0};
    real_list wave;
    fsym_names names = {0};
    int projector = 0;
    const char *selection = option_text(call, "select", NULL);
    FSYM_TRY(
        option_vector(call, "wave", default_wave(call->cases->axes), call->cases->axes, &wave));
    FSYM_TRY(option_choice(call, "projector", selection ? "selective" : "orthogonal", "projector",
                           NAMES(projectors), &projector));
    spec.projector = (fsym_projector)projector;
    for (int axis = 0; axis < wave.count; axis++) {
        spec.wave[axis] = wave.values[axis];
        job->wave_number = hypot(job->wave_number, wave.values[axis].value);
    }
    if (job->wave_number == 0)
        return FSYM_REFUSE(call->error, "--wave: '%s' is no wave; give a vector that is not 0",
                           option_given(call, "wave"));
    if (selection && spec.projector != FSYM_SELECTIVE)
        return FSYM_REFUSE(call->error, "--select goes with --projector selective");
    if (selection)
        FSYM_TRY(split_list(call, "select", selection, &names));
    for (int i = 0; i < call->cases->count; i++) {
        job->specs[i] = spec;
        if (selection)
            FSYM_TRY(select_unknowns(call, call->cases->items + i, names, job->specs + i));
    }
    return FSYM_OK;
}

static fsym_status project(void *shared, const fsym_task *task)
{
    const order_job *job = shared;
    size_t number = task->index / job->dx.count;
    const scheme_case *item = job->call->cases->items + number;
    fsym_status status =
        fsym_project(item->scheme, job->specs + number, job->dx.values[task->index % job->dx.count],
                     task->result, NULL, task->error);
    return status == FSYM_OK
               ? status
               : FSYM_FAIL(task->error, status, "%s: %s", item->label, task->error->message);
}

static void add_rows(const order_job *job, const scheme_case *item)
{
    static const char *const remarks[] = {"double", "high precision", "no stationary wave",
                                          "no projector", "unresolved"};
    table *rows = job->call->table;
    double fitted = fsym_fit_order(job->sizes, job->errors, job->dx.count, FITTED_POINTS);
    for (int i = 0; i < job->dx.count; i++) {
        case_add_row(job->call->cases, item, rows);
        table_put_real(rows, "dx", job->sizes[i]);
        table_put_real(rows, "error", job->errors[i]);
        table_put_real(rows, "slope",
                       i ? fsym_fit_order(job->sizes + i - 1, job->errors + i - 1, 2, 2) : NAN);
        table_put_real(rows, "fitted_order", fitted);
        table_put_real(rows, "k_dx", job->wave_number * job->sizes[i]);
        table_put_text(rows, "resolution", remarks[job->resolutions[i]]);
    }
}

static void collect(void *shared, size_t index, const void *result)
{
    const order_job *job = shared;
    const fsym_projection *projection = result;
    int step = (int)(index % job->dx.count);
    job->sizes[step] = job->dx.values[step].value;
    job->errors[step] = projection->error;
    job->resolutions[step] = projection->resolution;
    if (step == job->dx.count - 1)
        add_rows(job, job->call->cases->items + index / job->dx.count);
}

static fsym_status run(invocation *call)
{
    order_job job = {.call = call};
    FSYM_TRY(cases_open(call, false));
    FSYM_TRY(
        option_reals(call, "dx", "1/2,1/4,1/8,1/16,1/32,1/64,1/128,1/256", POSITIVE_REAL, &job.dx));
    job.specs = FSYM_NEW(&call->arena, fsym_projection_spec, call->cases->count);
    job.sizes = FSYM_NEW(&call->arena, double, job.dx.count);
    job.errors = FSYM_NEW(&call->arena, double, job.dx.count);
    job.resolutions = FSYM_NEW(&call->arena, fsym_resolution, job.dx.count);
    if (call->arena.failed)
        return FSYM_OUT_OF_MEMORY(call->error);
    FSYM_TRY(read_specs(call, &job));
    fsym_loop loop = {.count = (size_t)call->cases->count * job.dx.count,
                      .result_size = sizeof(fsym_projection),
                      .shared = &job,
                      .run = project,
                      .collect = collect};
    FSYM_TRY(check_row_count(call, (double)loop.count, "take fewer cases or cell sizes"));
    FSYM_TRY(fsym_parallel_for(&call->context, &loop, call->error));
    table_set_digits(call->table, "error", 8);
    table_set_decimals(call->table, "slope", 3);
    table_set_decimals(call->table, "fitted_order", 2);
    call->figure = FIGURE_ERROR_BY_SPACING;
    return FSYM_OK;
}

const command order_command = {
    .name = "order",
    .summary = "the distance from a stationary wave to the kernel as dx falls",
    .example = "fsym order --flux upwind,lowmach -K 2 --plot errors.png",
    .chooses_schemes = true,
    .options =
        (const option_spec[]){
            {"wave", "KX,KY", "the wave vector (default 0.8,0.6)", 0},
            {"dx", "LIST", "cell sizes (default 1/2, 1/4, ... 1/256)", 0},
            {"projector", "NAME", "orthogonal (default), evolutionary or selective", 0},
            {"select", "DOFS", "what selective matches: v_0_1,v_1_1, or v for all of v's", 0},
            {0},
        },
    .run = run,
};
