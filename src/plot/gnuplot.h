/* Running gnuplot. */
#ifndef FSYM_PLOT_GNUPLOT_H
#define FSYM_PLOT_GNUPLOT_H

#include "base/atomic_file.h"

/* Runs the script that `script` writes, with no shell and no start-up files, and stores what it
 * draws on standard output at `path`. gnuplot never learns that path. */
fsym_status gnuplot_draw(fsym_file_writer *script, const void *data, const char *path,
                         fsym_error *error);

/* The same into an open stream. */
fsym_status gnuplot_draw_into(fsym_file_writer *script, const void *data, FILE *stream,
                              fsym_error *error);

#endif
