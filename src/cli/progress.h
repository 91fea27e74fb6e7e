/* A progress line on standard error, with the time left. Silent unless that is a terminal and the
 * work takes more than a moment. */
#ifndef FSYM_CLI_PROGRESS_H
#define FSYM_CLI_PROGRESS_H

#include <stdbool.h>

typedef struct {
    const char *label;
    bool enabled, shown;
    double started, last_drawn; /* seconds */
    double first_share;         /* a resumed run does not start at 0 */
} progress_line;

void progress_start(progress_line *line, const char *label);

/* Fits fsym_context.progress, with the line as its data. */
void progress_update(void *line, double share);

/* Erases the line, before anything else is printed. It is drawn again by the next update. */
void progress_clear(progress_line *line);

#endif
