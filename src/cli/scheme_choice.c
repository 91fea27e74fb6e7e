#include "cli/scheme_choice.h"

#include <fsym/verdict.h>

#include "cli/common.h"

typedef struct {
    integer_list fluxes, degrees, schemes;
    real_list spacing;
} selection;

static fsym_status choose_names(invocation *call, const char *option, fsym_names valid,
                                bool all_by_default, integer_list *list)
{
    FSYM_TRY(option_choices(call, option, NULL, option, valid, list));
    if (list->count || !all_by_default || valid.count == 0)
        return FSYM_OK;
    *list = (integer_list){valid.count, FSYM_NEW(&call->arena, int, valid.count)};
    const char *joined = valid.names[0];
    for (int i = 1; list->values && joined && i < valid.count; i++) {
        list->values[i] = i;
        joined = fsym_arena_print(&call->arena, "%s,%s", joined, valid.names[i]);
    }
    option_text(call, option, joined);
    return call->arena.failed ? FSYM_OUT_OF_MEMORY(call->error) : FSYM_OK;
}

static fsym_status read_selection(invocation *call, const fsym_system_info *system, bool dg_only,
                                  selection *chosen)
{
    bool has_flux = option_given(call, "flux"), has_scheme = option_given(call, "scheme");
    FSYM_TRY(choose_names(call, "flux", system->fluxes, !has_scheme, &chosen->fluxes));
    FSYM_TRY(option_integers(call, "degree", chosen->fluxes.count ? "0..3" : NULL, 0,
                             FSYM_MAX_DEGREE, &chosen->degrees));
    FSYM_TRY(
        choose_names(call, "scheme", system->schemes, !has_flux && !dg_only, &chosen->schemes));
    return option_vector(call, "spacing",
                         (const char *[]){"1", "1,1", "1,1,1"}[system->dimension - 1],
                         system->dimension, &chosen->spacing);
}

static void add_choice(invocation *call, scheme_choices *choices, fsym_scheme_spec spec)
{
    const char *label = !spec.flux
                            ? spec.name
                            : fsym_arena_print(&call->arena, "%s, K = %d", spec.flux, spec.degree);
    choices->items[choices->count++] = (scheme_choice){spec, label};
}

fsym_status scheme_choices_read(invocation *call, const fsym_system *system, bool dg_only,
                                scheme_choices *choices)
{
    const fsym_system_info *info = fsym_system_describe(system);
    selection chosen;
    FSYM_TRY(read_selection(call, info, dg_only, &chosen));
    double most = (double)chosen.fluxes.count * chosen.degrees.count + chosen.schemes.count;
    FSYM_TRY(check_case_count(call, most));
    *choices = (scheme_choices){0, FSYM_NEW(&call->arena, scheme_choice, (size_t)most)};
    if (!choices->items)
        return FSYM_OUT_OF_MEMORY(call->error);
    const fsym_real *spacing = chosen.spacing.values;
    for (int f = 0; f < chosen.fluxes.count; f++)
        for (int d = 0; d < chosen.degrees.count; d++)
            add_choice(call, choices,
                       (fsym_scheme_spec){.flux = info->fluxes.names[chosen.fluxes.values[f]],
                                          .degree = chosen.degrees.values[d],
                                          .spacing = spacing});
    for (int s = 0; s < chosen.schemes.count; s++)
        add_choice(call, choices,
                   (fsym_scheme_spec){.name = info->schemes.names[chosen.schemes.values[s]],
                                      .spacing = spacing});
    return call->arena.failed ? FSYM_OUT_OF_MEMORY(call->error) : FSYM_OK;
}

fsym_status scheme_choice_build(const scheme_choice *choice, const fsym_system *system,
                                fsym_scheme **scheme, fsym_error *error)
{
    return fsym_scheme_create(system, &choice->spec, scheme, error);
}

void scheme_choice_review(invocation *call, const scheme_choice *choice, const fsym_scheme *scheme,
                          const char *label)
{
    fsym_error reason;
    if (choice->spec.name && !fsym_is_consistent(scheme, &reason))
        warn(call, "%s is not consistent with the PDE: %s. Is there a typing error?", label,
             reason.message);
}

void scheme_choice_put(const scheme_choice *choice, table *rows)
{
    const fsym_scheme_spec *spec = &choice->spec;
    table_put_text(rows, "method", spec->name ? spec->name : "dg");
    table_put_text(rows, "flux", spec->flux);
    if (spec->flux)
        table_put_integer(rows, "degree", spec->degree);
    else
        table_put_null(rows, "degree");
}
