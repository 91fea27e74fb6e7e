/* The checkpoints of Euler runs. Their format is a promise: see docs/euler.md. */
#ifndef FSYM_EULER_CHECKPOINT_H
#define FSYM_EULER_CHECKPOINT_H

#include <fsym/euler.h>
#include <stdint.h>

/* How far a run has come. */
typedef struct {
    int reported;               /* the times that have been reached */
    int64_t steps;              /* taken since the last of them */
    fsym_euler_report *reports; /* room for every time */
    fsym_field *field;          /* in the variables of euler_physics.h */
} fsym_euler_state;

fsym_status fsym_checkpoint_save(const fsym_euler_case *run, const fsym_euler_state *state,
                                 fsym_error *error);

/* Leaves the state as it is if there is no file. Refuses one that is damaged, or from another run.
 * A run may go on to more times than the one that wrote the file. */
fsym_status fsym_checkpoint_load(const fsym_euler_case *run, fsym_euler_state *state,
                                 fsym_error *error);

#endif
