/* A tabular that pdflatex compiles with no package. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/names.h"
#include "table/format_writers.h"

/* From U+0391 and U+03B1. Capitals that look Latin have no command of their own. */
static const char *const greek_capitals[] = {
    "A",       "B",        "\\Gamma",   "\\Delta", "E",    "Z",     "H",      "\\Theta", "I",
    "K",       "\\Lambda", "M",         "N",       "\\Xi", "O",     "\\Pi",   "P",       "\\Sigma",
    "\\Sigma", "T",        "\\Upsilon", "\\Phi",   "X",    "\\Psi", "\\Omega"};
static const char *const greek_letters[] = {
    "\\alpha",  "\\beta", "\\gamma", "\\delta",    "\\varepsilon", "\\zeta", "\\eta",
    "\\theta",  "\\iota", "\\kappa", "\\lambda",   "\\mu",         "\\nu",   "\\xi",
    "o",        "\\pi",   "\\rho",   "\\varsigma", "\\sigma",      "\\tau",  "\\upsilon",
    "\\varphi", "\\chi",  "\\psi",   "\\omega"};

static const struct {
    uint32_t code;
    const char *latex;
} spellings[] = {{'\\', "\\textbackslash{}"},
                 {'~', "\\textasciitilde{}"},
                 {'^', "\\textasciicircum{}"},
                 {'<', "\\textless{}"},
                 {'>', "\\textgreater{}"},
                 {'|', "\\textbar{}"},
                 {'"', "\\texttt{\\char34}"},
                 {'\'', "\\texttt{\\char13}"},
                 {'`', "\\texttt{\\char18}"},
                 {'[', "{[}"},
                 {'*', "{*}"}, /* the \\ of the row before would take these as its options */
                 {0xa0, "~"},
                 {0xb0, "$^\\circ$"},
                 {0xb1, "$\\pm$"},
                 {0xb2, "$^2$"},
                 {0xb3, "$^3$"},
                 {0xb5, "$\\mu$"},
                 {0xb7, "$\\cdot$"},
                 {0xb9, "$^1$"},
                 {0xd7, "$\\times$"},
                 {0x3d1, "$\\vartheta$"},
                 {0x3d5, "$\\phi$"},
                 {0x3f1, "$\\varrho$"},
                 {0x3f5, "$\\epsilon$"},
                 {0x2013, "--"},
                 {0x2014, "---"},
                 {0x2019, "'"},
                 {0x2202, "$\\partial$"},
                 {0x2212, "$-$"},
                 {0x221e, "$\\infty$"},
                 {0x2264, "$\\le$"},
                 {0x2265, "$\\ge$"}};

static bool is_among(uint32_t code, uint32_t first, int count)
{
    return code >= first && code < first + count;
}

/* Eth and thorn are missing from LaTeX's default font encoding. */
static bool is_typeset_as_it_is(uint32_t code)
{
    uint32_t lower = code | 0x20;
    return code < 0x80 || (is_among(code, 0xc0, 0x40) && lower != 0xf0 && lower != 0xfe);
}

static void escape_latex(FILE *stream, uint32_t code, char following)
{
    for (int i = 0; i < FSYM_COUNT(spellings); i++)
        if (spellings[i].code == code) {
            fputs(spellings[i].latex, stream);
            return;
        }
    if (code < 0x80 && strchr("#$%&_{}", (int)code))
        fprintf(stream, "\\%c", (int)code);
    else if (code == '-' && following == '-')
        fputs("-{}", stream);
    else if (is_among(code, 0x391, FSYM_COUNT(greek_capitals)))
        fprintf(stream, "$\\mathrm{%s}$", greek_capitals[code - 0x391]);
    else if (is_among(code, 0x3b1, FSYM_COUNT(greek_letters)))
        fprintf(stream, "$%s$", greek_letters[code - 0x3b1]);
    else if (is_among(code, 0x2080, 10))
        fprintf(stream, "$_%u$", (unsigned)code - 0x2080);
    else if (is_typeset_as_it_is(code))
        text_plain(stream, code, following);
    else
        fprintf(stream, "{[U+%04X]}", (unsigned)code);
}

static void write_number(FILE *stream, const char *number, double value)
{
    const char *exponent = strchr(number, 'e');
    if (isinf(value))
        fputs(value > 0 ? "$\\infty$" : "$-\\infty$", stream);
    else if (exponent)
        fprintf(stream, "$%.*s\\times10^{%ld}$", (int)(exponent - number), number,
                strtol(exponent + 1, NULL, 10));
    else
        fprintf(stream, "$%s$", number);
}

static void write_cell(FILE *stream, table_cell cell, int digits, column_look look)
{
    char buffer[NUMBER_SIZE];
    const char *text = readable_cell(cell, digits, look, buffer);
    if (cell.kind == CELL_NULL)
        fputs("--", stream);
    else if (cell.kind == CELL_FORMULA)
        fprintf(stream, "$%s$", text);
    else if (cell.kind == CELL_INTEGER || cell.kind == CELL_REAL)
        write_number(stream, text, cell_number(cell));
    else
        text_write(stream, text, escape_latex);
}

void write_latex(FILE *stream, const table *self, const column_look *looks)
{
    int count = self->column_count;
    fputs(count ? "\\begin{tabular}{" : "\\begin{tabular}{l", stream);
    for (int i = 0; i < count; i++)
        putc(looks[i].is_text ? 'l' : 'r', stream);
    fputs("}\n\\hline\n", stream);
    for (int i = 0; i < count; i++) {
        text_write(stream, self->columns[i].name, escape_latex);
        fputs(i + 1 < count ? " & " : " \\\\\n\\hline\n", stream);
    }
    for (size_t row = 0; row < self->rows; row++)
        for (int i = 0; i < count; i++) {
            const table_column *column = &self->columns[i];
            write_cell(stream, column_cell(column, row), column->digits, looks[i]);
            fputs(i + 1 < count ? " & " : " \\\\\n", stream);
        }
    fputs("\\hline\n\\end{tabular}\n", stream);
}
