#include <fsym/evolve.h>

#include <math.h>

#include "evolve/experiment.h"

fsym_status fsym_evolve_check(const fsym_scheme *scheme, const fsym_evolve_spec *spec,
                              fsym_error *error)
{
    fsym_pool pool = {0};
    fsym_experiment experiment;
    fsym_status status = fsym_experiment_plan(&experiment, &pool, scheme, spec, error);
    fsym_pool_release(&pool);
    return status;
}

fsym_status fsym_evolve(const fsym_context *context, const fsym_scheme *scheme,
                        const fsym_evolve_spec *spec, fsym_evolve_sample *samples,
                        fsym_evolve_behaviour *behaviour, fsym_field **last, fsym_error *error)
{
    fsym_pool pool = {0};
    fsym_experiment experiment;
    fsym_status status = fsym_experiment_plan(&experiment, &pool, scheme, spec, error);
    experiment.keeps_field = last != NULL;
    if (status == FSYM_OK && last && !experiment.has_field)
        status = FSYM_REFUSE(error, "only DG on a 2-D system has a field");
    if (status == FSYM_OK)
        status = fsym_experiment_run(context, &experiment, samples, behaviour, error);
    bool delivers = last && status == FSYM_OK && !isnan(samples[spec->time_count - 1].error);
    if (last)
        *last = delivers ? experiment.field : NULL;
    if (!delivers)
        fsym_field_free(experiment.field);
    fsym_pool_release(&pool);
    return status;
}
