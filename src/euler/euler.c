/* One Euler run, from its start or checkpoint through its output times. */
#include <fsym/euler.h>

#include <omp.h>
#include <string.h>

#include "base/atomic_file.h"
#include "base/parallel.h"
#include "euler/checkpoint.h"
#include "euler/euler_case.h"
#include "euler/gresho.h"
#include "stepper/field.h"
#include "stepper/stepper.h"

typedef struct {
    const fsym_context *context;
    const fsym_euler_case *run;
    fsym_euler_physics physics;
    fsym_gresho_totals initial;
    fsym_euler_state state; /* its field is brought up to date only when it is needed */
    fsym_stepper *stepper;
    double saved_at; /* seconds */
    fsym_arena arena;
} simulation;

static fsym_status allocate_state(simulation *self, fsym_error *error)
{
    const fsym_euler_case *run = self->run;
    FSYM_TRY(fsym_euler_check_settings(run, error));
    self->state.reports = FSYM_NEW(&self->arena, fsym_euler_report, run->time_count);
    self->state.field =
        fsym_field_new((int[]){run->cells, run->cells}, FSYM_EULER_VARIABLES, run->degree);
    return self->state.reports && self->state.field ? FSYM_OK : FSYM_OUT_OF_MEMORY(error);
}

static void release(simulation *self)
{
    fsym_field_free(self->state.field);
    fsym_arena_release(&self->arena);
}

/* A finished checkpoint is only read, so it may lie in an archive. */
static fsym_status resume(simulation *self, fsym_error *error)
{
    const fsym_euler_case *run = self->run;
    if (!run->checkpoint)
        return FSYM_OK;
    FSYM_TRY(fsym_checkpoint_load(run, &self->state, error));
    bool finished = self->state.reported == run->time_count;
    return finished ? FSYM_OK : fsym_check_writable(run->checkpoint, error);
}

static fsym_status share_done(const simulation *self, double *share, fsym_error *error)
{
    const fsym_euler_case *run = self->run;
    *share = 1;
    if (self->state.reported == run->time_count)
        return FSYM_OK;
    fsym_euler_leg leg;
    FSYM_TRY(fsym_euler_leg_to(run, self->state.reported, &leg, error));
    double time = leg.start + (double)self->state.steps * leg.step;
    *share = time > 0 ? time / run->times[run->time_count - 1] : 0;
    return FSYM_OK;
}

fsym_status fsym_euler_check(const fsym_euler_case *run, double *done, fsym_error *error)
{
    simulation self = {.run = run};
    fsym_status status = allocate_state(&self, error);
    if (status == FSYM_OK)
        status = resume(&self, error);
    if (status == FSYM_OK && done)
        status = share_done(&self, done, error);
    release(&self);
    return status;
}

static fsym_status start(simulation *self, fsym_error *error)
{
    const fsym_euler_case *run = self->run;
    FSYM_TRY(allocate_state(self, error));
    FSYM_TRY(fsym_gresho_project(self->state.field, error));
    FSYM_TRY(fsym_gresho_measure(self->state.field, &self->initial, error));
    FSYM_TRY(resume(self, error));
    self->physics = fsym_gresho_physics(run->flux, run->mach);
    self->saved_at = omp_get_wtime();
    const fsym_kernels *kernels = fsym_kernels_available(0);
    fsym_equations equations = {kernels, kernels->euler, &self->physics, run->quadrature};
    return fsym_stepper_new(self->context, &equations, self->state.field, &self->arena,
                            &self->stepper, error);
}

static fsym_status save(simulation *self, fsym_error *error)
{
    if (!self->run->checkpoint)
        return FSYM_OK;
    fsym_stepper_read(self->stepper, self->state.field);
    fsym_status status = fsym_checkpoint_save(self->run, &self->state, error);
    self->saved_at = omp_get_wtime();
    return status;
}

static fsym_status check_gas(const simulation *self, double time, fsym_error *error)
{
    int cell = fsym_stepper_fault(self->stepper), cells = self->run->cells;
    if (cell < 0)
        return FSYM_OK;
    int x = cell % cells, y = cell / cells;
    return FSYM_FAIL(error, FSYM_FAILED,
                     "negative density or pressure at t = %.6g in cell (%d, %d), around x = %.4g, "
                     "y = %.4g; a smaller CFL number or more Gauss points may help",
                     time, x, y, (x + 0.5) / cells, (y + 0.5) / cells);
}

static fsym_status stop_or_save(simulation *self, double time, fsym_error *error)
{
    const fsym_euler_case *run = self->run;
    bool stopped = run->stop && *run->stop;
    if (stopped || omp_get_wtime() - self->saved_at >= run->checkpoint_seconds)
        FSYM_TRY(save(self, error));
    return stopped ? FSYM_FAIL(error, FSYM_INTERRUPTED, "stopped at t = %.6g", time) : FSYM_OK;
}

static fsym_status walk_leg(simulation *self, const fsym_euler_leg *leg, fsym_error *error)
{
    fsym_euler_state *state = &self->state;
    double end = self->run->times[self->run->time_count - 1];
    while (state->steps < leg->steps) {
        state->steps += fsym_stepper_burst(self->stepper, FSYM_CLASSIC(FSYM_RK3), leg->step,
                                           leg->steps - state->steps);
        double time = leg->start + (double)state->steps * leg->step;
        FSYM_TRY(check_gas(self, time, error));
        fsym_context_report(self->context, time / end);
        FSYM_TRY(stop_or_save(self, time, error));
    }
    return FSYM_OK;
}

static fsym_status reach_next_time(simulation *self, fsym_error *error)
{
    fsym_euler_state *state = &self->state;
    double time = self->run->times[state->reported];
    fsym_euler_leg leg;
    FSYM_TRY(fsym_euler_leg_to(self->run, state->reported, &leg, error));
    FSYM_TRY(walk_leg(self, &leg, error));
    fsym_stepper_rate(self->stepper, NULL);
    FSYM_TRY(check_gas(self, time, error));

    fsym_gresho_totals now;
    fsym_stepper_read(self->stepper, state->field);
    FSYM_TRY(fsym_gresho_measure(state->field, &now, error));
    fsym_euler_report *report = &state->reports[state->reported];
    *report = fsym_gresho_compare(&self->physics, &self->initial, &now);
    report->time = time;
    report->steps = leg.steps + (state->reported > 0 ? report[-1].steps : 0);
    state->reported++;
    state->steps = 0;
    return state->reported == self->run->time_count ? save(self, error) : FSYM_OK;
}

static void add_background(fsym_field *field, const fsym_euler_physics *physics)
{
    size_t moments = (size_t)(field->degree + 1) * (field->degree + 1);
    for (size_t at = 0; at < fsym_field_length(field); at += FSYM_EULER_VARIABLES * moments) {
        field->coefficients[at + FSYM_DENSITY * moments] += 1;
        field->coefficients[at + FSYM_ENERGY * moments] +=
            physics->background_pressure / (FSYM_GAMMA - 1);
    }
}

fsym_status fsym_euler_run(const fsym_context *context, const fsym_euler_case *run,
                           fsym_euler_report *reports, fsym_field **field, fsym_error *error)
{
    simulation self = {.context = context, .run = run};
    fsym_status status = start(&self, error);
    while (status == FSYM_OK && self.state.reported < run->time_count)
        status = reach_next_time(&self, error);
    if (status == FSYM_OK)
        memcpy(reports, self.state.reports, run->time_count * sizeof *reports);
    if (field)
        *field = status == FSYM_OK ? self.state.field : NULL;
    if (field && *field) {
        add_background(*field, &self.physics);
        self.state.field = NULL;
    }
    release(&self);
    return status;
}

void fsym_euler_sample(const fsym_field *field, int points, double *values)
{
    fsym_field_sample(field, points, values);
    size_t count = (size_t)field->cells[0] * field->cells[1] * points * points;
    for (double *at = values; count-- > 0; at += FSYM_EULER_VARIABLES) {
        double density = at[FSYM_DENSITY];
        double u = at[FSYM_MOMENTUM_X] /= density, v = at[FSYM_MOMENTUM_Y] /= density;
        at[FSYM_ENERGY] = (FSYM_GAMMA - 1) * (at[FSYM_ENERGY] - density * (u * u + v * v) / 2);
    }
}
