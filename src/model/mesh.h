/* A periodic mesh: the elements of one period, and the faces through which they meet. */
#ifndef FSYM_MODEL_MESH_H
#define FSYM_MODEL_MESH_H

#include "model/element.h"

/* A polygon whose corners go anticlockwise, or a tetrahedron. The period is the unit square or
 * cube, which lies from 0 to 1 along each axis. */
typedef struct {
    int count;
    const fsym_corner *corners;
} fsym_shape;

/* Every face is listed once for each of its two sides. */
typedef struct {
    int inside, outside;      /* elements; `outside` is -1 if no neighbour fits */
    int shift[FSYM_MAX_AXES]; /* the period that the outside one lies in */
    const fsym_corner *corners[FSYM_MAX_AXES];
    const fsym_corner *normal; /* outward, and as long as the face is large */
} fsym_face;

typedef struct {
    const char *name;
    int axes, shape_count, face_count;
    fsym_shape *shapes;
    fsym_face *faces;
} fsym_mesh;

/* Finds the faces of the shapes, and pairs them off. */
void fsym_mesh_connect(fsym_pool *pool, fsym_mesh *mesh);

/* The area or volume of a simplex with axes + 1 corners; negative if they go clockwise. */
void fsym_signed_measure(fsym_number *measure, const fsym_corner *const *corners, int axes);

/* The axis that a normal points along, or -1 if it is oblique. */
int fsym_axis_of_normal(const fsym_corner *normal);

/* A shape with its polynomials up to a total degree. The origin moves to the period's centre, where
 * that of a box is. */
const fsym_element *fsym_mesh_element(fsym_pool *pool, const fsym_mesh *mesh, int shape,
                                      int degree);

#endif
