#include "cli/cases.h"

#include <fsym/verdict.h>
#include <string.h>

#include "cli/common.h"

typedef struct {
    const char **names;
    real_list *values;
    double combinations;
} sweep;

typedef struct {
    integer_list fluxes, degrees, schemes;
    real_list spacing;
} selection;

static fsym_status read_sweep(invocation *call, sweep *parameters)
{
    case_list *cases = call->cases;
    *parameters = (sweep){.names = FSYM_NEW(&call->arena, const char *, call->option_count),
                          .combinations = 1};
    parameters->values = FSYM_NEW(&call->arena, real_list, call->option_count);
    cases->swept = FSYM_NEW(&call->arena, bool, call->option_count);
    for (int i = 0; i < call->option_count && !call->arena.failed; i++) {
        const char *text = call->options[i].value, *sign = strrchr(text, '=');
        if (strcmp(call->options[i].name, "set") != 0)
            continue;
        if (!sign || sign == text)
            return FSYM_REFUSE(call->error, "--set: '%s' is not NAME=VALUES, as in c=1,2", text);
        int slot = cases->parameter_count++;
        table_add_setting(call->table, "set", text, true);
        parameters->names[slot] = fsym_arena_print(&call->arena, "%.*s", (int)(sign - text), text);
        FSYM_TRY(parse_reals(call, "set", sign + 1, ANY_REAL, parameters->values + slot));
        cases->swept[slot] = parameters->values[slot].count > 1;
        parameters->combinations *= parameters->values[slot].count;
    }
    return call->arena.failed ? FSYM_OUT_OF_MEMORY(call->error) : FSYM_OK;
}

/* The last parameter runs fastest. NULL if there is no room. */
static const fsym_parameter *combination(invocation *call, const sweep *parameters, int number)
{
    int count = call->cases->parameter_count;
    fsym_parameter *chosen = FSYM_NEW(&call->arena, fsym_parameter, count);
    for (int i = count - 1; chosen && i >= 0; number /= parameters->values[i--].count)
        chosen[i] =
            (fsym_parameter){parameters->names[i],
                             parameters->values[i].values[number % parameters->values[i].count]};
    return chosen;
}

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

static fsym_status add_case(invocation *call, const fsym_system *system,
                            const fsym_parameter *parameters, fsym_scheme_spec spec)
{
    case_list *cases = call->cases;
    scheme_case *item = cases->items + cases->count++;
    *item = (scheme_case){.system = system, .parameters = parameters};
    FSYM_TRY(fsym_scheme_create(system, &spec, &item->scheme, call->error));
    item->info = fsym_scheme_describe(item->scheme);
    item->label = spec.name ? spec.name
                            : fsym_arena_print(&call->arena, "%s, K = %d", spec.flux, spec.degree);
    for (int i = 0; item->label && i < cases->parameter_count; i++)
        if (cases->swept[i])
            item->label = fsym_arena_print(&call->arena, "%s, %s = %g", item->label,
                                           parameters[i].name, parameters[i].value.value);
    if (!item->label)
        return FSYM_OUT_OF_MEMORY(call->error);
    fsym_error reason;
    if (spec.name && !fsym_is_consistent(item->scheme, &reason))
        warn(call, "%s is not consistent with the PDE: %s. Is there a typing error?", item->label,
             reason.message);
    return FSYM_OK;
}

static fsym_status add_cases(invocation *call, const fsym_system *system,
                             const fsym_parameter *parameters, const selection *chosen)
{
    const fsym_system_info *info = fsym_system_describe(system);
    const fsym_real *spacing = chosen->spacing.values;
    for (int f = 0; f < chosen->fluxes.count; f++)
        for (int d = 0; d < chosen->degrees.count; d++)
            FSYM_TRY(
                add_case(call, system, parameters,
                         (fsym_scheme_spec){.flux = info->fluxes.names[chosen->fluxes.values[f]],
                                            .degree = chosen->degrees.values[d],
                                            .spacing = spacing}));
    for (int s = 0; s < chosen->schemes.count; s++)
        FSYM_TRY(add_case(call, system, parameters,
                          (fsym_scheme_spec){.name = info->schemes.names[chosen->schemes.values[s]],
                                             .spacing = spacing}));
    return FSYM_OK;
}

static fsym_status open_system(invocation *call, const sweep *parameters,
                               const fsym_parameter **values)
{
    case_list *cases = call->cases;
    *values = combination(call, parameters, cases->system_count);
    if (!*values)
        return FSYM_OUT_OF_MEMORY(call->error);
    fsym_system **slot = cases->systems + cases->system_count++;
    if (slot == cases->systems)
        return fsym_system_open(option_text(call, "system", "acoustics"), *values,
                                cases->parameter_count, slot, call->error);
    return fsym_system_vary(cases->systems[0], *values, cases->parameter_count, slot, call->error);
}

fsym_status cases_open(invocation *call, bool dg_only)
{
    case_list *cases = call->cases = FSYM_NEW(&call->arena, case_list, 1);
    if (!cases)
        return FSYM_OUT_OF_MEMORY(call->error);
    cases->systems = FSYM_NEW(&call->arena, fsym_system *, MOST_CASES);
    cases->items = FSYM_NEW(&call->arena, scheme_case, MOST_CASES);
    sweep parameters;
    selection chosen;
    const fsym_parameter *values;
    FSYM_TRY(read_sweep(call, &parameters));
    FSYM_TRY(open_system(call, &parameters, &values));
    const fsym_system_info *first = fsym_system_describe(cases->systems[0]);
    cases->axes = first->dimension;
    call->title = first->name;
    FSYM_TRY(read_selection(call, first, dg_only, &chosen));
    double total = parameters.combinations *
                   ((double)chosen.fluxes.count * chosen.degrees.count + chosen.schemes.count);
    FSYM_TRY(check_case_count(call, total));
    for (int number = 0; number < (int)parameters.combinations; number++) {
        if (number > 0)
            FSYM_TRY(open_system(call, &parameters, &values));
        FSYM_TRY(add_cases(call, cases->systems[number], values, &chosen));
    }
    return FSYM_OK;
}

void cases_close(case_list *cases)
{
    for (int i = 0; cases && i < cases->count; i++)
        fsym_scheme_free(cases->items[i].scheme);
    for (int i = 0; cases && i < cases->system_count; i++)
        fsym_system_free(cases->systems[i]);
}

void case_add_row(const case_list *cases, const scheme_case *item, table *rows)
{
    table_add_row(rows);
    table_put_text(rows, "method", item->info->method);
    table_put_text(rows, "flux", item->info->flux);
    if (item->info->flux)
        table_put_integer(rows, "degree", item->info->degree);
    else
        table_put_null(rows, "degree");
    for (int i = 0; i < cases->parameter_count; i++)
        if (cases->swept[i])
            table_put_parameter(rows, item->parameters[i].name, item->parameters[i].value.value);
}

fsym_status cases_need_one(invocation *call, const char *what)
{
    if (call->cases->count > 1)
        return FSYM_REFUSE(call->error,
                           "%s needs one case, but the options choose %d; give one "
                           "--flux and one --degree, or one --scheme",
                           what, call->cases->count);
    return FSYM_OK;
}
