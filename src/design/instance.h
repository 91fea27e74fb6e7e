/* The scheme of a family at given values. It is made afresh from the system's file, as for any
 * other command, so it is a witness that shares nothing with the search. */
#ifndef FSYM_DESIGN_INSTANCE_H
#define FSYM_DESIGN_INSTANCE_H

#include <fsym/design.h>

#include "design/coordinates.h"

typedef struct {
    fsym_family family;
    fsym_natural_family *natural; /* NULL if it has no better coordinates */
    const fsym_method_spec *spec;
    double effort;
    const fsym_context *context; /* for progress */
    fsym_context quiet;          /* for the analysis of instances */
} fsym_design_task;

/* Lives as long as the pool. NULL if the system or the scheme is not defined at the point. */
const fsym_scheme *fsym_instance_new(fsym_pool *pool, const fsym_design_task *task,
                                     const fsym_number *point);

/* Everything in it is FSYM_UNDECIDED if the analysis fails. */
fsym_verdict fsym_instance_verdict(const fsym_design_task *task, const fsym_scheme *scheme);

bool fsym_verdicts_agree(const fsym_verdict *a, const fsym_verdict *b);

#endif
