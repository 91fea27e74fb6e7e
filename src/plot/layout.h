/* Where the parts of a figure go. Lengths are in points, from the top left corner of the page. */
#ifndef FSYM_PLOT_LAYOUT_H
#define FSYM_PLOT_LAYOUT_H

#include "plot/axis.h"

enum { FONT_SIZE = 9, LINE_HEIGHT = 12, COLOUR_BAR_WIDTH = 9 };

typedef struct {
    double left, top, width, height;
} box;

typedef struct {
    box frame;
    axis_layout x, y;
    bool shows_x_label, shows_y_label; /* not where a neighbour shows the same */
    double y_label_at;
    int title_lines;
} panel_layout;

typedef struct {
    const series *shown;
    double left, middle;
} legend_entry;

typedef struct {
    double width, height, title_at;
    panel_layout *panels;
    int title_wrap, panel_title_wrap; /* in characters */
    int style_count;                  /* of curves */
    double marker_scale;
    int legend_count;
    legend_entry *legend;
    box colour_bar;
    double colour_label_at;
    axis_layout colour;
} page_layout;

page_layout layout_figure(figure *self);

#endif
