#include "analysis/step_limit.h"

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
    limit->step = grows ? 0 : INFINITY;
    limit->undamped = false;
    for (int i = 0; i < sampler->size && !grows; i++) {
        double complex value = growth->eigen.values[i] + sampler->noise;
        double size = cabs(value);
        if (size <= 4 * sampler->noise)
            continue;
        double step = reach_of_region(integrator, value / size) / size;
        if (step < limit->step) {
            limit->step = step;
            limit->undamped = creal(value) < 30 * sampler->noise;
        }
    }
    return FSYM_OK;
}

/* Compass search. It ends when no neighbour differs in the fifth digit. */
fsym_status fsym_step_limit_descend(const fsym_growth *growth, fsym_integrator integrator,
                                    double stride, fsym_step_limit *limit, fsym_error *error)
{
    enum { MOST_ROUNDS = 200 };
    for (int round = 0; round < MOST_ROUNDS && limit->step > 0 && stride > 1e-9; round++) {
        double start = limit->step, highest = start;
        for (int move = 0; move < 2 * growth->sampler->axes; move++) {
            fsym_step_limit neighbour = *limit;
            neighbour.theta[move / 2] += move % 2 ? -stride : stride;
            FSYM_TRY(fsym_step_limit_at(growth, integrator, &neighbour, error));
            highest = fmax(highest, neighbour.step);
            if (neighbour.step < limit->step * (1 - 1e-7)) {
                *limit = neighbour;
                move |= 1; /* the way back is known to be worse */
            }
        }
        if (limit->undamped && integrator <= FSYM_RK2)
            break;
        if (limit->step < start)
            continue;
        if (highest < start * (1 + 1e-4))
            break;
        stride /= 3;
    }
    return FSYM_OK;
}
