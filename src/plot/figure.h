/* A figure as plain data: a grid of panels, their series, and a legend or a colour bar.
 *
 * Titles, labels of series and names of rows may hold a user's text. Axis labels are written by the
 * program, in gnuplot's enhanced syntax. */
#ifndef FSYM_PLOT_FIGURE_H
#define FSYM_PLOT_FIGURE_H

#include <setjmp.h>

#include "base/arena.h"

/* More than 20 by 20 panels could not be read on any page. */
enum { STYLE_COUNT = 8, MOST_TICKS = 128, MOST_PANELS = 400 };

typedef enum {
    AXIS_LINEAR,
    AXIS_WHOLE, /* ticks at integers only */
    AXIS_LOG,
    AXIS_ANGLE, /* one period, in multiples of pi */
    AXIS_NAMES, /* `names`, at 0, 1, ... */
    AXIS_BARE
} axis_scale;

typedef struct {
    const char *label;
    axis_scale scale;
    bool downward, tight;     /* tight: no margin around the data */
    bool from_zero;           /* the range includes 0 */
    double least_span;        /* keeps round-off from filling the panel */
    const char *zero_name;    /* of the tick for 0 on a log axis, if not "0" */
    const char *const *names; /* and so their number is high + 1 */
    /* What the data hold. Values that have no place on the scale are drawn beyond its ends. */
    bool has_values, has_below, has_above;
    double low, high;
} axis;

typedef enum {
    DRAW_CURVE,     /* a dashed line with open markers, in `style` */
    DRAW_REFERENCE, /* a wide grey line, to lie behind the curves */
    DRAW_LINE,      /* a thin black line */
    DRAW_RINGS,     /* open black markers */
    DRAW_SQUARES,   /* open grey markers */
    DRAW_DOTS,
    DRAW_MUTED_DOTS,
    DRAW_REGION, /* rectangles in the colour `shade` */
    DRAW_CELLS,  /* unit squares, coloured by the z of each */
    DRAW_IMAGE,  /* `pixels`, which cover the unit square */
    DRAW_PATH,   /* a solid line in the colour of `style` */
    DRAW_MARKS   /* filled markers in that colour */
} draw_kind;

/* A rectangle has its centre here, and z is its width. A point with a NaN breaks the line. */
typedef struct {
    double x, y, z;
} plot_point;

typedef struct series {
    draw_kind draw;
    int style;         /* 0 ... STYLE_COUNT - 1 */
    const char *label; /* for the legend, which shows each label once; may be NULL */
    size_t count;
    plot_point *points;
    double shade, height; /* of a region: from 0 (pale) to 1 (dark), or NaN for "no value" */
    const double *pixels; /* [y][x] */
    int pixel_count[2];
    struct series *next;
} series;

typedef struct remark {
    double x, y; /* the text starts to the right of this point */
    const char *text;
    struct remark *next;
} remark;

typedef struct {
    const char *title;
    axis x, y;
    series *series;
    remark *remarks;
} panel;

typedef struct {
    fsym_arena arena;
    jmp_buf give_up; /* for want of memory, or with too many panels */
    const char *title;
    int rows, columns;
    panel *panels;      /* by rows; one whose x.label is NULL is left out */
    double aspect;      /* height / width of a panel; 0 for the usual */
    bool local_legends; /* each panel has its own */
    axis colour;        /* the colour bar, if it has a label */
} figure;

/* Zeroed memory that lasts as long as the figure. These never fail: with no room they leave
 * figure_write at once, which releases everything. */
void *figure_alloc(figure *self, size_t count, size_t size);
#define FIGURE_NEW(self, type, count) ((type *)figure_alloc(self, count, sizeof(type)))
const char *figure_text(figure *self, const char *text_or_null);
#define FIGURE_PRINT(self, ...) figure_text(self, fsym_arena_print(&(self)->arena, __VA_ARGS__))

/* Makes room for `count` panels, in a grid of a pleasing shape unless `columns` is positive. With
 * too many it leaves figure_write as well. */
void figure_set_grid(figure *self, int count, int columns);
int figure_grid_columns(int count);

/* Copies the series, with room for `count` points unless it brings its own. */
series *panel_add_series(figure *self, panel *target, series added);
void panel_add_remark(figure *self, panel *target, double x, double y, const char *text);

#endif
