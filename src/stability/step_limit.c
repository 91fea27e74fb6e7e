#include "stability/step_limit.h"

#include <math.h>

enum { MOST_STAGES = 4 };

/* The largest r with |R(-r u)| <= 1 for the Taylor polynomial R of exp and a unit u. Up to the
 * order, the coefficients of |R|^2 - 1 are those of exp(-2 r Re u) - 1; taking them so keeps a tiny
 * Re u from cancelling away. In the left half plane a ray leaves each region once. */
static double reach_of_region(int order, double complex u)
{
    double complex terms[MOST_STAGES + 1] = {1};
    double coefficients[2 * MOST_STAGES + 1] = {1};
    for (int k = 1; k <= order; k++) {
        terms[k] = terms[k - 1] * -u / k;
        coefficients[k] = coefficients[k - 1] * -2 * creal(u) / k;
    }
    for (int i = 1; i <= order; i++)
        for (int j = order + 1 - i; j <= order; j++)
            coefficients[i + j] += creal(terms[i] * conj(terms[j]));
    double inside = 0, outside = 4;
    while (outside - inside > 1e-12 * outside && outside > 1e-30) {
        double r = (inside + outside) / 2, excess = 0;
        for (int k = 2 * order; k >= 1; k--)
            excess = excess * r + coefficients[k];
        *(excess <= 0 ? &inside : &outside) = r;
    }
    return inside;
}

fsym_status fsym_step_limit_at(const fsym_growth *growth, fsym_integrator integrator,
                               fsym_step_limit *limit, fsym_error *error)
{
    const fsym_sampler *sampler = growth->sampler;
    double complex t[FSYM_MAX_AXES];
    for (int axis = 0; axis < sampler->axes; axis++)
        t[axis] = cexp(I * limit->theta[axis]);
    bool grows;
    FSYM_TRY(fsym_growth_at(growth, t, &grows, error));
    limit->height = limit->step = grows ? 0 : INFINITY;
    limit->undamped = false;
    for (int i = 0; i < sampler->size && !grows; i++) {
        double complex value = growth->eigen.values[i] + sampler->noise;
        double size = cabs(value), damping = creal(value) / size;
        if (size <= 4 * sampler->noise || (limit->goal != GOAL_STEP && damping > 0.25))
            continue;
        /* The regions of rk3 and rk4 hold the left half of the disc of radius sqrt(3). */
        if (limit->goal == GOAL_STEP && integrator >= FSYM_RK3 && 1.7 / size > limit->height)
            continue;
        double step = reach_of_region(integrator, value / size) / size;
        double height = limit->goal == GOAL_DAMPING ? damping : step;
        if (height < limit->height) {
            limit->height = height;
            limit->step = step;
            limit->undamped = creal(value) < 30 * sampler->noise && size > 1e5 * sampler->noise;
        }
    }
    return FSYM_OK;
}

bool fsym_no_step_is_stable(const fsym_step_limit *limit, fsym_integrator integrator)
{
    return limit->step == 0 ||
           (integrator <= FSYM_RK2 && limit->goal != GOAL_STEP && limit->undamped);
}

double fsym_distance_from_corner(const fsym_step_limit *limit, int axes)
{
    double from_corner = 0;
    for (int axis = 0; axis < axes; axis++)
        from_corner = hypot(from_corner, remainder(limit->theta[axis], M_PI));
    return from_corner;
}

bool fsym_is_beside_the_goal(const fsym_step_limit *limit, int axes)
{
    return limit->goal == GOAL_DAMPING && fsym_distance_from_corner(limit, axes) < 0.02;
}
