/* Opening what --system names: a built-in system, a file, or with "-" standard input. */
#ifndef FSYM_DRIVER_OPEN_SYSTEM_H
#define FSYM_DRIVER_OPEN_SYSTEM_H

#include <fsym/system.h>

#include "driver/command.h"

/* Standard input can be read once only; fsym_system_vary gives other parameters. */
fsym_status open_system(invocation *call, const char *name, const fsym_system_options *options,
                        fsym_system **system);

#endif
