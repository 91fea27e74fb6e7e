#include "stability/descent.h"

#include <gsl/gsl_multimin.h>
#include <math.h>

#include "base/room.h"

typedef struct {
    const fsym_growth *growth;
    fsym_integrator integrator;
    int axes, longest; /* the axis along which the start is farthest from its corner */
    double corner[FSYM_MAX_AXES], offset[FSYM_MAX_AXES];
    fsym_step_limit *lowest;
    fsym_status status;
    fsym_error *error;
} descent;

static bool goes_on(const descent *self)
{
    return self->status == FSYM_OK && self->lowest->height > 0;
}

/* Returns the height at theta, and keeps it if it is the lowest by more than round-off. */
static double try_point(descent *self, const double *theta)
{
    fsym_step_limit trial = *self->lowest;
    if (!goes_on(self))
        return trial.height;
    for (int axis = 0; axis < self->axes; axis++)
        trial.theta[axis] = theta[axis];
    self->status = fsym_step_limit_at(self->growth, self->integrator, &trial, self->error);
    if (trial.height < self->lowest->height * (1 - 1e-7))
        *self->lowest = trial;
    return trial.height;
}

/* Ends when no neighbour differs in the fifth digit. */
static void compass_search(descent *self, double stride)
{
    enum { MOST_ROUNDS = 200 };
    for (int round = 0; round < MOST_ROUNDS && goes_on(self) && stride > 1e-9; round++) {
        double start = self->lowest->height, highest = start;
        for (int move = 0; move < 2 * self->axes; move++) {
            fsym_step_limit from = *self->lowest;
            from.theta[move / 2] += move % 2 ? -stride : stride;
            highest = fmax(highest, try_point(self, from.theta));
            /* The way back is known to be worse; from a corner, it is the conjugate. */
            if (self->lowest->height < from.height ||
                fsym_distance_from_corner(self->lowest, self->axes) == 0)
                move |= 1;
        }
        if (self->lowest->height < start)
            continue;
        if (highest < start * (1 + 1e-4))
            break;
        stride /= 3;
    }
}

/* One coordinate is the logarithm of the distance from the corner, and the others turn the
 * direction. GSL aborts on a value that is not finite, hence the bounds. */
static double log_height_in_polar_form(const gsl_vector *x, void *data)
{
    descent *self = data;
    double theta[FSYM_MAX_AXES] = {0}, length = fabs(self->offset[self->longest]);
    double zoom = exp(fmin(gsl_vector_get(x, self->longest), 10));
    for (int axis = 0; axis < self->axes; axis++) {
        double turn = axis == self->longest ? 0 : length * gsl_vector_get(x, axis);
        theta[axis] = self->corner[axis] + zoom * (self->offset[axis] + turn);
    }
    return fmax(-1000, fmin(log(try_point(self, theta)), 1000));
}

/* The limits of waves under rk1 and rk2 have narrow valleys that run into the corners, where all
 * angles are 0 or pi. Nelder and Mead's simplex can follow them. */
static void simplex_search(descent *self)
{
    enum { MOST_STEPS = 400 };
    double origin[FSYM_MAX_AXES] = {0}, strides[FSYM_MAX_AXES];
    for (int axis = 0; axis < self->axes; axis++) {
        self->corner[axis] = M_PI * rint(self->lowest->theta[axis] / M_PI);
        self->offset[axis] = self->lowest->theta[axis] - self->corner[axis];
        if (fabs(self->offset[axis]) > fabs(self->offset[self->longest]))
            self->longest = axis;
        strides[axis] = 0.1;
    }
    strides[self->longest] = -0.5;
    if (self->offset[self->longest] == 0)
        return;
    gsl_vector_view start = gsl_vector_view_array(origin, self->axes),
                    first_steps = gsl_vector_view_array(strides, self->axes);
    gsl_multimin_function function = {log_height_in_polar_form, self->axes, self};
    gsl_multimin_fminimizer *simplex =
        fsym_has_room(0)
            ? gsl_multimin_fminimizer_alloc(gsl_multimin_fminimizer_nmsimplex2, self->axes)
            : NULL;
    if (!simplex) {
        self->status = FSYM_OUT_OF_MEMORY(self->error);
        return;
    }
    gsl_multimin_fminimizer_set(simplex, &function, &start.vector, &first_steps.vector);
    for (int step = 0; step < MOST_STEPS && goes_on(self); step++) {
        if (fsym_is_beside_the_goal(self->lowest, self->axes))
            break;
        /* Where damping is lost in round-off, so are the finer features. */
        if (gsl_multimin_fminimizer_size(simplex) < (self->lowest->undamped ? 1e-2 : 1e-8))
            break;
        gsl_multimin_fminimizer_iterate(simplex);
    }
    gsl_multimin_fminimizer_free(simplex);
}

/* Beside a zero of E a true limit can look undamped too. Its neighbours are then lower. */
static void look_around(descent *self)
{
    enum { DISTANCES = 16 };
    const fsym_step_limit centre = *self->lowest;
    for (int at = 0; at < DISTANCES * 2 * self->axes; at++) {
        fsym_step_limit neighbour = centre;
        int move = at / DISTANCES;
        neighbour.theta[move / 2] += (move % 2 ? -0.1 : 0.1) * pow(3, -(at % DISTANCES));
        try_point(self, neighbour.theta);
    }
}

fsym_status fsym_descend(const fsym_growth *growth, fsym_integrator integrator, double stride,
                         fsym_step_limit *limit, fsym_error *error)
{
    descent self = {.growth = growth,
                    .integrator = integrator,
                    .axes = growth->sampler->axes,
                    .lowest = limit,
                    .error = error};
    if (limit->goal != GOAL_STEP)
        simplex_search(&self);
    else
        compass_search(&self, stride);
    /* Only at a minimum of the step does hidden damping mean that there is no limit. */
    if (limit->goal == GOAL_DAMPING && goes_on(&self)) {
        limit->goal = GOAL_STEP_OF_WAVES;
        FSYM_TRY(fsym_step_limit_at(growth, integrator, limit, error));
        if (limit->undamped && integrator <= FSYM_RK2)
            simplex_search(&self);
    }
    if (fsym_no_step_is_stable(limit, integrator))
        look_around(&self);
    return self.status;
}
