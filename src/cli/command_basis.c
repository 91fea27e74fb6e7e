#include <fsym/basis.h>

#include "cli/cases.h"

static void add_rows(invocation *call, const scheme_case *item, const fsym_basis *basis,
                     bool typeset)
{
    for (int at = 0; at < basis->count * basis->size; at++) {
        if (!basis->entries[at])
            continue;
        case_add_row(call->cases, item, call->table);
        table_put_integer(call->table, "vector", at / basis->size);
        table_put_text(call->table, "dof", item->info->unknowns[at % basis->size]);
        (typeset ? table_put_formula : table_put_text)(call->table, "entry", basis->entries[at]);
    }
    if (basis->count == 0)
        table_add_note(call->table,
                       "%s: the kernel is empty. At a generic wave vector no mode is "
                       "stationary, and nothing is conserved.",
                       item->label);
    if (basis->fixed_aspect)
        table_add_note(call->table,
                       "%s: these vectors hold only for the given ratio of cell sizes; "
                       "at others the kernel is smaller.",
                       item->label);
}

static fsym_status run(invocation *call)
{
    static const char *const syntaxes[] = {"sympy", "mathematica", "latex"};
    static const char *const columns[] = {"method", "flux", "degree", "vector", "dof", "entry"};
    int syntax = FSYM_SYMPY;
    bool in_latex = call->format == FORMAT_LATEX, any_row = false;
    FSYM_TRY(cases_open(call, false));
    FSYM_TRY(option_choice(call, "syntax", in_latex ? "latex" : "sympy", "syntax", NAMES(syntaxes),
                           &syntax));
    fsym_side side = option_switch(call, "left") ? FSYM_LEFT_KERNEL : FSYM_RIGHT_KERNEL;
    for (int i = 0; i < call->cases->count; i++) {
        const scheme_case *item = call->cases->items + i;
        fsym_basis *basis;
        progress_clear(&call->progress);
        progress_start(&call->progress, "basis");
        fsym_status status = fsym_basis_find(&call->context, item->scheme, side,
                                             (fsym_syntax)syntax, &basis, call->error);
        if (status != FSYM_OK)
            return FSYM_FAIL(call->error, status, "%s: %s", item->label, call->error->message);
        add_rows(call, item, basis, in_latex && syntax == FSYM_LATEX);
        any_row |= basis->count > 0;
        fsym_basis_free(basis);
    }
    for (int i = 0; !any_row && i < NAMES(columns).count; i++)
        table_add_column(call->table, columns[i]);
    table_mark_expression(call->table, "entry");
    call->figure = FIGURE_BASIS;
    return FSYM_OK;
}

const command basis_command = {
    .name = "basis",
    .summary = "the kernel in closed form",
    .example = "fsym basis --flux rusanov -K 3 --syntax mathematica",
    .chooses_schemes = true,
    .options =
        (const option_spec[]){
            {"left", NULL, "the left kernel: the quantities that are conserved", 0},
            {"syntax", "NAME", "sympy (default), mathematica or latex", 0},
            {0},
        },
    .run = run,
};
