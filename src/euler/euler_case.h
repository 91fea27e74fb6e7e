/* What follows from the settings of an Euler run alone. */
#ifndef FSYM_EULER_EULER_CASE_H
#define FSYM_EULER_EULER_CASE_H

#include <fsym/euler.h>
#include <stdint.h>

/* The way from one time of the run to the next, in equal steps. */
typedef struct {
    double start, step;
    int64_t steps;
} fsym_euler_leg;

/* The leg that ends at run->times[index]. */
fsym_status fsym_euler_leg_to(const fsym_euler_case *run, int index, fsym_euler_leg *leg,
                              fsym_error *error);

/* Refuses settings that are out of range. It does not look at the checkpoint. */
fsym_status fsym_euler_check_settings(const fsym_euler_case *run, fsym_error *error);

#endif
