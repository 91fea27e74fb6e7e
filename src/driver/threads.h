/* How many threads the program runs, with BLAS on one and within the limits on its memory. */
#ifndef FSYM_DRIVER_THREADS_H
#define FSYM_DRIVER_THREADS_H

#include "driver/command.h"

/* Call once, before the work, with the number asked for or 0 in call->context.threads. Leaves the
 * number to use there, with a warning if it is lower. Fails if BLAS has no room to work at all. */
fsym_status threads_settle(invocation *call);

#endif
