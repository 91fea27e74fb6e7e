/* The writer of each format. */
#ifndef FSYM_TABLE_FORMAT_WRITERS_H
#define FSYM_TABLE_FORMAT_WRITERS_H

#include "table/table_contents.h"
#include "table/text.h"

/* How a column looks in the forms that people read. */
typedef struct {
    int width;    /* on a terminal */
    bool is_text; /* and so aligned to the left */
    bool is_fixed, rounds_down;
    bool is_rounded; /* some value has more digits than are shown, so trailing zeros count */
    bool has_exponents;
} column_look;

column_look look_of_column(const table *self, const table_column *column);

/* A cell as people read it, not yet escaped. A number is written into `buffer`. */
const char *readable_cell(table_cell cell, int digits, column_look look, char buffer[NUMBER_SIZE]);

/* `looks` has an element for each column. */
void write_text(FILE *stream, const table *self, const column_look *looks);
void write_markdown(FILE *stream, const table *self, const column_look *looks);
void write_latex(FILE *stream, const table *self, const column_look *looks);

/* The notes that end the text form. */
void write_text_notes(FILE *stream, const table *self);

void write_text_equations(FILE *stream, const table *self);
void write_latex_equations(FILE *stream, const table *self);

void write_csv(FILE *stream, const table *self);
void write_json(FILE *stream, const table *self);

#endif
