/* Asking for memory ahead of a library that aborts or hangs when it gets none. */
#ifndef FSYM_BASE_ROOM_H
#define FSYM_BASE_ROOM_H

#include <stdbool.h>
#include <stddef.h>

/* Whether this thread can allocate `bytes` now, and a few small blocks more. Ask just before any
 * call of GSL that allocates: its error handler aborts, and is the program's to change. */
bool fsym_has_room(size_t bytes);

#endif
