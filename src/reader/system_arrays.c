/* A system from plain C arrays. */
#include "model/system.h"
#include "reader/real.h"

static fsym_status read_matrix(fsym_system *system, const double *values, const char *what,
                               const fsym_number **matrix, fsym_error *error)
{
    int count = system->info.variables.count * system->info.variables.count;
    fsym_number *numbers = fsym_numbers_new(&system->pool, count);
    *matrix = numbers;
    for (int at = 0; at < count; at++)
        FSYM_TRY(fsym_real_read((fsym_real){.value = values[at]}, what, numbers + at, error));
    return FSYM_OK;
}

static fsym_status read_flux(fsym_system *system, const fsym_flux_arrays *arrays, fsym_error *error)
{
    fsym_flux flux = {{NULL}};
    for (int axis = 0; axis < system->info.dimension; axis++) {
        if (!arrays->diffusion[axis])
            return FSYM_REFUSE(error, "a flux lacks its diffusion matrix along %c", 'x' + axis);
        FSYM_TRY(read_matrix(system, arrays->diffusion[axis], "entry of a flux",
                             flux.diffusion + axis, error));
    }
    return fsym_system_add_flux(system, arrays->name, flux, error);
}

static fsym_status read_arrays(fsym_system *system, const fsym_system_arrays *arrays,
                               fsym_error *error)
{
    system->info.name = fsym_pool_print(&system->pool, "%s", arrays->name ? arrays->name : "");
    FSYM_TRY(fsym_system_set_variables(system, arrays->variables, error));
    if (!arrays->jacobian[0] || (arrays->jacobian[2] && !arrays->jacobian[1]))
        return FSYM_REFUSE(error, "give the Jacobians of x, of x and y, or of x, y and z");
    for (int axis = 0; axis < FSYM_MAX_AXES && arrays->jacobian[axis]; axis++) {
        const fsym_number *matrix;
        FSYM_TRY(
            read_matrix(system, arrays->jacobian[axis], "entry of a Jacobian", &matrix, error));
        FSYM_TRY(fsym_system_add_jacobian(system, matrix, error));
    }
    if (arrays->source)
        FSYM_TRY(
            read_matrix(system, arrays->source, "entry of the source", &system->source, error));
    for (int i = 0; i < arrays->flux_count; i++)
        FSYM_TRY(read_flux(system, arrays->fluxes + i, error));
    return FSYM_OK;
}

fsym_status fsym_system_create(const fsym_system_arrays *arrays, fsym_system **system,
                               fsym_error *error)
{
    fsym_system *made = fsym_system_new();
    return fsym_system_deliver(read_arrays(made, arrays, error), made, system);
}
