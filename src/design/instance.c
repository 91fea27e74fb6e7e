#include "design/instance.h"

#include "reader/free_parameters.h"

typedef struct {
    fsym_system *system;
    fsym_scheme *scheme;
} instance;

static void clear_instance(void *item)
{
    fsym_scheme_free(((instance *)item)->scheme);
    fsym_system_free(((instance *)item)->system);
}

const fsym_scheme *fsym_instance_new(fsym_pool *pool, const fsym_design_task *task,
                                     const fsym_number *point)
{
    instance *made = fsym_pool_alloc(pool, 1, sizeof *made, clear_instance);
    fsym_error ignored;
    if (fsym_system_at(task->family.scheme->system, point + 1, &made->system, &ignored) ||
        fsym_scheme_build(made->system, task->spec, &made->scheme, &ignored))
        return NULL;
    return made->scheme;
}

fsym_verdict fsym_instance_verdict(const fsym_design_task *task, const fsym_scheme *scheme)
{
    fsym_verdict verdict;
    fsym_error ignored;
    if (fsym_classify(&task->quiet, scheme, &verdict, &ignored) == FSYM_OK)
        return verdict;
    return (fsym_verdict){false,          FSYM_UNDECIDED, FSYM_UNDECIDED, FSYM_UNDECIDED,
                          FSYM_UNDECIDED, FSYM_UNDECIDED, FSYM_UNDECIDED};
}

bool fsym_verdicts_agree(const fsym_verdict *a, const fsym_verdict *b)
{
    return a->kernel_dim == b->kernel_dim && a->pde_kernel_dim == b->pde_kernel_dim &&
           a->dof_order == b->dof_order;
}
