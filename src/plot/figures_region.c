/* The scaled eigenvalues in the stability region of an integrator. The table holds the modes, and
 * beside them rows of the region's boundary, each with the `turn` at which it was found. */
#include <math.h>

#include "plot/axis.h"
#include "plot/figures.h"

static plot_point point_of(row_set boundary, size_t i)
{
    return (plot_point){rows_number(boundary, i, "boundary_re"),
                        rows_number(boundary, i, "boundary_im"), rows_number(boundary, i, "turn")};
}

static double distance(plot_point a, plot_point b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

static bool is_unbounded(row_set boundary)
{
    return rows_largest(boundary, "unbounded") > 0;
}

/* A boundary is shown whole, unless it runs to infinity; then the part near the eigenvalues is. */
static double window_of(row_set modes, row_set boundary)
{
    const double far_out = 30;
    double spectrum = 0, region = 0;
    for (size_t i = 0; i < modes.count; i++)
        spectrum =
            fmax(spectrum, hypot(rows_number(modes, i, "z_re"), rows_number(modes, i, "z_im")));
    for (size_t i = 0; i < boundary.count; i++)
        region = fmax(region, distance(point_of(boundary, i), (plot_point){0}));
    return is_unbounded(boundary) && region > far_out ? fmax(1.3 * spectrum, 2) : region;
}

/* Joins each point to the nearest one of the turn before, unless the boundary jumps there. */
static void draw_boundary(row_set boundary, double window, panel *target)
{
    const double jump = 0.1 * window;
    series *line = panel_add_series(
        boundary.owner, target,
        (series){.draw = DRAW_REFERENCE,
                 .label = is_unbounded(boundary) ? "edge of the stable region, which is unbounded"
                                                 : "edge of the stable region",
                 .count = 3 * boundary.count});
    line->count = 0;
    for (size_t i = 0; i < boundary.count; i++) {
        plot_point own = point_of(boundary, i), nearest = {INFINITY, 0, 0}, other;
        for (size_t j = i; j > 0 && (other = point_of(boundary, j - 1)).z >= own.z - 1; j--)
            if (other.z < own.z && distance(own, other) < distance(own, nearest))
                nearest = other;
        if (distance(own, nearest) > jump || distance(own, (plot_point){0}) > window)
            continue;
        line->points[line->count++] = nearest;
        line->points[line->count++] = own;
        line->points[line->count++] = (plot_point){NAN, NAN, 0};
    }
}

static row_set growing(row_set modes)
{
    size_t *index = FIGURE_NEW(modes.owner, size_t, modes.count), count = 0;
    for (size_t i = 0; i < modes.count; i++)
        if (rows_number(modes, i, "amplification") > 1)
            index[count++] = modes.index[i];
    return (row_set){modes.owner, modes.data, count, index};
}

static void draw_region(row_set modes, row_set boundary, panel *target)
{
    target->x =
        (axis){.label = "Re {/:Italic z},  {/:Italic z} = −λ Δ{/:Italic t}", .least_span = 1};
    target->y = (axis){.label = "Im {/:Italic z}", .least_span = 1};
    if (isnan(rows_largest(modes, "z_re"))) {
        *target = (panel){0};
        return;
    }
    draw_boundary(boundary, window_of(modes, boundary), target);
    draw_modes(modes, target, "z_re", "z_im");
    row_set outside = growing(modes);
    if (outside.count > 0)
        rows_draw(outside, target, "z_re", "z_im",
                  (series){.draw = DRAW_RINGS, .label = "growing modes"});
}

void define_stepped_spectrum(row_set rows)
{
    row_set modes = rows_with(rows, "turn", NAN), boundary = rows_without(rows, "turn", NAN);
    bool at_one_point = rows_split(modes, BY_THETA_XY | BY_THETA_Z).count == 1;
    row_groups cases = rows_split(modes, BY_CASE);
    if (boundary.count > 0)
        rows_add_to_title(modes, BY_CASE | BY_INTEGRATOR | BY_THETA_XY | BY_THETA_Z);
    rows.owner->title = FIGURE_PRINT(rows.owner, "%s, CFL\u00a0%.8g", rows.owner->title,
                                     rows_largest(modes, "cfl"));
    int width = at_one_point ? 1 : 3;
    figure_set_grid(rows.owner, width * cases.count, at_one_point ? chart_case_columns(modes) : 3);
    for (int i = 0; i < cases.count; i++) {
        panel *first = rows.owner->panels + width * i;
        for (int which = 0; which < width - 1; which++)
            draw_dispersion(cases.sets[i], which, first + which);
        draw_region(cases.sets[i], boundary, first + width - 1);
        first->title = rows_label(cases.sets[i], BY_CASE, modes);
    }
}
