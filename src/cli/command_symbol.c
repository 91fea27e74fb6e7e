/* `fsym symbol`: the matrix E of each case, as rows or as an array file. */
#include <fsym/symbol.h>
#include <math.h>

#include "cli/case_loop.h"
#include "cli/common.h"
#include "cli/results.h"
#include "table/npy.h"

typedef struct {
    const fsym_real *at;
    bool as_rows;
    const char *npy_path; /* or NULL */
} symbol_options;

static void add_rows(const running_case *run, const fsym_complex *matrix)
{
    int size = run->item->size;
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
    size_t size = run->item->size;
    fsym_arena arena = {0};
    fsym_error *error = run->task->error;
    fsym_complex *matrix = FSYM_NEW(&arena, fsym_complex, size * size);
    if (!matrix)
        return FSYM_OUT_OF_MEMORY(error);
    fsym_status status = fsym_symbol_at(run->item->scheme, options->at, matrix, error);
    if (status == FSYM_OK && options->as_rows)
        add_rows(run, matrix);
    if (status == FSYM_OK && options->npy_path)
        status = npy_write(&(npy_array){matrix, true, 2, {size, size}}, options->npy_path, error);
    fsym_arena_release(&arena);
    return status;
}

static fsym_status run(invocation *call)
{
    real_list at;
    FSYM_TRY(cases_open(call, false));
    FSYM_TRY(option_vector(call, "at", NULL, call->cases->axes, &at));
    if (at.count == 0)
        return FSYM_REFUSE(call->error,
                           "symbol needs --at, with an angle for each axis, as in --at 1.1,0.7");
    bool as_npy = results_go_to_npy(call);
    symbol_options options = {.at = at.values,
                              .as_rows = !as_npy || call->plot_path,
                              .npy_path = as_npy && call->speaks ? call->output_path : NULL};
    double entries = 0;
    for (int i = 0; i < call->cases->count; i++)
        entries += pow(call->cases->items[i].size, 2);
    if (as_npy)
        FSYM_TRY(cases_need_one(call, "a .npy file"));
    if (options.as_rows)
        FSYM_TRY(check_row_count(call, entries, "write one matrix with -o FILE.npy"));
    call->figure = FIGURE_SYMBOL;
    return cases_run(call, &(case_loop){.run = evaluate, .options = &options});
}

const command symbol_command = {
    .name = "symbol",
    .summary = "the matrix E at one wave vector",
    .example = "fsym symbol --flux upwind -K 1 --at 1.1,0.7 -o symbol.npy",
    .chooses_schemes = true,
    .writes_npy = true,
    .options =
        (const option_spec[]){
            {"at", "THX,THY", "the wave vector, by its angles k dx", 0},
            {0},
        },
    .run = run,
};
