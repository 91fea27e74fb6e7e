/* Unless an energy estimate rules growth out, a sweep for the least damping looks for it first.
 *
 * rk1 and rk2 amplify undamped waves, so for them sweeps over the weakly damped modes come next. If
 * damping fades faster than they allow, the limit falls toward 0 until the damping is lost in
 * round-off: a minimum that is set by such a mode is no limit. */
#include "stability/cfl.h"

#include <math.h>

#include "analysis/scratch.h"
#include "stability/limit_search.h"

static void conclude(const fsym_sampler *sampler, fsym_integrator integrator,
                     const fsym_step_limit *lowest, fsym_cfl_limit *limit)
{
    double smallest_cell = INFINITY;
    for (int axis = 0; axis < sampler->axes; axis++) {
        double theta = remainder(lowest->theta[axis], 2 * M_PI);
        limit->theta[axis] = theta == -M_PI ? M_PI : theta;
        smallest_cell = fmin(smallest_cell, fsym_number_double(sampler->scheme->aspect + axis));
    }
    smallest_cell *= fsym_number_double(sampler->dx);
    if (fsym_no_step_is_stable(lowest, integrator))
        limit->stability = lowest->step == 0 ? FSYM_UNSTABLE_SCHEME : FSYM_UNSTABLE_INTEGRATOR;
    else
        limit->cfl = lowest->step * sampler->scheme->system->info.max_speed / smallest_cell;
}

static fsym_status search(const fsym_context *context, fsym_arena *arena,
                          const fsym_sampler *sampler, fsym_integrator integrator,
                          bool use_shortcuts, fsym_cfl_limit *limit, fsym_error *error)
{
    const fsym_scheme *scheme = sampler->scheme;
    bool may_grow = !use_shortcuts || !fsym_scheme_has_energy_estimate(scheme),
         amplifies = integrator <= FSYM_RK2;
    const struct {
        fsym_goal goal;
        bool needed;
    } sweeps[] = {{GOAL_DAMPING, may_grow},
                  {GOAL_STEP_OF_WAVES, amplifies},
                  {GOAL_DAMPING, amplifies && !may_grow},
                  {GOAL_STEP, true}};
    fsym_step_limit lowest = {.step = INFINITY};
    fsym_symmetries group;
    FSYM_TRY(fsym_symmetries_find(&group, arena, sampler, &(fsym_grid){sampler->axes, {2, 2, 2}},
                                  use_shortcuts, error));
    for (int i = 0; i < 4 && !fsym_no_step_is_stable(&lowest, integrator); i++)
        if (sweeps[i].needed)
            FSYM_TRY(
                fsym_sweep(context, sampler, &group, integrator, sweeps[i].goal, &lowest, error));
    conclude(sampler, integrator, &lowest, limit);
    return FSYM_OK;
}

fsym_status fsym_cfl_at(const fsym_context *context, const fsym_scheme *scheme,
                        const fsym_number *dx, fsym_integrator integrator, bool use_shortcuts,
                        fsym_cfl_limit *limit, fsym_error *error)
{
    *limit = (fsym_cfl_limit){.stability = FSYM_STABLE};
    if (integrator < FSYM_RK1 || integrator > FSYM_RK4)
        return FSYM_REFUSE(error, "no integrator of order %d; the orders are 1 to 4",
                           (int)integrator);
    if (scheme->system->info.max_speed == 0)
        return FSYM_REFUSE(error, "all wave speeds are 0, so there is no CFL number");
    fsym_scratch scratch = {0};
    fsym_sampler sampler;
    fsym_status status = fsym_sampler_init(&sampler, &scratch.arena, scheme, dx, true, error);
    if (status == FSYM_OK)
        status = search(context, &scratch.arena, &sampler, integrator, use_shortcuts, limit, error);
    return fsym_scratch_finish(&scratch, status);
}

fsym_status fsym_cfl(const fsym_context *context, const fsym_scheme *scheme,
                     fsym_integrator integrator, fsym_cfl_limit *limit, fsym_error *error)
{
    return fsym_cfl_at(context, scheme, scheme->dx, integrator, true, limit, error);
}
