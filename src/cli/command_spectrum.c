#include <fsym/spectrum.h>
#include <math.h>

#include "base/parallel.h"
#include "cli/cases.h"
#include "cli/common.h"

/* A task is one wave vector of one case. */
typedef struct {
    invocation *call;
    real_list at, direction;
    int samples;
} spectrum_job;

/* Along a direction, the largest angle goes from 0 to pi. */
static void angles_of(const spectrum_job *job, size_t task, fsym_real *theta)
{
    const double *spacing = job->call->cases->items[0].info->spacing;
    double largest = 0,
           share = job->samples > 1 ? (double)(task % job->samples) / (job->samples - 1) : 1;
    for (int axis = 0; axis < job->direction.count; axis++)
        largest = fmax(largest, fabs(job->direction.values[axis].value * spacing[axis]));
    for (int axis = 0; axis < job->direction.count; axis++)
        theta[axis] = (fsym_real){
            .value =
                M_PI * share * (job->direction.values[axis].value * spacing[axis] / largest) + 0.0};
    for (int axis = 0; axis < job->at.count; axis++)
        theta[axis] = job->at.values[axis];
}

static fsym_status find_modes(void *shared, const fsym_task *task)
{
    const spectrum_job *job = shared;
    fsym_real theta[FSYM_MAX_AXES];
    angles_of(job, task->index, theta);
    return fsym_spectrum_at(job->call->cases->items[task->index / job->samples].scheme, theta,
                            task->result, task->error);
}

static void add_rows(void *shared, size_t task, const void *result)
{
    const spectrum_job *job = shared;
    const case_list *cases = job->call->cases;
    const scheme_case *item = cases->items + task / job->samples;
    table *rows = job->call->table;
    fsym_real exact[FSYM_MAX_AXES] = {{0}};
    angles_of(job, task, exact);
    double theta[FSYM_MAX_AXES] = {exact[0].value, exact[1].value, exact[2].value};
    for (const fsym_mode *mode = result, *end = mode + item->info->size; mode < end; mode++) {
        bool physical = mode->branch >= 0;
        case_add_row(cases, item, rows);
        put_angles(rows, cases->axes, theta);
        table_put_real(rows, "re", mode->value.re);
        table_put_real(rows, "im", mode->value.im);
        table_put_bool(rows, "physical", physical);
        if (physical)
            table_put_integer(rows, "branch", mode->branch);
        else
            table_put_null(rows, "branch");
        table_put_real(rows, "exact_re", physical ? mode->exact.re : NAN);
        table_put_real(rows, "exact_im", physical ? mode->exact.im : NAN);
        table_put_real(rows, "wavenumber", hypot(hypot(theta[0], theta[1]), theta[2]));
        table_put_real(rows, "roundoff", mode->roundoff);
    }
    table_set_digits(rows, "roundoff", 1);
}

static fsym_status read_options(invocation *call, spectrum_job *job)
{
    int axes = call->cases->axes;
    FSYM_TRY(option_vector(call, "at", NULL, axes, &job->at));
    if (job->at.count && (option_given(call, "direction") || option_given(call, "samples")))
        return FSYM_REFUSE(call->error,
                           "--at takes one wave vector, so it excludes --direction and --samples");
    if (job->at.count)
        return FSYM_OK;
    FSYM_TRY(option_vector(call, "direction", default_wave(axes), axes, &job->direction));
    FSYM_TRY(option_integer(call, "samples", "33", 1, 1000000, &job->samples));
    for (int axis = 0; axis < axes; axis++)
        if (job->direction.values[axis].value != 0)
            return FSYM_OK;
    return FSYM_REFUSE(call->error, "--direction: '%s' points nowhere; give a vector that is not 0",
                       option_given(call, "direction"));
}

static fsym_status run(invocation *call)
{
    spectrum_job job = {.call = call, .samples = 1};
    FSYM_TRY(cases_open(call, false));
    FSYM_TRY(read_options(call, &job));
    double modes = 0, largest = 0;
    for (int i = 0; i < call->cases->count; i++) {
        modes += call->cases->items[i].info->size;
        largest = fmax(largest, call->cases->items[i].info->size);
    }
    FSYM_TRY(check_row_count(call, modes * job.samples, "take fewer cases or --samples"));
    call->figure = job.at.count ? FIGURE_EIGENVALUES : FIGURE_DISPERSION;
    fsym_loop loop = {.count = (size_t)call->cases->count * job.samples,
                      .result_size = (size_t)largest * sizeof(fsym_mode),
                      .shared = &job,
                      .run = find_modes,
                      .collect = add_rows};
    return fsym_parallel_for(&call->context, &loop, call->error);
}

const command spectrum_command = {
    .name = "spectrum",
    .summary = "the eigenvalues of E: dispersion and dissipation",
    .example = "fsym spectrum --flux upwind -K 2 --direction 1,0 --plot waves.png",
    .chooses_schemes = true,
    .options =
        (const option_spec[]){
            {"at", "THX,THY", "one wave vector, by its angles k dx", 0},
            {"direction", "KX,KY", "follow this direction up to an angle of pi (default 0.8,0.6)",
             0},
            {"samples", "N", "wave vectors along it (default 33)", 0},
            {0},
        },
    .run = run,
};
