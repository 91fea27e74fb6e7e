/* The Runge-Kutta methods, in a form that needs two arrays beside the solution q. */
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

/* Stage `index`, from 0 to integrator - 1, of a step of length `step`. */
fsym_stage fsym_runge_kutta_stage(fsym_integrator integrator, int index, double step);

/* The fewest equal steps, none longer than `max_step`, that make up `span`. */
fsym_status fsym_count_steps(double span, double max_step, int64_t *steps, fsym_error *error);

#endif
