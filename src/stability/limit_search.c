#include "stability/limit_search.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>

#include "base/parallel.h"
#include "stability/descent.h"

enum { MOST_DESCENTS = 12 };

typedef struct {
    fsym_step_limit limit;
    double stride;
    size_t number; /* on the grid, or SIZE_MAX on a ring */
} probe;

typedef struct {
    const fsym_sampler *sampler;
    const fsym_symmetries *group;
    fsym_integrator integrator;
    fsym_pool *pool;
    fsym_goal goal;
    fsym_grid grid;
    double *angles; /* by index, from 0 to pi */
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

/* Eigenvalues vanish where an angle is 0 or pi, so growth begins beside those lines. The search for
 * it has further angles there, at falling distances. */
static void plan_grid(limit_search *self)
{
    static const int halves[][FSYM_MAX_AXES] = {{64, 8, 4}, {64, 16, 6}};
    static const double distances[FSYM_MAX_AXES][6] = {
        {1e-6, 1e-5, 1e-4, 1e-3, 1e-2}, {1e-5, 1e-4, 1e-3, 1e-2, 3e-2, 0.1}, {1e-4, 1e-2, 0.2}};
    const fsym_sampler *sampler = self->sampler;
    int axes = sampler->axes, reach = FLINT_MAX(1, sampler->scheme->reach);
    int half = halves[self->goal != GOAL_STEP][axes - 1] * FLINT_MIN(reach, axes == 1 ? 64 : 8),
        extra = 0;
    while (self->goal == GOAL_DAMPING && extra < 6 && distances[axes - 1][extra] > 0 &&
           distances[axes - 1][extra] < M_PI / half)
        extra++;
    int last = half + 2 * extra;
    self->grid = (fsym_grid){axes, {2 * last, 2 * last, 2 * last}};
    self->angles = FSYM_POOLED(self->pool, double, last + 1);
    for (int i = 1; i < half; i++)
        self->angles[extra + i] = M_PI * ((double)i / half);
    for (int i = 0; i <= extra; i++) {
        self->angles[i] = i ? distances[axes - 1][i - 1] : 0;
        self->angles[last - i] = M_PI - self->angles[i];
    }
}

/* Beside a corner, where all angles are 0 or pi, eigenvalues part in ways that depend on the
 * direction. A ring is a shrunken copy of the grid points a few steps from a corner. */
static void add_ring_point(limit_search *self, const int *index, const double *theta)
{
    double shrink = self->goal == GOAL_STEP ? 1.0 / 3 : 0.1;
    int radius = self->goal == GOAL_STEP ? 1 : self->grid.axes == 2 ? 4 : 2, distance = 0;
    probe point = {.stride = shrink * 2 * M_PI / self->grid.count[0], .number = SIZE_MAX};
    for (int axis = 0; axis < self->grid.axes; axis++) {
        int half = self->grid.count[axis] / 2, nearest = (2 * index[axis] + half - 1) / (2 * half);
        double corner = nearest % 2 ? copysign(M_PI, theta[axis]) : 0;
        distance = FLINT_MAX(distance, abs(index[axis] - nearest * half));
        point.limit.theta[axis] = corner + shrink * (theta[axis] - corner);
    }
    if (distance == radius)
        add_probe(self, point);
}

static void plan_probes(limit_search *self)
{
    for (size_t number = 0; number < fsym_grid_size(&self->grid); number++) {
        fsym_orbit orbit;
        fsym_orbit_of(self->group, &self->grid, number, &orbit);
        if (orbit.count == 0)
            continue;
        int index[FSYM_MAX_AXES];
        probe on_grid = {.stride = M_PI / self->grid.count[0], .number = number};
        fsym_grid_index(&self->grid, number, index);
        for (int axis = 0; axis < self->grid.axes; axis++) {
            int back = self->grid.count[axis] - index[axis];
            on_grid.limit.theta[axis] =
                index[axis] <= back ? self->angles[index[axis]] : -self->angles[back];
        }
        add_probe(self, on_grid);
        if (self->goal != GOAL_DAMPING)
            add_ring_point(self, index, on_grid.limit.theta);
    }
}

static void *prepare(void *shared, fsym_arena *arena)
{
    const limit_search *self = shared;
    fsym_growth *growth = FSYM_NEW(arena, fsym_growth, 1);
    if (growth)
        *growth = fsym_growth_new(arena, self->sampler, self->group->parity);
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
        fsym_orbit_of(self->group, &self->grid, done->number, &orbit);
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
        bool is_start = candidate->number == SIZE_MAX
                            ? self->goal != GOAL_STEP && is_lowest_on_ring(self, candidate)
                            : is_lowest_on_grid(self, candidate);
        if (is_start && candidate->limit.height < worthwhile &&
            !fsym_is_beside_the_goal(&candidate->limit, self->grid.axes))
            starts[kept++] = *candidate;
    }
    self->probes = starts;
    self->count = kept;
}

/* Descends from the next `count` starts, and lowers *lowest. */
static fsym_status descend_from(const fsym_context *context, limit_search *self, fsym_loop loop,
                                size_t count, fsym_step_limit *lowest, fsym_error *error)
{
    fsym_context quiet = fsym_context_quiet(context);
    loop.run = descend;
    loop.count = fsym_no_step_is_stable(lowest, self->integrator) ? 0 : count;
    FSYM_TRY(fsym_parallel_for(&quiet, &loop, error));
    for (const probe *end = self->probes; end < self->probes + loop.count; end++)
        if (end->limit.step == 0 || (!fsym_no_step_is_stable(lowest, self->integrator) &&
                                     (fsym_no_step_is_stable(&end->limit, self->integrator) ||
                                      end->limit.step < lowest->step)))
            *lowest = end->limit;
    self->probes += count;
    self->count -= count;
    return FSYM_OK;
}

static fsym_status sweep(const fsym_context *context, limit_search *self, fsym_step_limit *lowest,
                         fsym_error *error)
{
    plan_grid(self);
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
    if (self->goal == GOAL_STEP_OF_WAVES)
        FSYM_TRY(descend_from(context, self, loop, 1, lowest, error));
    return descend_from(context, self, loop, self->count, lowest, error);
}

fsym_status fsym_sweep(const fsym_context *context, const fsym_sampler *sampler,
                       const fsym_symmetries *group, fsym_integrator integrator, fsym_goal goal,
                       fsym_step_limit *lowest, fsym_error *error)
{
    fsym_pool pool = {0};
    limit_search self = {
        .sampler = sampler, .group = group, .integrator = integrator, .pool = &pool, .goal = goal};
    fsym_status status = sweep(context, &self, lowest, error);
    fsym_pool_release(&pool);
    return status;
}
