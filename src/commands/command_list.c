/* `fsym list`: what a system offers. */
#include <string.h>

#include "commands/integrators.h"
#include "commands/list_meshes.h"
#include "driver/open_system.h"
#include "driver/options.h"

/* NULL if there are no names. */
static const char *join(fsym_arena *arena, fsym_names names, const double *values)
{
    const char *text = NULL;
    for (int i = 0; i < names.count && !arena->failed; i++) {
        text =
            fsym_arena_print(arena, "%s%s%s", text ? text : "", text ? ", " : "", names.names[i]);
        if (text && values)
            text = fsym_arena_print(arena, "%s=%g", text, values[i]);
    }
    return text;
}

static fsym_status add_row(invocation *call, const char *name)
{
    fsym_system *system;
    FSYM_TRY(open_system(call, name, NULL, &system));
    const fsym_system_info *info = fsym_system_describe(system);
    table_add_row(call->table);
    table_put_text(call->table, "system", name);
    table_put_integer(call->table, "dimension", info->dimension);
    table_put_text(call->table, "variables", join(&call->arena, info->variables, NULL));
    table_put_text(call->table, "fluxes", join(&call->arena, info->fluxes, NULL));
    table_put_text(call->table, "schemes", join(&call->arena, info->schemes, NULL));
    table_put_text(call->table, "parameters",
                   join(&call->arena, info->parameters, info->parameter_values));
    table_put_text(call->table, "meshes",
                   join(&call->arena, meshes_of(&call->arena, system), NULL));
    fsym_status status = call->plot_path ? meshes_draw(call, system) : FSYM_OK;
    call->plot_path = NULL; /* the table itself has no figure */
    fsym_system_free(system);
    return call->arena.failed ? FSYM_OUT_OF_MEMORY(call->error) : status;
}

static fsym_status run(invocation *call)
{
    const char *chosen = option_text(call, "system", NULL);
    const char *mesh = option_given(call, "mesh");
    if (!call->plot_path && (mesh || option_given(call, "spacing")))
        return FSYM_REFUSE(call->error,
                           "list takes --mesh and --spacing to draw a mesh, with --plot");
    if (!chosen && mesh)
        chosen = strcmp(mesh, "tetrahedra") == 0 ? "acoustics-3d" : "acoustics";
    if (call->plot_path && !chosen)
        return FSYM_REFUSE(call->error,
                           "list has nothing to plot but meshes; give --mesh or --system");
    if (option_switch(call, "integrators") || option_given(call, "integrator"))
        return chosen ? FSYM_REFUSE(call->error, "list takes a system or integrators, not both")
                      : list_integrators(call);
    if (chosen)
        return add_row(call, chosen);
    for (int i = 0; fsym_builtin_name(i); i++)
        FSYM_TRY(add_row(call, fsym_builtin_name(i)));
    return FSYM_OK;
}

const command list_command = {
    .name = "list",
    .summary = "the built-in systems, with their fluxes, schemes, parameters and meshes",
    .example = "fsym list --format markdown",
    .options =
        (const option_spec[]){
            {"system", "NAME|FILE", "this system alone, which also checks a file", 0},
            {"mesh", "LIST", "the meshes that --plot draws (default: all of the system)", 0},
            {"spacing", "DX,DY", "the sizes of their period (default 1)", 0},
            {"integrators", NULL, "the built-in time integrators instead", 0},
            {"integrator", "LIST", "these integrators alone, which also checks files", 0},
            {0},
        },
    .run = run,
};
