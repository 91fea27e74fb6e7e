/* Pictures of periodic meshes. */
#ifndef FSYM_PLOT_MESH_PICTURE_H
#define FSYM_PLOT_MESH_PICTURE_H

#include "base/error.h"

/* One period: polygons in 2-D, and tetrahedra in 3-D. */
typedef struct {
    const char *title; /* may be a user's text */
    int dimension, element_count;
    const int *first_corner; /* of each element, and then the number of all corners */
    const double *corners;   /* [corner * dimension + axis], in periods */
    double spacing[3];
} mesh_drawing;

/* A panel for each. */
fsym_status mesh_picture_write(const mesh_drawing *meshes, int count, const char *path,
                               fsym_error *error);

#endif
