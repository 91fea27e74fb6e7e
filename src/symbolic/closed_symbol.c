/* E = M^-1 A in closed form, by Gauss-Jordan elimination over rational functions. */
#include <fsym/symbol.h>

#include "model/scheme.h"
#include "symbolic/closed_form.h"

enum { LARGEST_SIZE = 1024 }; /* a million entries */

typedef struct {
    fsym_closed_symbol shown; /* first, so that the caller's pointer is this one */
    fsym_pool pool;
} result;

typedef struct {
    fsym_pool pool;
    const fsym_scheme *scheme;
    fsym_formula_writer writer;
    const char **entries;
} job;

/* The orthonormal entry is the stencil's times the root of this. */
static const fsym_number *radicand_of(job *self, int row, int col)
{
    const fsym_number *above = fsym_scheme_dof(self->scheme, col)->norm;
    const fsym_number *below = fsym_scheme_dof(self->scheme, row)->norm;
    fsym_number *ratio = fsym_numbers_new(&self->pool, 1);
    fsym_number_set_ratio(ratio, 1, 1);
    if (above)
        fsym_number_mul(ratio, ratio, above);
    if (below)
        fsym_number_div(ratio, ratio, below);
    return ratio;
}

/* The rows of [M, A] become those of [I, E]. */
static void eliminate(fsym_tower *tower, fsym_quotient **rows, int size)
{
    for (int col = 0; col < size && !tower->failed; col++) {
        int pivot = col;
        for (int row = col + 1; row < size; row++) {
            slong length = rows[row][col].above->length, best = rows[pivot][col].above->length;
            pivot = length && (!best || length < best) ? row : pivot;
        }
        fsym_quotient *chosen = rows[pivot];
        rows[pivot] = rows[col];
        rows[col] = chosen;
        for (int j = 2 * size - 1; j > col; j--) {
            if (chosen[j].above->length == 0)
                continue;
            chosen[j] = fsym_quotient_apply(tower, chosen[j], '/', chosen[col]);
            for (int row = 0; row < size && !tower->failed; row++)
                if (row != col && rows[row][col].above->length)
                    rows[row][j] = fsym_quotient_apply(
                        tower, rows[row][j], '-',
                        fsym_quotient_apply(tower, rows[row][col], '*', chosen[j]));
        }
    }
}

static bool write_with_mass(job *self, const fsym_laurent *stiffness)
{
    const fsym_number_field *field = self->writer.field;
    int size = self->scheme->info.size;
    const fsym_laurent *mass =
        fsym_operator_entries(&self->pool, &self->scheme->stencil.mass, size);
    fsym_tower tower = fsym_number_field_open(field);
    fsym_quotient **rows = FSYM_POOLED(&self->pool, fsym_quotient *, size);
    for (int row = 0; row < size && !tower.failed; row++) {
        rows[row] = FSYM_POOLED(&self->pool, fsym_quotient, 2 * (size_t)size);
        for (int col = 0; col < 2 * size; col++)
            rows[row][col] = fsym_laurent_quotient(
                field, &tower, (col < size ? mass : stiffness)[row * size + col % size]);
    }
    eliminate(&tower, rows, size);
    for (int at = 0; at < size * size && !tower.failed; at++) {
        fsym_quotient entry = rows[at / size][size + at % size];
        if (entry.above->length)
            self->entries[at] = fsym_write_quotient(&self->writer, entry.above, entry.below,
                                                    radicand_of(self, at / size, at % size));
    }
    bool written = !tower.failed;
    fsym_tower_close(&tower);
    return written;
}

static bool write_entries(job *self)
{
    int size = self->scheme->info.size;
    const fsym_laurent *stiffness =
        fsym_operator_entries(&self->pool, &self->scheme->stencil.stiffness, size);
    if (self->scheme->stencil.mass.count)
        return write_with_mass(self, stiffness);
    for (int at = 0; at < size * size; at++) {
        if (stiffness[at].count == 0)
            continue;
        self->entries[at] = fsym_write_laurent(&self->writer, stiffness[at],
                                               radicand_of(self, at / size, at % size));
        if (!self->entries[at])
            return false;
    }
    return true;
}

static fsym_status find(result *found, const fsym_scheme *scheme, fsym_syntax syntax,
                        fsym_error *error)
{
    int size = scheme->info.size;
    FSYM_TRY(fsym_check_syntax(syntax, error));
    FSYM_TRY(fsym_scheme_need_one_step(scheme, "its symbol", error));
    FSYM_TRY(fsym_scheme_need_exact(scheme, error));
    if (size > LARGEST_SIZE)
        return FSYM_REFUSE(error, "E has %d rows, and the limit for a closed form is %d", size,
                           LARGEST_SIZE);
    job self = {.scheme = scheme,
                .writer = {.pool = &found->pool, .syntax = syntax},
                .entries = FSYM_POOLED(&found->pool, const char *, (size_t)size *size)};
    FSYM_TRY(fsym_writer_use_field(&self.writer, scheme->field, error));
    bool written = write_entries(&self);
    fsym_pool_release(&self.pool);
    found->shown = (fsym_closed_symbol){size, self.entries, self.writer.divisors,
                                        scheme->stencil.fixed_aspect};
    return written ? FSYM_OK
                   : FSYM_REFUSE(error, "the entries of E grow past the limit on exact work; give "
                                        "parameters values, or take E at one wave vector");
}

fsym_status fsym_closed_symbol_find(const fsym_scheme *scheme, fsym_syntax syntax,
                                    fsym_closed_symbol **symbol, fsym_error *error)
{
    result *found = flint_calloc(1, sizeof *found);
    fsym_status status = find(found, scheme, syntax, error);
    *symbol = status == FSYM_OK ? &found->shown : NULL;
    if (status != FSYM_OK)
        fsym_closed_symbol_free(&found->shown);
    return status;
}

void fsym_closed_symbol_free(fsym_closed_symbol *symbol)
{
    if (!symbol)
        return;
    fsym_pool_release(&((result *)symbol)->pool);
    flint_free(symbol);
}
