/* The two solvers of an experiment, and the choice between them. */
#ifndef FSYM_EVOLVE_SOLVERS_H
#define FSYM_EVOLVE_SOLVERS_H

#include "evolve/experiment.h"

/* Makes the field, which the caller frees, and runs the spec's solver. */
fsym_status fsym_experiment_run(const fsym_context *context, fsym_experiment *experiment,
                                fsym_evolve_sample *samples, fsym_evolve_behaviour *behaviour,
                                fsym_error *error);

fsym_status fsym_solve_by_steps(const fsym_context *context, const fsym_experiment *experiment,
                                fsym_evolve_sample *samples, fsym_error *error);
fsym_status fsym_solve_by_fourier(const fsym_context *context, const fsym_experiment *experiment,
                                  fsym_evolve_sample *samples, fsym_evolve_behaviour *behaviour,
                                  fsym_error *error);

#endif
