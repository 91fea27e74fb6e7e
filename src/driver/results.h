/* Writing what a command has left behind: its table, field and plot. */
#ifndef FSYM_DRIVER_RESULTS_H
#define FSYM_DRIVER_RESULTS_H

#include "driver/command.h"

/* Whether the command writes the output file itself, as an array. */
bool results_go_to_npy(const invocation *call);

/* Tries every file even if one fails. */
fsym_status results_write(invocation *call);

/* The same after work that did not finish, for the reason in call->error, which then also says
 * where the rows are. Files get the name NAME.partial.EXT, so that complete ones stay. */
void results_write_partial(invocation *call);

/* NAME.partial.EXT, or the path itself for a stream; NULL for NULL, or if there is no room. */
const char *partial_path(fsym_arena *arena, const char *path);

#endif
