/* How many threads to step with. They meet at barriers microseconds apart, so on a small grid, or
 * on cores that other programs use too, fewer are faster, at times a hundredfold. No result depends
 * on their number: work runs in short bursts, and now and then one tries fewer or more. */
#ifndef FSYM_STEPPER_PACE_H
#define FSYM_STEPPER_PACE_H

#include <stdbool.h>

/* Starts with `most` and `threads` set, and zeros. */
typedef struct {
    int most, threads;
    int trial;   /* the threads of the next burst, if it is a trial; otherwise 0 */
    double cost; /* seconds a step, with `threads` */
    double wait; /* bursts until the next routine trial */
    bool upward; /* the direction of the last routine trial */
} fsym_pace;

/* The threads and the length of the next burst. */
int fsym_pace_threads(const fsym_pace *pace);
double fsym_pace_seconds(const fsym_pace *pace);

/* Learns from the seconds a step that the burst took. */
void fsym_pace_record(fsym_pace *pace, double cost);

#endif
