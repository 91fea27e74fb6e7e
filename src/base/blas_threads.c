#include "base/blas_threads.h"

#include <cblas.h>

int fsym_limit_blas_threads(int threads)
{
    /* With the OpenMP build of OpenBLAS the same call would serialise our own loops too. */
    if (openblas_get_parallel() != OPENBLAS_THREAD)
        return 1;
    int earlier = openblas_get_num_threads();
    if (earlier != threads)
        openblas_set_num_threads(threads);
    return earlier;
}

/* OpenBLAS starts its threads as it loads, and they spin on our cores for the first 30 ms. This is
 * what it calls itself before a fork; it is not documented, so it may be absent. */
extern int blas_thread_shutdown_(void) __attribute__((weak));

void fsym_retire_blas_threads(void)
{
    if (fsym_limit_blas_threads(1) > 1 && blas_thread_shutdown_)
        blas_thread_shutdown_();
}

bool fsym_blas_is_thread_safe(void)
{
    /* The serial build of OpenBLAS has no locking. */
    return openblas_get_parallel() != OPENBLAS_SEQUENTIAL;
}
