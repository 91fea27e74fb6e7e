/* A barrier for threads that meet every few microseconds. That of libgomp makes a system call each
 * time, which costs the steppers a twentieth of their speed on two cores. */
#ifndef FSYM_STEPPER_BARRIER_H
#define FSYM_STEPPER_BARRIER_H

#include <stdatomic.h>

/* Starts as zeros. */
typedef struct {
    _Alignas(64) atomic_int arrived;
    atomic_uint round;
} fsym_barrier;

/* Returns once `threads` threads have called it. All that they wrote before is then visible. */
void fsym_barrier_wait(fsym_barrier *barrier, int threads);

#endif
