#include "model/scheme.h"

#include "model/energy.h"

const fsym_scheme_info *fsym_scheme_describe(const fsym_scheme *scheme)
{
    return &scheme->info;
}

bool fsym_scheme_has_energy_estimate(const fsym_scheme *scheme)
{
    return scheme->diffusion[0] && fsym_dg_has_energy_estimate(scheme->system, scheme->diffusion);
}

const fsym_dof *fsym_scheme_dof(const fsym_scheme *scheme, int unknown)
{
    return scheme->stencil.dofs + unknown % scheme->stencil.dof_count;
}

void fsym_scheme_free(fsym_scheme *scheme)
{
    if (!scheme)
        return;
    fsym_pool_release(&scheme->pool);
    flint_free(scheme);
}
