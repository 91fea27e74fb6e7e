/* A thread that watches over long work. The library cannot be stopped in the middle of a
 * factorisation, so this thread redraws the progress line and answers Ctrl-C in its place. */
#ifndef FSYM_DRIVER_WATCH_H
#define FSYM_DRIVER_WATCH_H

#include <signal.h>
#include <stdbool.h>

/* The signal that has asked the program to end during a watch, or 0. */
extern volatile sig_atomic_t watch_signal;

/* Catches those signals, and calls `tick` ten times a second with the lock held. A signal that the
 * program was started to ignore stays ignored, unless `insists`. One watch runs at a time. */
void watch_start(void (*tick)(void *data), void *data, bool insists);
void watch_stop(void);

/* Guards whatever `tick` reads. */
void watch_lock(void);
void watch_unlock(void);

#endif
