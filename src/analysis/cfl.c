/* Samples a coarse grid, and rays toward its corners, where the limits of long waves lie; then
 * descends from the lowest local minima.
 *
 * rk1 and rk2 amplify undamped waves. If damping fades faster than they allow, the limit falls
 * toward 0 until the damping is lost in round-off, so a limit set by such a mode is no limit. */
#include "analysis/cfl.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>

#include "analysis/scratch.h"
#include "analysis/step_limit.h"
#include "base/parallel.h"

enum { MOST_DESCENTS = 6 };

typedef struct {
    fsym_step_limit limit;
    double stride;
    size_t number; /* on the grid, or SIZE_MAX on a ray */
} probe;

typedef struct {
    fsym_sampler sampler;
    fsym_symmetries group;
    fsym_grid grid;
    fsym_integrator integrator;
    fsym_pool *pool;
    probe *probes;
    size_t count;
    double *grid_steps;
} limit_search;

static void add_probe(limit_search *self, probe fresh)
{
    self->probes = fsym_pool_grow(self->pool, self->probes, self->count, sizeof fresh);
    self->probes[self->count++] = fresh;
}

static fsym_grid coarse_grid(const fsym_sampler *sampler)
{
    static const int counts[] = {128, 16, 8};
    int reach = 1;
    for (int p = 0; p < sampler->part_count; p++)
        for (int axis = 0; axis < sampler->axes; axis++)
            reach = FLINT_MAX(reach, abs(sampler->parts[p].shift[axis]));
    int count = counts[sampler->axes - 1] * FLINT_MIN(reach, 8);
    return (fsym_grid){sampler->axes, {count, count, count}};
}

/* The rays from a corner run toward its neighbours on the grid. */
static void add_rays(limit_search *self, const int *index, const double *theta)
{
    bool amplifies = self->integrator <= FSYM_RK2;
    probe ray = {.number = SIZE_MAX};
    double corner[FSYM_MAX_AXES];
    for (int axis = 0; axis < self->grid.axes; axis++) {
        int half = self->grid.count[axis] / 2, nearest = (index[axis] + 1) / half;
        if (abs(index[axis] - nearest * half) > 1 || (!amplifies && nearest % 2))
            return;
        corner[axis] = nearest % 2 ? copysign(M_PI, theta[axis]) : 0;
    }
    for (int step = 1; step <= (amplifies ? 6 : 3); step++) {
        for (int axis = 0; axis < self->grid.axes; axis++) {
            double offset = (theta[axis] - corner[axis]) * pow(3, -step);
            ray.limit.theta[axis] = corner[axis] + offset;
            ray.stride = fmax(axis ? ray.stride : 0, fabs(offset) / 2);
        }
        if (ray.stride > 0)
            add_probe(self, ray);
    }
}

static void plan_probes(limit_search *self)
{
    for (size_t number = 0; number < fsym_grid_size(&self->grid); number++) {
        fsym_orbit orbit;
        fsym_orbit_of(&self->group, &self->grid, number, &orbit);
        if (orbit.count == 0)
            continue;
        int index[FSYM_MAX_AXES];
        probe on_grid = {.stride = M_PI / self->grid.count[0], .number = number};
        fsym_grid_index(&self->grid, number, index);
        fsym_grid_angles(&self->grid, index, on_grid.limit.theta);
        add_probe(self, on_grid);
        add_rays(self, index, on_grid.limit.theta);
    }
}

static void *prepare(void *shared, fsym_arena *arena)
{
    const limit_search *self = shared;
    fsym_growth *growth = FSYM_NEW(arena, fsym_growth, 1);
    if (growth)
        *growth = fsym_growth_new(arena, &self->sampler, self->group.parity);
    return growth;
}

static fsym_status evaluate(void *shared, const fsym_task *task)
{
    const limit_search *self = shared;
    fsym_step_limit *limit = task->result;
    *limit = self->probes[task->index].limit;
    return fsym_step_limit_at(task->workspace, self->integrator, limit, task->error);
}

static fsym_status descend(void *shared, const fsym_task *task)
{
    const limit_search *self = shared;
    const probe *start = self->probes + task->index;
    fsym_step_limit *limit = task->result;
    *limit = start->limit;
    return fsym_step_limit_descend(task->workspace, self->integrator, start->stride, limit,
                                   task->error);
}

static void keep(void *shared, size_t index, const void *result)
{
    const limit_search *self = shared;
    probe *done = self->probes + index;
    done->limit = *(const fsym_step_limit *)result;
    fsym_orbit orbit = {0};
    if (done->number != SIZE_MAX)
        fsym_orbit_of(&self->group, &self->grid, done->number, &orbit);
    for (int i = 0; i < orbit.count; i++)
        self->grid_steps[orbit.numbers[i]] =
            self->grid_steps[fsym_grid_opposite(&self->grid, orbit.numbers[i])] = done->limit.step;
}

static int by_step(const void *first, const void *second)
{
    const probe *a = first, *b = second;
    if (a->limit.step != b->limit.step)
        return a->limit.step < b->limit.step ? -1 : 1;
    return (a->number > b->number) - (a->number < b->number);
}

static bool is_local_minimum(const limit_search *self, const probe *candidate)
{
    int index[FSYM_MAX_AXES];
    for (int move = 0; move < 2 * self->grid.axes; move++) {
        fsym_grid_index(&self->grid, candidate->number, index);
        index[move / 2] += move % 2 ? -1 : 1;
        if (self->grid_steps[fsym_grid_number(&self->grid, index)] < candidate->limit.step)
            return false;
    }
    return true;
}

/* Keeps the local minima of the grid, and the lowest point of the rays unless it is just a slope
 * down to one of them. Those far above the lowest can only win where rk1 or rk2 has a narrow dip.
 */
static void choose_starts(limit_search *self)
{
    qsort(self->probes, self->count, sizeof(probe), by_step);
    double worthwhile = self->probes[0].limit.step * (self->integrator <= FSYM_RK2 ? 100 : 1.2);
    size_t kept = 0;
    for (size_t i = 0; i < self->count && kept < MOST_DESCENTS; i++) {
        const probe *candidate = self->probes + i;
        if (i == 0 || (candidate->number != SIZE_MAX && candidate->limit.step < worthwhile &&
                       is_local_minimum(self, candidate)))
            self->probes[kept++] = *candidate;
    }
    self->count = kept;
}

static void conclude(const limit_search *self, fsym_cfl_limit *limit)
{
    const fsym_scheme *scheme = self->sampler.scheme;
    const fsym_step_limit *lowest = &self->probes[0].limit;
    double smallest_cell = INFINITY;
    for (int axis = 0; axis < self->grid.axes; axis++) {
        double theta = remainder(lowest->theta[axis], 2 * M_PI);
        limit->theta[axis] = theta == -M_PI ? M_PI : theta;
        smallest_cell = fmin(smallest_cell, fsym_number_double(scheme->aspect + axis));
    }
    smallest_cell *= fsym_number_double(self->sampler.dx);
    if (lowest->step == 0)
        limit->stability = FSYM_UNSTABLE_SCHEME;
    else if (lowest->undamped && self->integrator <= FSYM_RK2)
        limit->stability = FSYM_UNSTABLE_INTEGRATOR;
    else
        limit->cfl = lowest->step * scheme->system->info.max_speed / smallest_cell;
}

static fsym_status search(const fsym_context *context, limit_search *self, fsym_cfl_limit *limit,
                          fsym_error *error)
{
    self->grid_steps = FSYM_POOLED(self->pool, double, fsym_grid_size(&self->grid));
    plan_probes(self);
    fsym_loop loop = {.count = self->count,
                      .result_size = sizeof(fsym_step_limit),
                      .shared = self,
                      .prepare = prepare,
                      .run = evaluate,
                      .collect = keep};
    FSYM_TRY(fsym_parallel_for(context, &loop, error));
    choose_starts(self);
    loop.count = self->count;
    loop.run = descend;
    fsym_context quiet = fsym_context_quiet(context);
    FSYM_TRY(fsym_parallel_for(&quiet, &loop, error));
    qsort(self->probes, self->count, sizeof(probe), by_step);
    conclude(self, limit);
    return FSYM_OK;
}

fsym_status fsym_cfl_at(const fsym_context *context, const fsym_scheme *scheme,
                        const fsym_number *dx, fsym_integrator integrator, bool use_symmetries,
                        fsym_cfl_limit *limit, fsym_error *error)
{
    *limit = (fsym_cfl_limit){.stability = FSYM_STABLE};
    if (integrator < FSYM_RK1 || integrator > FSYM_RK4)
        return FSYM_REFUSE(error, "no integrator of order %d; the orders are 1 to 4",
                           (int)integrator);
    if (scheme->system->info.max_speed == 0)
        return FSYM_REFUSE(error, "all wave speeds are 0, so there is no CFL number");
    fsym_scratch scratch = {0};
    limit_search self = {.integrator = integrator, .pool = &scratch.pool};
    fsym_status status = fsym_sampler_init(&self.sampler, &scratch.arena, scheme, dx, true, error);
    if (status == FSYM_OK) {
        self.grid = coarse_grid(&self.sampler);
        status = fsym_symmetries_find(&self.group, &scratch.arena, &self.sampler, &self.grid,
                                      use_symmetries, error);
    }
    if (status == FSYM_OK)
        status = search(context, &self, limit, error);
    return fsym_scratch_finish(&scratch, status);
}

fsym_status fsym_cfl(const fsym_context *context, const fsym_scheme *scheme,
                     fsym_integrator integrator, fsym_cfl_limit *limit, fsym_error *error)
{
    return fsym_cfl_at(context, scheme, scheme->dx, integrator, true, limit, error);
}
