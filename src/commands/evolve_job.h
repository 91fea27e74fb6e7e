/* The runs of the evolve command: one for each case and grid. */
#ifndef FSYM_COMMANDS_EVOLVE_JOB_H
#define FSYM_COMMANDS_EVOLVE_JOB_H

#include <fsym/evolve.h>

#include "commands/integrators.h"
#include "driver/cases.h"

typedef struct {
    invocation *call;
    fsym_evolve_spec spec;      /* of every run, but for its cells */
    integrator_list integrator; /* one, or none */
    int grid_count;
    const double *grids; /* the cells an axis, from coarse to fine */
} evolve_job;

/* Reads the options, and refuses any run that could not start. The caller closes the
 * integrator, even after a failure. */
fsym_status evolve_job_read(evolve_job *job, invocation *call);

fsym_evolve_spec evolve_job_spec(const evolve_job *job, int grid);

#endif
