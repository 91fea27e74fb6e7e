/* `fsym symbol`: the matrix E of each case, in closed form, or at one wave vector as rows or as an
 * array file. */
#include <fsym/symbol.h>
#include <math.h>

#include "commands/formulas.h"
#include "driver/common.h"
#include "driver/results.h"
#include "table/npy.h"

typedef struct {
    const fsym_real *at;
    bool as_rows;
    const char *npy_path; /* or NULL */
} symbol_options;

static void add_rows(const running_case *run, const fsym_complex *matrix)
{
    int size = run->item->modes;
    for (int at = 0; at < size * size; at++) {
        table *rows = case_row(run);
        table_put_integer(rows, "row", at / size);
        table_put_integer(rows, "col", at % size);
        table_put_real(rows, "re", matrix[at].re);
        table_put_real(rows, "im", matrix[at].im);
    }
}

static fsym_status evaluate(const running_case *run)
{
    const symbol_options *options = run->options;
    size_t size = run->item->modes;
    fsym_arena arena = {0};
    fsym_error *error = run->task->error;
    fsym_complex *matrix = FSYM_NEW(&arena, fsym_complex, size * size);
    if (!matrix)
        return FSYM_OUT_OF_MEMORY(error);
    fsym_status status =
        fsym_symbol_at(fsym_scheme_one_step(run->item->scheme), options->at, matrix, error);
    if (status == FSYM_OK && options->as_rows)
        add_rows(run, matrix);
    if (status == FSYM_OK && options->npy_path)
        status = npy_write(&(npy_array){matrix, true, 2, {size, size}}, options->npy_path, error);
    fsym_arena_release(&arena);
    return status;
}

static fsym_status write_closed_form(const running_case *run)
{
    const formula_style *style = run->options;
    fsym_closed_symbol *symbol;
    FSYM_TRY(fsym_closed_symbol_find(fsym_scheme_one_step(run->item->scheme), style->syntax,
                                     &symbol, run->task->error));
    for (int at = 0; at < symbol->size * symbol->size; at++) {
        table *rows = case_row(run);
        table_put_integer(rows, "row", at / symbol->size);
        table_put_integer(rows, "col", at % symbol->size);
        put_formula(rows, "entry", *style, symbol->entries[at] ? symbol->entries[at] : "0");
    }
    note_divisors(run, "the entries hold", symbol->divisors);
    if (symbol->fixed_aspect)
        table_add_note(run->task->rows,
                       "%s: the entries hold only for the given ratio of cell sizes.",
                       run->item->label);
    fsym_closed_symbol_free(symbol);
    return FSYM_OK;
}

static fsym_status run_closed(invocation *call, double entries)
{
    formula_style style;
    if (call->plot_path || results_go_to_npy(call))
        return FSYM_REFUSE(call->error,
                           "%s needs --at, with an angle for each axis, as in --at 1.1,0.7",
                           call->plot_path ? "a plot" : "a .npy file");
    FSYM_TRY(formula_style_read(call, &style));
    FSYM_TRY(check_row_count(call, entries, "take fewer cases"));
    return cases_run(call, &(case_loop){.run = write_closed_form, .options = &style});
}

static fsym_status run(invocation *call)
{
    real_list at;
    FSYM_TRY(cases_open(call, false));
    FSYM_TRY(option_vector(call, "at", NULL, call->cases->axes, &at));
    double entries = 0;
    for (int i = 0; i < call->cases->count; i++)
        entries += pow(call->cases->items[i].modes, 2);
    if (at.count == 0)
        return run_closed(call, entries);
    if (option_given(call, "free") || option_given(call, "syntax"))
        return FSYM_REFUSE(call->error,
                           "--free and --syntax are for the closed form; leave out --at");
    bool as_npy = results_go_to_npy(call);
    symbol_options options = {.at = at.values,
                              .as_rows = !as_npy || call->plot_path,
                              .npy_path = as_npy && call->speaks ? call->output_path : NULL};
    if (as_npy)
        FSYM_TRY(cases_need_one(call, "a .npy file"));
    if (options.as_rows)
        FSYM_TRY(check_row_count(call, entries, "write one matrix with -o FILE.npy"));
    call->figure = FIGURE_SYMBOL;
    return cases_run(call, &(case_loop){.run = evaluate, .options = &options});
}

const command symbol_command = {
    .name = "symbol",
    .summary = "the matrix E, in closed form or at one wave vector",
    .example = "fsym symbol --flux upwind -K 1 --at 1.1,0.7 -o symbol.npy",
    .chooses_schemes = true,
    .writes_npy = true,
    .options =
        (const option_spec[]){
            {"at", "THX,THY", "the wave vector, by its angles k dx; without it, formulas", 0},
            SYNTAX_OPTION,
            FREE_OPTION,
            {0},
        },
    .run = run,
};
