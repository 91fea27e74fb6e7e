/* Checking the files that the options name, before any work. */
#ifndef FSYM_DRIVER_PATHS_H
#define FSYM_DRIVER_PATHS_H

#include "driver/command.h"

/* Refuses a result that would overwrite an input, a checkpoint or another result. */
fsym_status paths_check_distinct(invocation *call);

/* The same for one more file, which belongs to `option`. */
fsym_status paths_check_spared(invocation *call, const char *option, const char *path);

/* Fails if a result could not be written, or not be drawn. */
fsym_status paths_check_writable(invocation *call);

#endif
