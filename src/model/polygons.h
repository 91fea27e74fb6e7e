/* Checking exactly that polygons tile the plane edge to edge. */
#ifndef FSYM_MODEL_POLYGONS_H
#define FSYM_MODEL_POLYGONS_H

#include "model/mesh.h"

/* Refuses a degenerate or self-crossing polygon, and turns a clockwise one round. Messages call it
 * "polygon `number`". */
fsym_status fsym_polygon_check(fsym_corner *corners, int count, int number, fsym_error *error);

/* For a connected mesh of such polygons. On failure, *culprit is the shape that the message names.
 */
fsym_status fsym_tiling_check(const fsym_mesh *mesh, int *culprit, fsym_error *error);

#endif
