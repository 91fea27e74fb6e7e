/* `fsym spectrum`: the modes of each case, at one wave vector or along a direction. */
#include <fsym/spectrum.h>
#include <math.h>

#include "base/parallel.h"
#include "cli/case_loop.h"
#include "cli/common.h"

typedef struct {
    real_list at, direction;
    int samples;
} spectrum_options;

/* Along a direction, the largest angle goes from 0 to pi. */
static void angles_of(const running_case *run, size_t sample, fsym_real *theta)
{
    const spectrum_options *options = run->options;
    const double *spacing = run->item->info->spacing;
    double largest = 0, share = options->samples > 1 ? (double)sample / (options->samples - 1) : 1;
    for (int axis = 0; axis < options->direction.count; axis++)
        largest = fmax(largest, fabs(options->direction.values[axis].value * spacing[axis]));
    for (int axis = 0; axis < options->direction.count; axis++)
        theta[axis] = (fsym_real){
            .value =
                M_PI * share * (options->direction.values[axis].value * spacing[axis] / largest) +
                0.0};
    for (int axis = 0; axis < options->at.count; axis++)
        theta[axis] = options->at.values[axis];
}

static fsym_status find_modes(void *shared, const fsym_task *task)
{
    const running_case *run = shared;
    fsym_real theta[FSYM_MAX_AXES];
    angles_of(run, task->index, theta);
    return fsym_spectrum_at(run->item->scheme, theta, task->result, task->error);
}

static void add_rows(void *shared, size_t sample, const void *result)
{
    const running_case *run = shared;
    table *rows = run->task->rows;
    fsym_real exact[FSYM_MAX_AXES] = {{0}};
    angles_of(run, sample, exact);
    double theta[FSYM_MAX_AXES] = {exact[0].value, exact[1].value, exact[2].value};
    for (const fsym_mode *mode = result, *end = mode + run->item->size; mode < end; mode++) {
        bool physical = mode->branch >= 0;
        case_row(run);
        put_angles(rows, run->cases->axes, theta);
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

static fsym_status follow_modes(const running_case *run)
{
    const spectrum_options *options = run->options;
    running_case shared = *run;
    fsym_loop loop = {.count = options->samples,
                      .result_size = run->item->size * sizeof(fsym_mode),
                      .shared = &shared,
                      .run = find_modes,
                      .collect = add_rows};
    return fsym_parallel_for(run->task->context, &loop, run->task->error);
}

static fsym_status read_options(invocation *call, spectrum_options *options)
{
    int axes = call->cases->axes;
    FSYM_TRY(option_vector(call, "at", NULL, axes, &options->at));
    if (options->at.count && (option_given(call, "direction") || option_given(call, "samples")))
        return FSYM_REFUSE(call->error,
                           "--at takes one wave vector, so it excludes --direction and --samples");
    if (options->at.count)
        return FSYM_OK;
    FSYM_TRY(option_vector(call, "direction", default_wave(axes), axes, &options->direction));
    FSYM_TRY(option_integer(call, "samples", "33", 1, 1000000, &options->samples));
    for (int axis = 0; axis < axes; axis++)
        if (options->direction.values[axis].value != 0)
            return FSYM_OK;
    return FSYM_REFUSE(call->error, "--direction: '%s' points nowhere; give a vector that is not 0",
                       option_given(call, "direction"));
}

static fsym_status run(invocation *call)
{
    spectrum_options options = {.samples = 1};
    FSYM_TRY(cases_open(call, false));
    FSYM_TRY(read_options(call, &options));
    double modes = 0;
    for (int i = 0; i < call->cases->count; i++)
        modes += call->cases->items[i].size;
    FSYM_TRY(check_row_count(call, modes * options.samples, "take fewer cases or --samples"));
    call->figure = options.at.count ? FIGURE_EIGENVALUES : FIGURE_DISPERSION;
    return cases_run(call, &(case_loop){.run = follow_modes,
                                        .options = &options,
                                        .sharing = SHARES_THREADS_AND_PROCESSES});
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
