/* What the reader found doubtful in a system that it accepted. */
#ifndef FSYM_MODEL_WARNINGS_H
#define FSYM_MODEL_WARNINGS_H

#include "model/system.h"

struct fsym_warnings {
    int count;
    const char **messages;
    double rationalise; /* round-off up to this was mended, and has no warning */
};

/* Makes them if the system has none yet. */
struct fsym_warnings *fsym_warnings_of(fsym_system *system);

/* Copies the message. One that is there already is dropped, as are all after the hundredth. */
void fsym_system_warn(fsym_system *system, const char *message);

#endif
