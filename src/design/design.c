/* The public face of the search: its rows, with their conditions and examples as text. */
#include <fsym/design.h>

#include <math.h>

#include "base/parallel.h"
#include "design/example.h"
#include "design/outline.h"
#include "design/search.h"
#include "number/spelling.h"

static const double SEARCH_SHARE = 0.7; /* of the time; the rest goes to the examples */
static const double TIDYING_WORK = 1e8; /* a second; without it the conditions are only longer */

typedef struct {
    fsym_design design; /* first, as the caller holds a pointer to it */
    fsym_pool pool;
} owned_design;

/* Those that begin with an earlier parameter come first. */
static void sort_conditions(const fsym_ring *ring, fsym_polys conditions)
{
    for (int i = 1; i < conditions.count; i++)
        for (fsym_poly *at = conditions.items + i; at > conditions.items; at--) {
            if (__builtin_ctzll(fsym_ring_support(ring, at[-1])) <=
                __builtin_ctzll(fsym_ring_support(ring, at[0])))
                break;
            fsym_poly moved = at[0];
            at[0] = at[-1];
            at[-1] = moved;
        }
}

static void spell_conditions(fsym_pool *pool, fsym_family *family, const fsym_stratum *stratum,
                             fsym_design_set *set)
{
    fsym_ring *ring = &family->ring;
    fsym_polys conditions = fsym_polys_join(ring, stratum->equations, (fsym_polys){0});
    fsym_ring_allow(ring, TIDYING_WORK);
    if (conditions.count + stratum->dimension > family->parameter_count)
        conditions = fsym_fewest_equations(ring, &family->base, conditions);
    fsym_ring_allow(ring, INFINITY);
    sort_conditions(ring, conditions);
    const char **texts = FSYM_POOLED(pool, const char *, conditions.count);
    set->conditions = fsym_family_spell(family, pool, conditions, texts);
    set->polynomials = (fsym_names){conditions.count, texts};
}

static void spell_example(fsym_pool *pool, int count, fsym_example example, fsym_design_set *set)
{
    const char **texts = FSYM_POOLED(pool, const char *, count);
    double *values = FSYM_POOLED(pool, double, count);
    for (int i = 0; i < count; i++) {
        values[i] = fsym_number_double(example.point + 1 + i);
        texts[i] = fsym_number_spell(pool, example.point + 1 + i, FSYM_SYMPY);
        if (!texts[i])
            texts[i] = fsym_pool_print(pool, "%.17g", values[i]);
    }
    set->example = texts;
    set->example_values = values;
    set->example_cfl = example.cfl;
    set->example_is_inconsistent = example.inconsistent;
}

static fsym_names list_doubts(fsym_pool *pool, const fsym_strata *strata)
{
    const char **doubts = FSYM_POOLED(pool, const char *, strata->count);
    int count = 0;
    for (int i = 0; i < strata->count; i++) {
        const fsym_stratum *stratum = strata->items[i];
        if (!stratum->doubt)
            continue;
        const char *conditions = fsym_family_spell(strata->family, pool, stratum->equations, NULL);
        doubts[count++] = fsym_pool_print(pool, "%s%s: %s", i ? "where " : "in general", conditions,
                                          stratum->doubt);
    }
    return (fsym_names){count, doubts};
}

static void find_clauses(fsym_pool *pool, const fsym_strata *strata, fsym_design *design)
{
    int wanted = strata->family->scheme->info.design_order;
    for (const fsym_design_set *set = design->sets; set < design->sets + design->count; set++)
        if (set->verdict.preserving == 1)
            design->target_order =
                wanted ? wanted : FLINT_MAX(design->target_order, set->verdict.order);
    fsym_strata rows = fsym_strata_rows(strata, FLINT_MAX(design->target_order, 1));
    fsym_design_clause *clauses = FSYM_POOLED(pool, fsym_design_clause, rows.count);
    for (int row = 0; row < rows.count; row++) {
        fsym_design_set spelled;
        spell_conditions(pool, strata->family, rows.items[row], &spelled);
        clauses[row] = (fsym_design_clause){
            spelled.polynomials, fsym_stratum_keeps(rows.items[row], design->target_order)};
    }
    design->clause_count = rows.count;
    design->clauses = clauses;
}

static void fill(owned_design *result, fsym_design_task *task)
{
    fsym_family *family = &task->family;
    fsym_design *design = &result->design;
    fsym_strata strata = fsym_design_search(task, SEARCH_SHARE),
                rows = fsym_strata_rows(&strata, 0);
    fsym_design_set *sets = FSYM_POOLED(&result->pool, fsym_design_set, rows.count);
    for (int row = 0; row < rows.count; row++) {
        fsym_pool scratch = {0};
        family->ring.pool = &scratch;
        sets[row].dimension = rows.items[row]->dimension;
        sets[row].verdict = rows.items[row]->verdict;
        spell_conditions(&result->pool, family, rows.items[row], sets + row);
        spell_example(&result->pool, family->parameter_count, fsym_example_find(task, &rows, row),
                      sets + row);
        family->ring.pool = strata.pool;
        fsym_pool_release(&scratch);
        fsym_context_report(task->context,
                            1 - (1 - SEARCH_SHARE) * (rows.count - 1 - row) / rows.count);
    }
    if (family->parameter_count == 2)
        fsym_outline_rows(&result->pool, &rows, sets, design->window);
    design->count = rows.count;
    design->sets = sets;
    find_clauses(&result->pool, &strata, design);
    design->unresolved = list_doubts(&result->pool, &strata);
    design->complete = design->unresolved.count == 0;
}

/* With one parameter the search is simple in any coordinates. */
static fsym_status open_family(fsym_pool *pool, const fsym_scheme *scheme, fsym_design_task *task,
                               fsym_error *error)
{
    FSYM_TRY(fsym_family_open(pool, scheme, 0, &task->family, error));
    int coordinates =
        task->family.parameter_count > 1 ? fsym_find_coordinates(&task->family).count : 0;
    if (!coordinates)
        return FSYM_OK;
    FSYM_TRY(fsym_family_open(pool, scheme, coordinates, &task->family, error));
    task->natural = FSYM_POOLED(pool, fsym_natural_family, 1);
    *task->natural = fsym_natural_family_new(&task->family);
    return FSYM_OK;
}

fsym_status fsym_design_find(const fsym_context *context, const fsym_system *system,
                             const fsym_method_spec *spec, double effort, fsym_design **design,
                             fsym_error *error)
{
    fsym_names names = fsym_system_free_parameters(system);
    *design = NULL;
    if (!(effort > 0))
        return FSYM_REFUSE(error, "bad effort %g: it must be positive", effort);
    if (!names.count)
        return FSYM_REFUSE(error, "the system has no free parameters");
    fsym_scheme *scheme;
    FSYM_TRY(fsym_scheme_build(system, spec, &scheme, error));
    fsym_pool pool = {0};
    fsym_design_task task = {
        .spec = spec, .effort = effort, .context = context, .quiet = fsym_context_quiet(context)};
    fsym_status status = open_family(&pool, scheme, &task, error);
    if (status == FSYM_OK) {
        owned_design *result = flint_calloc(1, sizeof *result);
        const char **copies = FSYM_POOLED(&result->pool, const char *, names.count);
        for (int i = 0; i < names.count; i++)
            copies[i] = fsym_pool_print(&result->pool, "%s", names.names[i]);
        result->design.parameters = (fsym_names){names.count, copies};
        fill(result, &task);
        *design = &result->design;
    }
    fsym_pool_release(&pool);
    fsym_scheme_free(scheme);
    return status;
}

void fsym_design_free(fsym_design *design)
{
    if (!design)
        return;
    fsym_pool_release(&((owned_design *)design)->pool);
    flint_free(design);
}
