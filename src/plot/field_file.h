/* Sampled solutions on the unit square, as .npy, as .vtk, or as a picture of the speed. */
#ifndef FSYM_PLOT_FIELD_FILE_H
#define FSYM_PLOT_FIELD_FILE_H

#include <stdbool.h>

#include "base/arena.h"

typedef struct {
    const char *title; /* may hold a user's text, as may the names */
    int points[2];     /* along x and y, at the centres of equal rectangles */
    int variables;
    const char *const *names;
    int velocity[2];      /* the variables that make |v|; {-1, -1}: draw the norm of all */
    double full_scale;    /* the colours reach at least this, so that round-off stays dark */
    const double *values; /* [y][x][variable] */
} field_samples;

/* Refuses a path that does not end in .npy, .vtk, .png, .svg, .pdf or .gp. */
fsym_status field_file_check_path(const char *path, fsym_error *error);

/* "upwind, K = 1, 25² cells, t = 3", which is never wrapped inside a part. NULL if there is no
 * room. */
const char *field_title(fsym_arena *arena, const char *label, int cells, double time);

/* A picture takes several fields, a panel each, on one colour scale; .npy and .vtk take one. */
bool field_file_is_picture(const char *path);
fsym_status field_file_write(const field_samples *fields, int count, const char *path,
                             fsym_error *error);

#endif
