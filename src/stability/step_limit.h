/* The longest stable Runge-Kutta step for one wave vector. */
#ifndef FSYM_STABILITY_STEP_LIMIT_H
#define FSYM_STABILITY_STEP_LIMIT_H

#include <fsym/cfl.h>

#include "stability/growth.h"

/* What a search minimises. The flat limit of one mode can hide the narrow dip of another, so the
 * last two look at fewer modes. */
typedef enum {
    GOAL_STEP,          /* the step of all modes */
    GOAL_STEP_OF_WAVES, /* that of the weakly damped ones */
    GOAL_DAMPING /* the least Re(lambda) / |lambda|, which is smooth where a step has a cusp */
} fsym_goal;

typedef struct {
    double theta[FSYM_MAX_AXES];
    fsym_goal goal;
    double height; /* the value of the goal */
    double step;   /* of the modes that the goal looks at; 0 if one grows by itself */
    bool undamped; /* the limiting mode has no damping that round-off lets us see */
} fsym_step_limit;

/* Fills in the rest for the first two members. Every mode is granted the noise as extra damping, so
 * the step is never too short. */
fsym_status fsym_step_limit_at(const fsym_growth *growth, fsym_integrator integrator,
                               fsym_step_limit *limit, fsym_error *error);

bool fsym_no_step_is_stable(const fsym_step_limit *limit, fsym_integrator integrator);

/* From the nearest wave vector whose angles are all 0 or pi. */
double fsym_distance_from_corner(const fsym_step_limit *limit, int axes);

/* Long waves are always weakly damped, so the search for the least damping leaves them to the
 * other goals. */
bool fsym_is_beside_the_goal(const fsym_step_limit *limit, int axes);

#endif
