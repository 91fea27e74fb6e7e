/* The step is the least of smooth functions, one for each mode, so its kinks are ridges and its
 * minima are smooth. Newton's method on differences finds one in a round or two.
 *
 * The exception is a limit that is approached as the waves grow longer. There round-off stops the
 * descent early, and the limit is extrapolated from where round-off plays no part. */
#include "stability/polish.h"

#include <math.h>

/* The height over that of the centre, less 1, in units of the spacing of the samples. */
typedef struct {
    int axes;
    double slope[FSYM_MAX_AXES], curvature[FSYM_MAX_AXES][FSYM_MAX_AXES];
} parabola;

typedef struct {
    const fsym_gauge *gauge;
    fsym_step_limit centre, *lowest;
    double spacing;
    fsym_status status;
    fsym_error *error;
} polisher;

/* How many spacings a round may move. */
static const double TRUSTED = 16;

static double rise_at(polisher *self, const double *move)
{
    fsym_step_limit trial = self->centre;
    for (int axis = 0; axis < FSYM_MAX_AXES; axis++)
        trial.theta[axis] += self->spacing * move[axis];
    if (self->status == FSYM_OK)
        self->status = fsym_step_limit_at(self->gauge, &trial, self->error);
    if (trial.height < self->lowest->height * (1 - FSYM_REACH_ERROR / 10))
        *self->lowest = trial;
    return fmin(trial.height / self->centre.height - 1, 1);
}

static double rise_along(polisher *self, int axis, double move, int other, double other_move)
{
    double moves[FSYM_MAX_AXES] = {0};
    moves[axis] += move;
    moves[other] += other_move;
    return rise_at(self, moves);
}

static parabola fit(polisher *self)
{
    parabola model = {.axes = self->gauge->question->survey->sampler.axes};
    for (int a = 0; a < model.axes; a++) {
        double ahead = rise_along(self, a, 1, a, 0), behind = rise_along(self, a, -1, a, 0);
        model.slope[a] = (ahead - behind) / 2;
        model.curvature[a][a] = ahead + behind;
        for (int b = 0; b < a; b++)
            model.curvature[a][b] = model.curvature[b][a] =
                (rise_along(self, a, 1, b, 1) - rise_along(self, a, 1, b, -1)) / 2 - model.slope[b];
    }
    return model;
}

/* Minimises along one axis at a time, which needs no convexity. Returns the least value. */
static double minimise(const parabola *model, double *move)
{
    enum { SWEEPS = 500 };
    for (int turn = 0; turn < SWEEPS * model->axes; turn++) {
        int a = turn % model->axes;
        double slope = model->slope[a], curvature = model->curvature[a][a];
        for (int b = 0; b < model->axes; b++)
            slope += b == a ? 0 : model->curvature[a][b] * move[b];
        move[a] =
            fabs(slope) < TRUSTED * curvature ? -slope / curvature : copysign(TRUSTED, -slope);
    }
    double least = 0;
    for (int a = 0; a < model->axes; a++)
        for (int b = 0; b < model->axes; b++)
            least +=
                move[a] * ((a == b ? model->slope[a] : 0) + model->curvature[a][b] * move[b] / 2);
    return least;
}

fsym_status fsym_polish(const fsym_gauge *gauge, fsym_step_limit *limit, fsym_error *error)
{
    enum { MOST_ROUNDS = 60 };
    /* At this spacing the error of the differences moves the minimum in the eleventh digit. */
    polisher self = {.gauge = gauge, .lowest = limit, .spacing = 2e-3, .error = error};
    for (int round = 0; round < MOST_ROUNDS && self.spacing > 1e-9 && limit->height > 0; round++) {
        self.centre = *limit;
        parabola model = fit(&self);
        double move[FSYM_MAX_AXES] = {0}, promised = -minimise(&model, move);
        if (promised < FSYM_REACH_ERROR &&
            limit->height > self.centre.height * (1 - FSYM_REACH_ERROR))
            break;
        double gained = -rise_at(&self, move), miss = gained - promised;
        bool is_inside = fmax(fabs(move[0]), fmax(fabs(move[1]), fabs(move[2]))) < TRUSTED;
        /* What a Newton step leaves is about the square of its relative miss, times its gain. */
        if (is_inside && 10 * miss * miss < FSYM_REACH_ERROR * promised)
            break;
        self.spacing *= gained < promised / 2 ? 0.125 : is_inside ? 1 : 2;
    }
    return self.status;
}

/* At `zoom` times the limit's distance from its corner: how much the grant lengthens the step, and
 * the step less that. */
static fsym_status step_without_grant(const fsym_gauge *gauge, const fsym_step_limit *limit,
                                      double zoom, double *step, double *bias, fsym_error *error)
{
    fsym_step_limit once = *limit;
    for (int axis = 0; axis < FSYM_MAX_AXES; axis++)
        once.theta[axis] += (zoom - 1) * remainder(limit->theta[axis], M_PI);
    if (zoom != 1)
        FSYM_TRY(fsym_step_limit_at(gauge, &once, error));
    fsym_step_limit twice = once;
    twice.lenient = true;
    FSYM_TRY(fsym_step_limit_at(gauge, &twice, error));
    *bias = twice.step - once.step;
    *step = once.step - *bias;
    return FSYM_OK;
}

/* Neville's scheme in the square of the distance. The last correction estimates the error. */
static fsym_status extrapolate_to_corner(const fsym_gauge *gauge, const fsym_step_limit *limit,
                                         double *step, double *doubt, fsym_error *error)
{
    enum { POINTS = 4 };
    static const double zooms[POINTS] = {4, 6, 8, 10};
    double steps[POINTS], bias, earlier = 0;
    for (int i = 0; i < POINTS; i++)
        FSYM_TRY(step_without_grant(gauge, limit, zooms[i], steps + i, &bias, error));
    for (int level = 1; level < POINTS; level++) {
        earlier = steps[0];
        for (int i = 0; i + level < POINTS; i++) {
            double near = zooms[i] * zooms[i], far = zooms[i + level] * zooms[i + level];
            steps[i] = (far * steps[i] - near * steps[i + 1]) / (far - near);
        }
    }
    *step = steps[0];
    *doubt = 10 * fabs(steps[0] - earlier);
    return FSYM_OK;
}

fsym_status fsym_enclose_step(const fsym_gauge *gauge, const fsym_step_limit *limit, double *low,
                              double *high, fsym_error *error)
{
    /* Where a bias like 1 / theta^p balances a rise like theta^2, the two make 1 + p/2 times the
     * bias. This covers p up to 18. */
    const double cover = 10, least_doubt = 10 * FSYM_REACH_ERROR * limit->step;
    double step, bias, doubt;
    FSYM_TRY(step_without_grant(gauge, limit, 1, &step, &bias, error));
    *low = fmax(limit->step - cover * fabs(bias) - least_doubt, limit->step / 2);
    *high = limit->step + cover * fmax(-bias, 0) + least_doubt;
    double distance = fsym_distance_from_corner(limit, gauge->question->survey->sampler.axes);
    if (bias < least_doubt || distance > 0.2)
        return FSYM_OK;
    FSYM_TRY(extrapolate_to_corner(gauge, limit, &step, &doubt, error));
    /* At these distances round-off is still a hundredth of the bias. */
    doubt += bias / 100 + least_doubt;
    if (step - doubt > *low && step < *high) {
        *low = step - doubt;
        *high = fmin(*high, step + doubt);
    }
    return FSYM_OK;
}
