/* `fsym basis`: the kernel in closed form. */
#include <fsym/basis.h>

#include "cli/case_loop.h"
#include "table/table_contents.h"

typedef struct {
    fsym_side side;
    fsym_syntax syntax;
    bool typeset;
} basis_options;

static void add_rows(const running_case *run, const fsym_basis *basis, bool typeset)
{
    const scheme_case *item = run->item;
    table *rows = run->task->rows;
    for (int at = 0; at < basis->count * basis->size; at++) {
        if (!basis->entries[at])
            continue;
        case_row(run);
        table_put_integer(rows, "vector", at / basis->size);
        table_put_text(rows, "dof", item->info->unknowns[at % basis->size]);
        (typeset ? table_put_formula : table_put_text)(rows, "entry", basis->entries[at]);
        table_mark_expression(rows, "entry");
    }
    if (basis->count == 0)
        table_add_note(rows,
                       "%s: the kernel is empty. At a generic wave vector no mode is "
                       "stationary, and nothing is conserved.",
                       item->label);
    fsym_names divisors = fsym_basis_divisors(basis);
    for (int i = 0; basis->count > 0 && i < divisors.count; i++)
        table_add_note(rows, "%s: these vectors hold where %s is not 0.", item->label,
                       divisors.names[i]);
    if (basis->fixed_aspect)
        table_add_note(rows,
                       "%s: these vectors hold only for the given ratio of cell sizes; "
                       "at others the kernel is smaller.",
                       item->label);
}

static fsym_status find_basis(const running_case *run)
{
    const basis_options *options = run->options;
    fsym_basis *basis;
    FSYM_TRY(fsym_basis_find(run->task->context, run->item->scheme, options->side, options->syntax,
                             &basis, run->task->error));
    add_rows(run, basis, options->typeset);
    fsym_basis_free(basis);
    return FSYM_OK;
}

static fsym_status run(invocation *call)
{
    static const char *const syntaxes[] = {"sympy", "mathematica", "latex"};
    static const char *const columns[] = {"method", "flux", "degree", "vector", "dof", "entry"};
    int syntax = FSYM_SYMPY;
    bool in_latex = call->format == FORMAT_LATEX;
    FSYM_TRY(cases_open(call, false));
    FSYM_TRY(option_choice(call, "syntax", in_latex ? "latex" : "sympy", "syntax", NAMES(syntaxes),
                           &syntax));
    basis_options options = {option_switch(call, "left") ? FSYM_LEFT_KERNEL : FSYM_RIGHT_KERNEL,
                             (fsym_syntax)syntax, in_latex && syntax == FSYM_LATEX};
    call->figure = FIGURE_BASIS;
    FSYM_TRY(cases_run(
        call, &(case_loop){.run = find_basis, .options = &options, .may_have_no_rows = true}));
    for (int i = 0; call->table->rows == 0 && i < NAMES(columns).count; i++)
        table_add_column(call->table, columns[i]);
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
