#include "cli/progress.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "table/text.h"

static const double QUIET_SECONDS = 0.5, REDRAW_SECONDS = 0.2;
static const char ERASE_LINE[] = "\r\033[K";

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

void progress_start(progress_line *line, const char *label)
{
    const char *terminal = getenv("TERM");
    bool can_erase = !terminal || strcmp(terminal, "dumb") != 0;
    *line = (progress_line){.label = label,
                            .enabled = can_erase && isatty(STDERR_FILENO),
                            .started = now(),
                            .first_share = -1};
}

static void describe(char *text, size_t size, double share, double seconds_left)
{
    int length = snprintf(text, size, "%3.0f%%", floor(100 * share));
    if (!(seconds_left < 1e9))
        return;
    long left = lround(ceil(seconds_left));
    if (left < 60)
        snprintf(text + length, size - length, ", %ld s left", left);
    else if (left < 3600)
        snprintf(text + length, size - length, ", %ld min %02ld s left", left / 60, left % 60);
    else
        snprintf(text + length, size - length, ", %ld h %02ld min left", left / 3600,
                 left / 60 % 60);
}

/* A line that wraps could not be erased. */
static bool fits_terminal(int width)
{
    struct winsize size;
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_col == 0 || width < size.ws_col;
}

void progress_update(void *line, double share)
{
    progress_line *self = line;
    if (!self->enabled)
        return;
    share = fmin(fmax(share, 0), 1);
    if (self->first_share < 0)
        self->first_share = share;
    double time = now(), elapsed = time - self->started, gained = share - self->first_share;
    if (elapsed < QUIET_SECONDS || (self->shown && time - self->last_drawn < REDRAW_SECONDS))
        return;
    char state[64];
    describe(state, sizeof state, share, gained > 0 ? elapsed * (1 - share) / gained : INFINITY);
    fputs(ERASE_LINE, stderr);
    if (self->label && fits_terminal(text_width(self->label) + 2 + (int)strlen(state))) {
        text_write(stderr, self->label, text_plain);
        fputs(": ", stderr);
    }
    fputs(state, stderr);
    fflush(stderr);
    self->shown = true;
    self->last_drawn = time;
}

void progress_clear(progress_line *line)
{
    if (line->shown) {
        fputs(ERASE_LINE, stderr);
        fflush(stderr);
    }
    line->shown = false;
}
