#include <fsym/symbol.h>
#include <math.h>

#include "cli/cases.h"
#include "cli/common.h"
#include "table/npy.h"

static void add_rows(invocation *call, const scheme_case *item, const fsym_complex *matrix)
{
    int size = item->info->size;
    for (int at = 0; at < size * size; at++) {
        case_add_row(call->cases, item, call->table);
        table_put_integer(call->table, "row", at / size);
        table_put_integer(call->table, "col", at % size);
        table_put_real(call->table, "re", matrix[at].re);
        table_put_real(call->table, "im", matrix[at].im);
    }
}

static fsym_status run(invocation *call)
{
    real_list at;
    FSYM_TRY(cases_open(call, false));
    FSYM_TRY(option_vector(call, "at", NULL, call->cases->axes, &at));
    if (at.count == 0)
        return FSYM_REFUSE(call->error,
                           "symbol needs --at, with an angle for each axis, as in --at 1.1,0.7");
    bool as_npy = call->output_path && has_extension(call->output_path, ".npy");
    bool as_rows = !as_npy || call->plot_path;
    double entries = 0;
    size_t size = 0;
    for (int i = 0; i < call->cases->count; i++) {
        entries += pow(call->cases->items[i].info->size, 2);
        size = (size_t)fmax((double)size, call->cases->items[i].info->size);
    }
    if (as_npy)
        FSYM_TRY(cases_need_one(call, "a .npy file"));
    if (as_rows)
        FSYM_TRY(check_row_count(call, entries, "write one matrix with -o FILE.npy"));
    fsym_complex *matrix = FSYM_NEW(&call->arena, fsym_complex, size * size);
    if (!matrix)
        return FSYM_OUT_OF_MEMORY(call->error);
    for (int i = 0; i < call->cases->count; i++) {
        FSYM_TRY(fsym_symbol_at(call->cases->items[i].scheme, at.values, matrix, call->error));
        if (as_rows)
            add_rows(call, call->cases->items + i, matrix);
    }
    call->figure = FIGURE_SYMBOL;
    if (as_npy && call->speaks)
        return npy_write(&(npy_array){matrix, true, 2, {size, size}}, call->output_path,
                         call->error);
    return FSYM_OK;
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
