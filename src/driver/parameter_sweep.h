/* The combinations of the values that --set gives. The last parameter runs fastest. */
#ifndef FSYM_DRIVER_PARAMETER_SWEEP_H
#define FSYM_DRIVER_PARAMETER_SWEEP_H

#include "driver/options.h"

typedef struct {
    int count; /* of parameters */
    const char **names;
    real_list *values; /* a parameter with several is swept, and has a column */
    double combinations;
} parameter_sweep;

typedef struct {
    const fsym_parameter *values;
    const char *label; /* of those that are swept: "c = 2, mu = 0", or empty */
} parameter_choice;

fsym_status parameter_sweep_read(invocation *call, parameter_sweep *sweep);

fsym_status parameter_sweep_choose(invocation *call, const parameter_sweep *sweep, int number,
                                   parameter_choice *choice);

#endif
