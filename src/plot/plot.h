/* Drawing tables through gnuplot, or writing the script that draws them. */
#ifndef FSYM_PLOT_PLOT_H
#define FSYM_PLOT_PLOT_H

#include <stdio.h>

#include "table/table.h"

typedef enum {
    FIGURE_ORDER_BY_DEGREE,
    FIGURE_KERNEL_MAP,
    FIGURE_ERROR_BY_SPACING,
    FIGURE_LEADING_ERRORS,
    FIGURE_SYMBOL,
    FIGURE_BASIS,
    FIGURE_DISPERSION,
    FIGURE_EIGENVALUES,
    FIGURE_STEPPED_SPECTRUM,
    FIGURE_CFL,
    FIGURE_EVOLUTION,
    FIGURE_DESIGN,
    FIGURE_ENERGY
} figure_kind;

/* Refuses a path that does not end in .png, .svg, .pdf or .gp. */
fsym_status plot_check_path(const char *path, fsym_error *error);

/* Fails unless gnuplot can draw the format of `path`. A script needs no gnuplot. */
fsym_status plot_check_gnuplot(const char *path, fsym_error *error);

/* Refuses a figure with too many panels. The table needs only the cells that tell panels apart. */
fsym_status plot_check_size(const table *sketch, figure_kind kind, fsym_error *error);

/* Refuses that many panels, if they are too many. */
fsym_status plot_check_panels(int count, fsym_error *error);

/* `title` may be a user's text. */
fsym_status plot_table(const table *data, figure_kind kind, const char *title, const char *path,
                       fsym_error *error);

/* The same as PNG, into an open stream. */
fsym_status plot_table_as_png(const table *data, figure_kind kind, const char *title, FILE *stream,
                              fsym_error *error);

#endif
