/* Explicit Runge-Kutta methods. The classical ones need two arrays beside the solution q. */
#ifndef FSYM_STEPPER_RUNGE_KUTTA_H
#define FSYM_STEPPER_RUNGE_KUTTA_H

#include <fsym/integrator.h>
#include <stdbool.h>
#include <stdint.h>

#include "base/error.h"

/* With k the rate of the stage's input, and `sum` zero before the first stage:
 *     output = q + (of_sum * sum + of_rate * k),   then   sum += into_sum * k.
 * The output is the next stage's input, or after the last the new q. Only increments are added to
 * q: weights such as 1/3 and 2/3 on q itself would round the same way in every step, and drift. */
typedef struct {
    double of_sum, of_rate, into_sum;
    bool first, last;
} fsym_stage;

/* One of the four classical methods, or else any explicit Butcher tableau. That needs an array for
 * the rate of each stage. */
typedef struct {
    fsym_integrator classic;
    int stages;          /* of the tableau; 0 if there is none */
    const double *a, *b; /* a is by rows */
} fsym_runge_kutta;

#define FSYM_CLASSIC(integrator) (&(const fsym_runge_kutta){.classic = (integrator)})

int fsym_runge_kutta_stages(const fsym_runge_kutta *method);

/* Stage `index`, from 0, of a step of length `step`. That of a tableau leaves its rate in `sum`,
 * and its output lacks the shares of the earlier rates. */
fsym_stage fsym_runge_kutta_stage(const fsym_runge_kutta *method, int index, double step);

/* The weights of a tableau's rates in the output of stage `index`. */
const double *fsym_runge_kutta_weights(const fsym_runge_kutta *method, int index);

/* The fewest equal steps, none longer than `max_step`, that make up `span`. */
fsym_status fsym_count_steps(double span, double max_step, int64_t *steps, fsym_error *error);

#endif
