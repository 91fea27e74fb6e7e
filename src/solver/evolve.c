#include <math.h>

#include "analysis/cfl.h"
#include "base/parallel.h"
#include "solver/experiment.h"
#include "solver/field.h"
#include "solver/linear_dg.h"

enum { MOST_CELLS = 4096, MOST_UNKNOWNS = 200000000, MOST_POINTS = 32 };

static const double paper_cfl = 0.03, most_steps = 1e12;

static fsym_status check_times(const fsym_evolve_spec *spec, fsym_error *error)
{
    if (spec->time_count < 1)
        return FSYM_REFUSE(error, "give at least one time");
    for (int i = 0; i < spec->time_count; i++) {
        double time = spec->times[i];
        if (!(time >= 0) || (i > 0 && time <= spec->times[i - 1]))
            return FSYM_REFUSE(error, "bad time %g: times must rise, from 0 or later", time);
        if (isinf(time) && spec->solver == FSYM_RUNGE_KUTTA)
            return FSYM_REFUSE(error,
                               "time steps never reach the time inf; the Fourier solver does");
    }
    return FSYM_OK;
}

static fsym_status plan_grid(fsym_experiment *self, fsym_pool *pool, fsym_error *error)
{
    const fsym_scheme *scheme = self->scheme;
    int cells = self->spec->cells;
    if (cells < 1 || cells > MOST_CELLS)
        return FSYM_REFUSE(error, "%d cells an axis; a grid has 1 to %d", cells, MOST_CELLS);
    fsym_number *dx = fsym_numbers_new(pool, 2), *across = dx + 1;
    fsym_number_set_ratio(dx, 1, cells);
    self->dx = dx;
    self->grid.axes = scheme->info.dimension;
    for (int axis = 0; axis < self->grid.axes; axis++) {
        fsym_number_set_ratio(across, cells, 1);
        fsym_number_div(across, across, scheme->aspect + axis);
        double count = fsym_number_double(across);
        if (!fsym_number_is_integer(across) || count > MOST_CELLS)
            return FSYM_REFUSE(error,
                               "with %d cells along x this spacing makes %g along %c; it must be a "
                               "whole number up to %d",
                               cells, count, 'x' + axis, MOST_CELLS);
        if (!self->has_field && 2 * fabs((double)self->spec->wave[axis]) >= count)
            return FSYM_REFUSE(
                error, "%g cells along %c are too few for %d periods; take more than two a period",
                count, 'x' + axis, self->spec->wave[axis]);
        self->grid.count[axis] = (int)count;
    }
    size_t unknowns = fsym_grid_size(&self->grid) * scheme->info.size;
    if (self->has_field && unknowns > MOST_UNKNOWNS)
        return FSYM_REFUSE(error, "%d cells an axis make %zu unknowns; the limit is %d", cells,
                           unknowns, MOST_UNKNOWNS);
    return FSYM_OK;
}

static double longest_step(const fsym_experiment *self, double cfl)
{
    return cfl / FLINT_MAX(self->grid.count[0], self->grid.count[1]) /
           self->scheme->system->info.max_speed;
}

fsym_status fsym_experiment_plan(fsym_experiment *experiment, fsym_pool *pool,
                                 const fsym_scheme *scheme, const fsym_evolve_spec *spec,
                                 fsym_error *error)
{
    int degree = scheme->info.degree;
    *experiment =
        (fsym_experiment){.scheme = scheme,
                          .spec = spec,
                          .points = spec->points ? spec->points : FLINT_MAX(5, degree + 2)};
    experiment->has_field = scheme->info.dimension == 2 && scheme->info.flux;
    if (!experiment->has_field && (spec->solver != FSYM_FOURIER || spec->initial != FSYM_MODE))
        return FSYM_REFUSE(error,
                           "time steps and the vortex are for DG on 2-D systems; other schemes "
                           "start from a mode, with the Fourier solver");
    if ((unsigned)spec->solver > FSYM_RUNGE_KUTTA || (unsigned)spec->initial > FSYM_MODE ||
        (unsigned)spec->integrator > FSYM_RK4)
        return FSYM_REFUSE(error, "no such solver, initial state or integrator");
    if (experiment->points <= degree || experiment->points > MOST_POINTS)
        return FSYM_REFUSE(error, "%d Gauss points; degree %d takes %d to %d", experiment->points,
                           degree, degree + 1, MOST_POINTS);
    FSYM_TRY(check_times(spec, error));
    FSYM_TRY(plan_grid(experiment, pool, error));
    double steps = spec->times[spec->time_count - 1] /
                   longest_step(experiment, spec->cfl != 0 ? spec->cfl : paper_cfl);
    if (spec->solver == FSYM_RUNGE_KUTTA && !(spec->cfl >= 0 && steps <= most_steps))
        return FSYM_REFUSE(error, "this time and CFL number make %g steps; the limit is %g", steps,
                           most_steps);
    return fsym_stationary_state_init(&experiment->state, scheme->system, spec, error);
}

fsym_status fsym_experiment_measure(const fsym_experiment *experiment, fsym_evolve_sample *sample,
                                    fsym_error *error)
{
    const fsym_stationary_state *state = &experiment->state;
    double squares[FSYM_MAX_VARIABLES], sum = 0;
    FSYM_TRY(fsym_field_distance(experiment->field, fsym_stationary_state_at, state,
                                 experiment->points, squares, error));
    for (int i = 0; i < state->variables; i++)
        sum += squares[i];
    *sample = (fsym_evolve_sample){
        sqrt(sum), state->roles.pressure < 0 ? NAN : sqrt(squares[state->roles.pressure]), NAN};
    return FSYM_OK;
}

static const double *as_doubles(fsym_pool *pool, const fsym_number *matrix, int size)
{
    double *values = FSYM_POOLED(pool, double, (size_t)size *size);
    for (int at = 0; at < size * size; at++)
        values[at] = fsym_number_double(matrix + at);
    return values;
}

/* The progress of one stretch of time, as a share of the whole run. */
typedef struct {
    const fsym_context *context;
    double from, to, end;
} stretch;

static void report_stretch(void *data, double share)
{
    const stretch *self = data;
    fsym_context_report(self->context, (self->from + share * (self->to - self->from)) / self->end);
}

static fsym_status solve_by_steps(fsym_pool *pool, const fsym_context *context,
                                  const fsym_experiment *self, fsym_evolve_sample *samples,
                                  fsym_error *error)
{
    const fsym_system *system = self->scheme->system;
    fsym_evolve_spec spec = *self->spec;
    fsym_cfl_limit limit;
    if (!spec.integrator || spec.cfl == 0)
        FSYM_TRY(fsym_evolve_stepping(context, self->scheme, &spec, &limit, error));
    int size = system->info.variables.count;
    fsym_linear_problem problem = {.source = as_doubles(pool, system->source, size),
                                   .points = self->points};
    for (int axis = 0; axis < 2; axis++) {
        problem.jacobian[axis] = as_doubles(pool, system->jacobian[axis], size);
        problem.diffusion[axis] = as_doubles(pool, self->scheme->diffusion[axis], size);
    }
    stretch part = {.context = context, .end = spec.times[spec.time_count - 1]};
    fsym_context inner = {.threads = fsym_context_threads(context),
                          .progress = report_stretch,
                          .progress_data = &part};
    for (int i = 0; i < spec.time_count; i++) {
        part.from = part.to;
        part.to = spec.times[i];
        if (part.to > part.from)
            FSYM_TRY(fsym_linear_dg_advance(&inner, &problem, spec.integrator,
                                            longest_step(self, spec.cfl), part.from, part.to,
                                            self->field, error));
        FSYM_TRY(fsym_experiment_measure(self, samples + i, error));
    }
    return FSYM_OK;
}

fsym_status fsym_experiment_run(const fsym_context *context, fsym_experiment *experiment,
                                fsym_evolve_sample *samples, fsym_evolve_behaviour *behaviour,
                                fsym_error *error)
{
    *behaviour = (fsym_evolve_behaviour){0};
    if (!experiment->has_field)
        return fsym_solve_by_fourier(context, experiment, samples, behaviour, error);
    experiment->field = fsym_field_new(experiment->grid.count, experiment->state.variables,
                                       experiment->scheme->info.degree);
    if (!experiment->field)
        return FSYM_OUT_OF_MEMORY(error);
    FSYM_TRY(fsym_field_project(experiment->field, fsym_stationary_state_at, &experiment->state,
                                experiment->points, error));
    if (experiment->spec->solver == FSYM_FOURIER)
        return fsym_solve_by_fourier(context, experiment, samples, behaviour, error);
    fsym_pool pool = {0};
    fsym_status status = solve_by_steps(&pool, context, experiment, samples, error);
    fsym_pool_release(&pool);
    return status;
}

fsym_status fsym_evolve_check(const fsym_scheme *scheme, const fsym_evolve_spec *spec,
                              fsym_error *error)
{
    fsym_pool pool = {0};
    fsym_experiment experiment;
    fsym_status status = fsym_experiment_plan(&experiment, &pool, scheme, spec, error);
    fsym_pool_release(&pool);
    return status;
}

fsym_status fsym_evolve_stepping(const fsym_context *context, const fsym_scheme *scheme,
                                 fsym_evolve_spec *spec, fsym_cfl_limit *limit, fsym_error *error)
{
    fsym_pool pool = {0};
    fsym_experiment experiment;
    fsym_context quiet = fsym_context_quiet(context);
    fsym_status status = fsym_experiment_plan(&experiment, &pool, scheme, spec, error);
    bool is_ours = !spec->integrator;
    if (is_ours)
        spec->integrator = (fsym_integrator)FLINT_MIN(scheme->info.degree + 1, FSYM_RK4);
    if (status == FSYM_OK)
        status = fsym_cfl_at(&quiet, scheme, experiment.dx, spec->integrator, true, limit, error);
    if (status == FSYM_OK && is_ours && spec->integrator < FSYM_RK3 &&
        limit->stability != FSYM_STABLE) {
        spec->integrator = FSYM_RK3;
        status = fsym_cfl_at(&quiet, scheme, experiment.dx, spec->integrator, true, limit, error);
    }
    if (status == FSYM_OK && spec->cfl == 0)
        spec->cfl = limit->cfl > 0 ? fmin(paper_cfl, 0.9 * limit->cfl) : paper_cfl;
    fsym_pool_release(&pool);
    return status;
}

fsym_status fsym_evolve(const fsym_context *context, const fsym_scheme *scheme,
                        const fsym_evolve_spec *spec, fsym_evolve_sample *samples,
                        fsym_evolve_behaviour *behaviour, fsym_field **last, fsym_error *error)
{
    fsym_pool pool = {0};
    fsym_experiment experiment;
    fsym_status status = fsym_experiment_plan(&experiment, &pool, scheme, spec, error);
    experiment.keeps_field = last != NULL;
    if (status == FSYM_OK && last && !experiment.has_field)
        status = FSYM_REFUSE(error, "only DG on a 2-D system has a field");
    if (status == FSYM_OK)
        status = fsym_experiment_run(context, &experiment, samples, behaviour, error);
    bool delivers = last && status == FSYM_OK && !isnan(samples[spec->time_count - 1].error);
    if (last)
        *last = delivers ? experiment.field : NULL;
    if (!delivers)
        fsym_field_free(experiment.field);
    fsym_pool_release(&pool);
    return status;
}
