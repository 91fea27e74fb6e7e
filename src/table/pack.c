/* The layout is: the counts, each column's key and look, the cells by rows, and the notes. */
#include "table/pack.h"

#include <string.h>

#include "table/table_contents.h"

typedef struct {
    size_t rows, columns, notes;
} packed_counts;

typedef struct {
    int is_parameter, is_expression, is_fixed, rounds_down, digits;
} packed_look;

typedef struct {
    char *bytes;
    size_t size;
} packer;

static void put_bytes(packer *out, const void *data, size_t size)
{
    if (out->bytes)
        memcpy(out->bytes + out->size, data, size);
    out->size += size;
}

static void put_text(packer *out, const char *text)
{
    put_bytes(out, text, strlen(text) + 1);
}

static void pack_cell(packer *out, table_cell cell)
{
    put_bytes(out, &(char){(char)cell.kind}, 1);
    if (cell_is_text(cell))
        put_text(out, cell.text);
    else
        put_bytes(out, &cell.integer, sizeof cell.integer);
}

size_t table_pack(const table *self, char *bytes)
{
    packer out = {0};
    out.bytes = bytes;
    packed_counts counts = {self->rows, (size_t)self->column_count, 0};
    for (const table_entry *note = self->notes; note; note = note->next)
        counts.notes++;
    put_bytes(&out, &counts, sizeof counts);
    for (size_t i = 0; i < counts.columns; i++) {
        const table_column *column = self->columns + i;
        packed_look look = {column->is_parameter, column->is_expression, column->is_fixed,
                            column->rounds_down, column->digits};
        put_bytes(&out, &look, sizeof look);
        put_text(&out, column->key);
    }
    for (size_t row = 0; row < counts.rows; row++)
        for (size_t i = 0; i < counts.columns; i++)
            pack_cell(&out, column_cell(self->columns + i, row));
    for (const table_entry *note = self->notes; note; note = note->next)
        put_text(&out, note->text);
    return out.size;
}

static void take_bytes(const char **from, void *data, size_t size)
{
    memcpy(data, *from, size);
    *from += size;
}

static const char *take_text(const char **from)
{
    const char *text = *from;
    *from += strlen(text) + 1;
    return text;
}

/* NULL if there is no room. */
static table_column *take_column(table *self, const char **from)
{
    packed_look look;
    take_bytes(from, &look, sizeof look);
    table_column *column = table_column_for(self, take_text(from), look.is_parameter);
    if (column) {
        column->is_expression = look.is_expression;
        column->is_fixed = look.is_fixed;
        column->rounds_down = look.rounds_down;
        column->digits = look.digits;
        self->next_column = (int)(column - self->columns) + 1;
    }
    return column;
}

static table_cell take_cell(const char **from)
{
    table_cell cell = {.kind = (cell_kind) * (*from)++};
    if (cell_is_text(cell))
        cell.text = take_text(from);
    else
        take_bytes(from, &cell.integer, sizeof cell.integer);
    return cell;
}

const char *table_unpack(table *self, const char *bytes)
{
    packed_counts counts;
    take_bytes(&bytes, &counts, sizeof counts);
    const char *columns = bytes;
    self->next_column = 0;
    for (size_t i = 0; i < counts.columns; i++)
        take_column(self, &bytes);
    for (size_t row = 0; row < counts.rows; row++) {
        const char *column = columns;
        table_add_row(self);
        for (size_t i = 0; i < counts.columns; i++)
            table_put_cell(self, take_column(self, &column), take_cell(&bytes));
    }
    for (size_t i = 0; i < counts.notes; i++)
        table_add_note(self, "%s", take_text(&bytes));
    return bytes;
}
