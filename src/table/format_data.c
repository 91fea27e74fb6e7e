/* The forms that programs read: CSV and JSON. */
#include <math.h>
#include <string.h>

#include "table/format_writers.h"

/* A boolean or a number. */
static void write_literal(FILE *stream, table_cell cell)
{
    char buffer[NUMBER_SIZE];
    if (cell.kind == CELL_BOOL)
        fputs(cell.integer ? "true" : "false", stream);
    else if (cell.kind == CELL_INTEGER)
        fprintf(stream, "%lld", cell.integer);
    else if (cell.kind == CELL_REAL)
        fputs(text_of_real(cell.real, buffer), stream);
}

/* A spreadsheet reads a cell that starts with an apostrophe as text. */
static void write_csv_text(FILE *stream, const char *text, bool is_expression)
{
    char first = text[strspn(text, " \t\r\n")];
    bool quoted = !*text || strpbrk(text, ",;\"\t\r\n");
    if (quoted)
        putc('"', stream);
    if (first && strchr(is_expression ? "=@" : "=@+-", first))
        putc('\'', stream);
    while (*text) {
        uint32_t code = text_next(&text);
        if (code == '"')
            putc('"', stream);
        text_plain(stream, code, *text);
    }
    if (quoted)
        putc('"', stream);
}

void write_csv(FILE *stream, const table *self)
{
    for (int i = 0; i < self->column_count; i++) {
        write_csv_text(stream, self->columns[i].name, false);
        putc(i + 1 < self->column_count ? ',' : '\n', stream);
    }
    for (size_t row = 0; row < self->rows; row++)
        for (int i = 0; i < self->column_count; i++) {
            table_cell cell = column_cell(&self->columns[i], row);
            if (cell_is_text(cell))
                write_csv_text(stream, cell.text, self->columns[i].is_expression);
            else
                write_literal(stream, cell);
            putc(i + 1 < self->column_count ? ',' : '\n', stream);
        }
}

static void write_json_text(FILE *stream, const char *text)
{
    if (!text) {
        fputs("null", stream);
        return;
    }
    putc('"', stream);
    while (*text) {
        uint32_t code = text_next(&text);
        if (code == '"' || code == '\\')
            fprintf(stream, "\\%c", (int)code);
        else if (code == '\n')
            fputs("\\n", stream);
        else if (text_is_control(code))
            fprintf(stream, "\\u%04x", (unsigned)code);
        else
            text_plain(stream, code, *text);
    }
    putc('"', stream);
}

static void write_json_cell(FILE *stream, table_cell cell)
{
    if (cell_is_text(cell))
        write_json_text(stream, cell.text);
    else if (isnan(cell_number(cell)))
        write_json_text(stream, NULL);
    else if (isinf(cell_number(cell)))
        write_json_text(stream, cell.real > 0 ? "inf" : "-inf");
    else
        write_literal(stream, cell);
}

static void write_json_key(FILE *stream, const char *key, bool is_first)
{
    fputs(is_first ? "" : ", ", stream);
    write_json_text(stream, key);
    fputs(": ", stream);
}

static void write_json_settings(FILE *stream, const table_entry *first)
{
    bool in_list = false;
    for (const table_entry *entry = first; entry; entry = entry->next) {
        if (!in_list) {
            write_json_key(stream, entry->name, entry == first);
            fputs(entry->listed ? "[" : "", stream);
        }
        write_json_text(stream, entry->text);
        in_list = entry->next && strcmp(entry->next->name, entry->name) == 0;
        fputs(in_list ? ", " : entry->listed ? "]" : "", stream);
    }
}

void write_json(FILE *stream, const table *self)
{
    fputs("{\n  \"fsym\": \"" FSYM_VERSION "\",\n  \"command\": ", stream);
    write_json_text(stream, self->command);
    fputs(",\n  \"settings\": {", stream);
    write_json_settings(stream, self->settings);
    fputs("},\n  \"rows\": [", stream);
    for (size_t row = 0; row < self->rows; row++) {
        fputs("\n    {", stream);
        for (int i = 0; i < self->column_count; i++) {
            write_json_key(stream, self->columns[i].name, i == 0);
            write_json_cell(stream, column_cell(&self->columns[i], row));
        }
        fputs(row + 1 < self->rows ? "}," : "}\n  ", stream);
    }
    fputs("],\n  \"notes\": [", stream);
    for (const table_entry *note = self->notes; note; note = note->next) {
        fputs("\n    ", stream);
        write_json_text(stream, note->text);
        fputs(note->next ? "," : "\n  ", stream);
    }
    fputs("]\n}\n", stream);
}
