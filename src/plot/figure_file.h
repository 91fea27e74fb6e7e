/* From the definition of a figure to its file. */
#ifndef FSYM_PLOT_FIGURE_FILE_H
#define FSYM_PLOT_FIGURE_FILE_H

#include <stdio.h>

#include "plot/figure.h"

/* Runs `define` on an empty figure and writes the result as the extension of `path` says. */
typedef void figure_definition(figure *self, const void *data);
fsym_status figure_write(figure_definition *define, const void *data, const char *path,
                         fsym_error *error);

/* The same as PNG, into an open stream. */
fsym_status figure_write_png(figure_definition *define, const void *data, FILE *stream,
                             fsym_error *error);

/* Runs `define` only to refuse what figure_write would for its size. */
fsym_status figure_check_size(figure_definition *define, const void *data, fsym_error *error);

#endif
