/* Runge-Kutta DG on the periodic unit square, for any equations. The bits of its results do not
 * depend on the number of threads, nor on how the steps are divided among calls. */
#ifndef FSYM_STEPPER_STEPPER_H
#define FSYM_STEPPER_STEPPER_H

#include <fsym/context.h>
#include <fsym/field.h>

#include "base/arena.h"
#include "stepper/kernels.h"

typedef struct {
    const fsym_kernels *kernels;
    fsym_terms terms;    /* from the same kernels */
    const void *physics; /* must outlive the stepper */
    int points;          /* Gauss points an axis, at least degree + 1 */
} fsym_equations;

typedef struct fsym_stepper fsym_stepper;

/* A stepper that starts from a copy of `field`, and lives in the arena. */
fsym_status fsym_stepper_new(const fsym_context *context, const fsym_equations *equations,
                             const fsym_field *field, fsym_arena *arena, fsym_stepper **stepper,
                             fsym_error *error);

/* Makes room for a tableau of that many stages. */
fsym_status fsym_stepper_keep_rates(fsym_stepper *self, int stages, fsym_arena *arena,
                                    fsym_error *error);

/* Takes steps for some hundredths of a second, at least one and at most `most`, and returns how
 * many. A step that meets a fault ends the burst, and is not counted. */
int64_t fsym_stepper_burst(fsym_stepper *self, const fsym_runge_kutta *method, double step,
                           int64_t most);

/* Evaluates dq/dt, and so looks for faults in the present solution. `rate` may be NULL. */
void fsym_stepper_rate(fsym_stepper *self, fsym_field *rate);

/* The first cell whose state was not admissible, with x running fastest; -1 if all is well. After
 * a fault the solution is of no use. */
int fsym_stepper_fault(const fsym_stepper *self);

/* Copies the present solution into a field of its shape. */
void fsym_stepper_read(const fsym_stepper *self, fsym_field *field);

#endif
