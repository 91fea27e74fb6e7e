/* The meshes of a system, for `fsym list`. */
#ifndef FSYM_COMMANDS_LIST_MESHES_H
#define FSYM_COMMANDS_LIST_MESHES_H

#include <fsym/system.h>

#include "driver/command.h"

/* The names of those that fit the system, without the box. */
fsym_names meshes_of(fsym_arena *arena, const fsym_system *system);

/* Draws those of --mesh, or else all that fit. */
fsym_status meshes_draw(invocation *call, const fsym_system *system);

#endif
