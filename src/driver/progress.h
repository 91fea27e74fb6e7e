/* Progress on standard error, with the time left. A terminal gets one line that is redrawn, if the
 * work takes more than a moment. A log gets a few lines, if it takes more than a minute. */
#ifndef FSYM_DRIVER_PROGRESS_H
#define FSYM_DRIVER_PROGRESS_H

#include <stdbool.h>

typedef struct {
    const char *label;
    bool on_terminal, shown;
    double started, last_drawn;  /* seconds */
    double next_in_log;          /* seconds after the start */
    double share, reached_after; /* the latest share, and the seconds that it took */
    double first_share;          /* a resumed run does not start at 0 */
} progress_line;

void progress_start(progress_line *line, const char *label);

/* Fits fsym_context.progress, with the line as its data. Repeating a share keeps the clock going.
 */
void progress_update(void *line, double share);

/* Erases the line, before anything else is printed. It is drawn again by the next update. */
void progress_clear(progress_line *line);

#endif
