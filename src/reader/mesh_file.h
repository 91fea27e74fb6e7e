/* The `meshes` of a system file. */
#ifndef FSYM_READER_MESH_FILE_H
#define FSYM_READER_MESH_FILE_H

#include "document/definitions.h"
#include "model/system.h"

fsym_status fsym_read_meshes(fsym_system *system, fsym_definitions *parameters,
                             const fsym_node *meshes, fsym_error *error);

#endif
