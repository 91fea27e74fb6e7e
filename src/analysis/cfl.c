/* A sweep samples a coarse grid, and small rings around its corners, where the limits of long waves
 * lie; then it descends from the lowest local minima.
 *
 * rk1 and rk2 amplify undamped waves, so for them sweeps over the weakly damped modes come
 * first. If damping fades faster than they allow, the limit falls toward 0 until the damping is
 * lost in round-off: a minimum that is set by such a mode is no limit. */
#include "analysis/cfl.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>

#include "analysis/descent.h"
#include "analysis/scratch.h"
#include "base/parallel.h"

enum { MOST_DESCENTS = 12 };

typedef struct {
    fsym_step_limit limit;
    double stride;
    size_t number; /* on the grid, or SIZE_MAX on a ring */
} probe;

typedef struct {
    fsym_sampler sampler;
    fsym_symmetries group;
    fsym_integrator integrator;
    fsym_pool *pool;
    /* Of the sweep at hand. */
    fsym_goal goal;
    fsym_grid grid;
    probe *probes;
    size_t count;
    double *grid_heights;
} limit_search;

static void add_probe(limit_search *self, probe fresh)
{
    fresh.limit.goal = self->goal;
    self->probes = fsym_pool_grow(self->pool, self->probes, self->count, sizeof fresh);
    self->probes[self->count++] = fresh;
}

static fsym_grid coarse_grid(const fsym_sampler *sampler, fsym_goal goal)
{
    static const int counts[][FSYM_MAX_AXES] = {{128, 16, 8}, {128, 32, 12}};
    int reach = 1;
    for (int p = 0; p < sampler->part_count; p++)
        for (int axis = 0; axis < sampler->axes; axis++)
            reach = FLINT_MAX(reach, abs(sampler->parts[p].shift[axis]));
    int count = counts[goal != GOAL_STEP][sampler->axes - 1] * FLINT_MIN(reach, 8);
    return (fsym_grid){sampler->axes, {count, count, count}};
}

/* A ring is a shrunken copy of the grid points a few steps from a corner. In a sweep over all modes
 * there is just one, which looks for long waves that grow. */
static void add_ring_point(limit_search *self, const int *index, const double *theta)
{
    const double shrink = 0.1;
    int radius = self->goal == GOAL_STEP ? 1 : self->grid.axes == 2 ? 4 : 2, distance = 0;
    probe point = {.stride = shrink * 2 * M_PI / self->grid.count[0], .number = SIZE_MAX};
    for (int axis = 0; axis < self->grid.axes; axis++) {
        int half = self->grid.count[axis] / 2, nearest = (2 * index[axis] + half - 1) / (2 * half);
        double corner = nearest % 2 ? copysign(M_PI, theta[axis]) : 0;
        distance = FLINT_MAX(distance, abs(index[axis] - nearest * half));
        point.limit.theta[axis] = corner + shrink * (theta[axis] - corner);
        if (self->goal == GOAL_STEP && corner != 0)
            return;
    }
    if (distance == radius && self->goal != GOAL_DAMPING)
        add_probe(self, point);
}

static void plan_probes(limit_search *self)
{
    self->count = 0;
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
        add_ring_point(self, index, on_grid.limit.theta);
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
    return fsym_descend(task->workspace, self->integrator, start->stride, limit, task->error);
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
        self->grid_heights[orbit.numbers[i]] =
            self->grid_heights[fsym_grid_opposite(&self->grid, orbit.numbers[i])] =
                done->limit.height;
}

static int by_height(const void *first, const void *second)
{
    const probe *a = first, *b = second;
    if (a->limit.height != b->limit.height)
        return a->limit.height < b->limit.height ? -1 : 1;
    return (a->number > b->number) - (a->number < b->number);
}

static bool is_lowest_on_grid(const limit_search *self, const probe *candidate)
{
    int index[FSYM_MAX_AXES];
    for (int move = 0; move < 2 * self->grid.axes; move++) {
        fsym_grid_index(&self->grid, candidate->number, index);
        index[move / 2] += move % 2 ? -1 : 1;
        if (self->grid_heights[fsym_grid_number(&self->grid, index)] < candidate->limit.height)
            return false;
    }
    return true;
}

/* The probes are sorted, so the lower ones come before it. */
static bool is_lowest_on_ring(const limit_search *self, const probe *candidate)
{
    for (const probe *lower = self->probes; lower < candidate; lower++) {
        double distance = 0;
        for (int axis = 0; axis < self->grid.axes; axis++)
            distance +=
                fabs(remainder(lower->limit.theta[axis] - candidate->limit.theta[axis], 2 * M_PI));
        if (lower->number == SIZE_MAX && distance < 1.5 * candidate->stride)
            return false;
    }
    return true;
}

/* Keeps the local minima. One far above the lowest can only win where a wave has a narrow dip. */
static void choose_starts(limit_search *self)
{
    probe *starts = FSYM_POOLED(self->pool, probe, MOST_DESCENTS);
    qsort(self->probes, self->count, sizeof(probe), by_height);
    double worthwhile = self->probes[0].limit.height * (self->goal == GOAL_STEP      ? 1.2
                                                        : self->goal == GOAL_DAMPING ? 1e16
                                                                                     : 100);
    size_t kept = 0;
    starts[kept++] = self->probes[0];
    for (size_t i = 1; i < self->count && kept < MOST_DESCENTS; i++) {
        const probe *candidate = self->probes + i;
        if (candidate->limit.height < worthwhile &&
            (candidate->number == SIZE_MAX
                 ? self->goal == GOAL_STEP_OF_WAVES && is_lowest_on_ring(self, candidate)
                 : is_lowest_on_grid(self, candidate)))
            starts[kept++] = *candidate;
    }
    self->probes = starts;
    self->count = kept;
}

static bool is_hopeless(const fsym_step_limit *limit)
{
    return limit->step == 0 || (limit->goal != GOAL_STEP && limit->undamped);
}

/* Descends from the next `count` starts, and lowers *lowest. */
static fsym_status descend_from(const fsym_context *context, limit_search *self, fsym_loop loop,
                                size_t count, fsym_step_limit *lowest, fsym_error *error)
{
    fsym_context quiet = fsym_context_quiet(context);
    loop.run = descend;
    loop.count = is_hopeless(lowest) ? 0 : count;
    FSYM_TRY(fsym_parallel_for(&quiet, &loop, error));
    for (const probe *end = self->probes; end < self->probes + loop.count; end++)
        if (end->limit.step == 0 ||
            (!is_hopeless(lowest) && (is_hopeless(&end->limit) || end->limit.step < lowest->step)))
            *lowest = end->limit;
    self->probes += count;
    self->count -= count;
    return FSYM_OK;
}

static fsym_status sweep(const fsym_context *context, limit_search *self, fsym_goal goal,
                         fsym_step_limit *lowest, fsym_error *error)
{
    self->goal = goal;
    self->grid = coarse_grid(&self->sampler, goal);
    self->grid_heights = FSYM_POOLED(self->pool, double, fsym_grid_size(&self->grid));
    plan_probes(self);
    fsym_loop loop = {.count = self->count,
                      .result_size = sizeof(fsym_step_limit),
                      .shared = self,
                      .prepare = prepare,
                      .run = evaluate,
                      .collect = keep};
    FSYM_TRY(fsym_parallel_for(context, &loop, error));
    choose_starts(self);
    /* The first descent mostly settles an unstable pair. */
    if (goal == GOAL_STEP_OF_WAVES)
        FSYM_TRY(descend_from(context, self, loop, 1, lowest, error));
    return descend_from(context, self, loop, self->count, lowest, error);
}

static void conclude(const fsym_sampler *sampler, const fsym_step_limit *lowest,
                     fsym_cfl_limit *limit)
{
    double smallest_cell = INFINITY;
    for (int axis = 0; axis < sampler->axes; axis++) {
        double theta = remainder(lowest->theta[axis], 2 * M_PI);
        limit->theta[axis] = theta == -M_PI ? M_PI : theta;
        smallest_cell = fmin(smallest_cell, fsym_number_double(sampler->scheme->aspect + axis));
    }
    smallest_cell *= fsym_number_double(sampler->dx);
    if (is_hopeless(lowest))
        limit->stability = lowest->step == 0 ? FSYM_UNSTABLE_SCHEME : FSYM_UNSTABLE_INTEGRATOR;
    else
        limit->cfl = lowest->step * sampler->scheme->system->info.max_speed / smallest_cell;
}

static fsym_status search(const fsym_context *context, fsym_arena *arena, limit_search *self,
                          bool use_symmetries, fsym_cfl_limit *limit, fsym_error *error)
{
    fsym_step_limit lowest = {.step = INFINITY};
    fsym_grid cube = coarse_grid(&self->sampler, GOAL_STEP);
    FSYM_TRY(
        fsym_symmetries_find(&self->group, arena, &self->sampler, &cube, use_symmetries, error));
    static const fsym_goal goals[] = {GOAL_STEP_OF_WAVES, GOAL_DAMPING, GOAL_STEP};
    for (int i = self->integrator <= FSYM_RK2 ? 0 : 2; i < 3 && !is_hopeless(&lowest); i++)
        FSYM_TRY(sweep(context, self, goals[i], &lowest, error));
    conclude(&self->sampler, &lowest, limit);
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
    if (status == FSYM_OK)
        status = search(context, &scratch.arena, &self, use_symmetries, limit, error);
    return fsym_scratch_finish(&scratch, status);
}

fsym_status fsym_cfl(const fsym_context *context, const fsym_scheme *scheme,
                     fsym_integrator integrator, fsym_cfl_limit *limit, fsym_error *error)
{
    return fsym_cfl_at(context, scheme, scheme->dx, integrator, true, limit, error);
}
