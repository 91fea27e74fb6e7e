/* The built-in meshes, and finding a mesh by its name. */
#ifndef FSYM_METHOD_MESHES_H
#define FSYM_METHOD_MESHES_H

#include "model/system.h"

/* Sets *mesh to NULL for boxes. Refuses an unknown name, and a mesh of another dimension. */
fsym_status fsym_mesh_find(fsym_pool *pool, const fsym_system *system, const char *name,
                           const fsym_mesh **mesh, fsym_error *error);

bool fsym_mesh_is_known(const fsym_system *system, const char *name);

#endif
