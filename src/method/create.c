/* Making the scheme that a caller names. */
#include "model/scheme.h"

#include "base/names.h"
#include "method/dg.h"
#include "reader/real.h"

static fsym_status choose_dg(fsym_scheme *scheme, const char *flux_name, int degree,
                             fsym_error *error)
{
    const fsym_system_info *system = &scheme->system->info;
    int flux = fsym_name_index(flux_name, system->fluxes.names, system->fluxes.count);
    if (flux < 0)
        return FSYM_UNKNOWN(error, "flux", flux_name, system->fluxes.names, system->fluxes.count);
    if (degree < 0 || degree > FSYM_MAX_DEGREE)
        return FSYM_REFUSE(error, "degree %d is out of range; it goes from 0 to %d", degree,
                           FSYM_MAX_DEGREE);
    int dof_count = 1;
    for (int axis = 0; axis < system->dimension; axis++)
        dof_count *= degree + 1;
    if (dof_count * system->variables.count > FSYM_MAX_SIZE)
        return FSYM_REFUSE(error, "degree %d makes a matrix of %d rows; the limit is %d", degree,
                           dof_count * system->variables.count, FSYM_MAX_SIZE);
    scheme->is_plain_dg = true;
    scheme->diffusion_count = system->dimension;
    scheme->diffusion = FSYM_POOLED(&scheme->pool, const fsym_number *, FSYM_MAX_AXES);
    for (int axis = 0; axis < system->dimension; axis++)
        scheme->diffusion[axis] = fsym_system_diffusion(&scheme->pool, scheme->system, flux, axis);
    scheme->stencil =
        fsym_dg_stencil(&scheme->pool, scheme->system, scheme->diffusion, degree, dof_count);
    scheme->info.method = "dg";
    scheme->info.flux = system->fluxes.names[flux];
    scheme->info.degree = degree;
    return FSYM_OK;
}

static fsym_status choose_named(fsym_scheme *scheme, const char *name, fsym_error *error)
{
    fsym_names known = scheme->system->info.schemes;
    int index = fsym_name_index(name, known.names, known.count);
    if (index < 0)
        return FSYM_UNKNOWN(error, "scheme", name, known.names, known.count);
    scheme->stencil = scheme->system->stencils[index];
    scheme->info.method = known.names[index];
    scheme->info.degree = -1;
    return FSYM_OK;
}

static fsym_status set_spacing(fsym_scheme *scheme, const fsym_real *spacing, fsym_error *error)
{
    scheme->dx = fsym_numbers_new(&scheme->pool, 1);
    scheme->aspect = fsym_numbers_new(&scheme->pool, FSYM_SPACETIME);
    for (int axis = 0; axis < FSYM_SPACETIME; axis++) {
        fsym_number *size = scheme->aspect + axis;
        fsym_number_set_ratio(size, 1, 1);
        if (axis >= scheme->info.dimension)
            continue;
        if (spacing)
            FSYM_TRY(fsym_real_read(spacing[axis], "spacing", size, error));
        scheme->info.spacing[axis] = fsym_number_double(size);
        if (fsym_number_sign(size) <= 0)
            return FSYM_REFUSE(error, "bad spacing %g: a cell size must be positive",
                               scheme->info.spacing[axis]);
        if (axis == 0) {
            fsym_number_set(scheme->dx, size);
            fsym_number_set_ratio(size, 1, 1);
        } else {
            fsym_number_div(size, size, scheme->dx);
        }
    }
    return FSYM_OK;
}

static fsym_status check_names(const fsym_scheme *scheme, fsym_error *error)
{
    const char *const *names = scheme->info.unknowns;
    for (int i = 0; !scheme->stencil.galerkin && i < scheme->info.size; i++)
        if (fsym_name_index(names[i], names, i) >= 0)
            return FSYM_REFUSE(error,
                               "two unknowns would be called '%.80s'; rename a variable or a DOF",
                               names[i]);
    return FSYM_OK;
}

static fsym_status build(fsym_scheme *scheme, const fsym_scheme_spec *spec, fsym_error *error)
{
    if (!spec->flux == !spec->name)
        return FSYM_REFUSE(error, "give either a flux or the name of a scheme");
    scheme->info.dimension = scheme->system->info.dimension;
    FSYM_TRY(set_spacing(scheme, spec->spacing, error));
    FSYM_TRY(spec->flux ? choose_dg(scheme, spec->flux, spec->degree, error)
                        : choose_named(scheme, spec->name, error));
    fsym_scheme_complete(scheme);
    return check_names(scheme, error);
}

fsym_status fsym_scheme_create(const fsym_system *system, const fsym_scheme_spec *spec,
                               fsym_scheme **scheme, fsym_error *error)
{
    *scheme = flint_calloc(1, sizeof **scheme);
    (*scheme)->system = system;
    fsym_status status = build(*scheme, spec, error);
    if (status != FSYM_OK) {
        fsym_scheme_free(*scheme);
        *scheme = NULL;
    }
    return status;
}
