/* A figure as a gnuplot script. */
#ifndef FSYM_PLOT_SCRIPT_H
#define FSYM_PLOT_SCRIPT_H

#include <stdio.h>

#include "plot/layout.h"

typedef enum { PICTURE_PNG, PICTURE_SVG, PICTURE_PDF, PICTURE_SCRIPT } picture_format;

typedef struct {
    const figure *drawn;
    page_layout page;
    picture_format format;
} script_job;

/* A fsym_file_writer for a script_job. The script draws to standard output, or for PICTURE_SCRIPT
 * to a PDF beside itself. It names no path. */
fsym_status script_write(FILE *stream, const void *data, fsym_error *error);

/* Any text as a gnuplot string that is drawn as it stands, in lines of `wrap` characters. */
void script_write_string(FILE *stream, const char *text, int wrap);
/* The same for the label of a tick, which gnuplot takes as a printf format. */
void script_write_tick(FILE *stream, const char *text);

/* The line styles and the palette, and the `with ...` that draws a series in them. */
void script_write_styles(FILE *stream, const page_layout *page);
void script_write_look(FILE *stream, const series *drawn);

#endif
