/* How BLAS and our own threads get on together. */
#ifndef FSYM_BASE_BLAS_THREADS_H
#define FSYM_BASE_BLAS_THREADS_H

#include <stdbool.h>

/* Sets the threads that BLAS uses itself, and returns their earlier number. */
int fsym_limit_blas_threads(int threads);

/* The same with 1, for good: for a program, not for a library that shares its process. */
void fsym_retire_blas_threads(void);

/* Whether several of our threads may call BLAS at once. */
bool fsym_blas_is_thread_safe(void);

/* What OpenBLAS maps for each thread that calls it, on x86-64; elsewhere it is no more. */
enum { FSYM_BLAS_BUFFER_BYTES = 129 << 20 };

/* Has OpenBLAS map the buffers for that many callers now, and returns for how many there was room.
 * Later, without room, it would wait for ever. */
int fsym_reserve_blas_buffers(int threads);

#endif
