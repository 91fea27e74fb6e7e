/* The runs of the evolve command: one for each case and grid. */
#ifndef FSYM_CLI_EVOLVE_JOB_H
#define FSYM_CLI_EVOLVE_JOB_H

#include <fsym/evolve.h>

#include "cli/cases.h"

typedef struct {
    invocation *call;
    int grid_count;
    size_t count;
    fsym_evolve_spec *specs;     /* [case][grid], from coarse to fine */
    fsym_evolve_sample *coarser; /* the samples of the run before */
} evolve_job;

/* Reads the options, and refuses any run that could not start. */
fsym_status evolve_job_read(evolve_job *job, invocation *call);

const scheme_case *evolve_job_case(const evolve_job *job, size_t run);

#endif
