/* OpenBLAS maps a large buffer for each of its own threads and each of its callers. If `ulimit`
 * refuses one, it tries again for ever. So under such a limit it must load without threads, and
 * get the buffers for ours before the work takes the room. */
#include "driver/threads.h"

#include <omp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "base/blas_threads.h"
#include "base/names.h"
#include "base/parallel.h"

extern char **environ;

/* A thread's buffer, its stack, and the heap that glibc's malloc sets aside for it. */
enum { THREAD_BYTES = FSYM_BLAS_BUFFER_BYTES + ((8 + 64) << 20) };

/* What a restart puts ahead of the user's environment. The first setting of a name counts. */
static char restart_settings[][24] = {"FSYM_RESTARTED=1", "OPENBLAS_NUM_THREADS=1",
                                      "OMP_NUM_THREADS=1"};

static rlim_t memory_limit(void)
{
    struct rlimit space, data;
    if (getrlimit(RLIMIT_AS, &space) != 0 || getrlimit(RLIMIT_DATA, &data) != 0)
        return RLIM_INFINITY;
    return space.rlim_cur < data.rlim_cur ? space.rlim_cur : data.rlim_cur;
}

static bool was_restarted(char **environment)
{
    for (int i = 0; i < FSYM_COUNT(restart_settings); i++)
        if (!environment[i] || strcmp(environment[i], restart_settings[i]) != 0)
            return false;
    return true;
}

#ifdef __GLIBC__
#include <sys/auxv.h>

/* OpenBLAS reads the environment before `main` begins, and changes made earlier still are lost as
 * the C library starts. Only a new start of the program can set it. */
static void restart_under_limit(int count, char **arguments, char **environment)
{
    (void)count;
    if (memory_limit() == RLIM_INFINITY || was_restarted(environment))
        return;
    size_t added = FSYM_COUNT(restart_settings), length = 0;
    while (environment[length])
        length++;
    char **longer = calloc(added + length + 1, sizeof *longer);
    if (!longer)
        return;
    for (size_t i = 0; i < added + length; i++)
        longer[i] = i < added ? restart_settings[i] : environment[i - added];
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): the kernel gives the path's address as a number */
    execve((const char *)getauxval(AT_EXECFN), arguments, longer);
    free(longer);
}

/* Runs before any library has started. */
static void (*before_libraries)(int, char **, char **)
    __attribute__((section(".preinit_array"), used)) = restart_under_limit;
#endif

/* After a restart, gives the user's own environment back, and reads it as OpenMP would have. */
static int default_threads(void)
{
    int threads = fsym_context_threads(NULL);
    if (!was_restarted(environ))
        return threads;
    int kept = 0;
    while ((environ[kept] = environ[kept + FSYM_COUNT(restart_settings)]))
        kept++;
    const char *setting = getenv("OMP_NUM_THREADS");
    threads = setting ? (int)strtol(setting, NULL, 10) : 0;
    return threads > 0 ? threads : omp_get_num_procs();
}

fsym_status threads_settle(invocation *call)
{
    int usual = default_threads();
    int wanted = call->context.threads > 0 ? call->context.threads : usual;
    call->context.threads = wanted;
    fsym_retire_blas_threads();
    rlim_t limit = memory_limit();
    if (limit == RLIM_INFINITY)
        return FSYM_OK;
    /* Half of the memory is left for the work itself. */
    rlim_t affordable = limit / 2 / THREAD_BYTES;
    int threads = affordable < 1 ? 1 : affordable < (rlim_t)wanted ? (int)affordable : wanted;
    threads = fsym_reserve_blas_buffers(threads);
    unsigned long megabytes = (unsigned long)(limit >> 20);
    if (threads == 0)
        return FSYM_FAIL(call->error, FSYM_NO_MEMORY,
                         "out of memory: the limit of %lu MB (ulimit -v or -d) leaves no room for "
                         "the %d MB that OpenBLAS needs",
                         megabytes, FSYM_BLAS_BUFFER_BYTES >> 20);
    if (threads < wanted)
        warn(call, "the memory limit of %lu MB (ulimit -v or -d) allows %d of the %d threads",
             megabytes, threads, wanted);
    call->context.threads = threads;
    return FSYM_OK;
}
