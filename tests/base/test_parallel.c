/* The parallel loop: order of results, failures and progress. */
#include <pthread.h>
#include <stdatomic.h>

#include "base/parallel.h"
#include "support/check.h"

enum { MANY = 30011 /* several batches */, RANKS = 3 };

/* Sums the squares of 0 ... count - 1, and records how it went. */
typedef struct {
    size_t first_failure; /* 0: none */
    size_t inner_count;   /* if not 0, each task is such a sum itself */
    atomic_size_t runs, workspaces;
    size_t collected, sum;
    bool out_of_order;
} job;

static fsym_status sum_squares(const fsym_context *context, job *work, fsym_loop loop,
                               fsym_error *error);

static void *prepare(void *shared, fsym_arena *arena)
{
    ((job *)shared)->workspaces++;
    return FSYM_NEW(arena, size_t, 1);
}

static fsym_status run(void *shared, const fsym_task *task)
{
    job *work = shared, inner = {0};
    size_t *workspace = task->workspace, *result = task->result;
    if (work->first_failure && task->index >= work->first_failure)
        return FSYM_FAIL(task->error, FSYM_FAILED, "task %zu.", task->index);
    if (work->inner_count)
        FSYM_TRY(sum_squares(task->context, &inner, (fsym_loop){.count = work->inner_count},
                             task->error));
    work->runs += work->inner_count ? inner.runs : 1;
    *workspace = task->index;
    *result += *workspace * task->index + inner.sum;
    return FSYM_OK;
}

static void collect(void *shared, size_t index, const void *result)
{
    job *work = shared;
    work->out_of_order |= index != work->collected++;
    work->sum += *(const size_t *)result;
}

static fsym_status sum_squares(const fsym_context *context, job *work, fsym_loop loop,
                               fsym_error *error)
{
    loop.result_size = sizeof(size_t);
    loop.shared = work;
    loop.prepare = loop.prepare ? loop.prepare : prepare;
    loop.run = run;
    loop.collect = collect;
    return fsym_parallel_for(context, &loop, error);
}

static size_t squares_below(size_t count)
{
    return count * (count - 1) * (2 * count - 1) / 6;
}

TEST(each_task_runs_once_and_is_collected_in_order)
{
    static const size_t counts[] = {0, 1, 2, 7, MANY};
    for (int threads = 0; threads <= 3; threads++)
        for (int i = 0; i < 10; i++) {
            job work = {0};
            fsym_context context = {.threads = threads};
            fsym_loop loop = {.count = counts[i / 2], .last_first = i % 2};
            assert_ok(sum_squares(threads ? &context : NULL, &work, loop, &error));
            assert_int_equal(work.sum, squares_below(loop.count));
            assert_int_equal(work.runs, loop.count);
            assert_int_equal(work.collected, loop.count);
            assert_false(work.out_of_order);
            assert_in_range(work.workspaces, 0, fsym_context_threads(&context));
        }
}

TEST(the_first_failing_task_is_reported)
{
    for (int i = 0; i < 4; i++) {
        job work = {.first_failure = 9000};
        fsym_context context = {.threads = 1 + i / 2};
        fsym_loop loop = {.count = MANY, .last_first = i % 2};
        assert_fails(sum_squares(&context, &work, loop, &error), FSYM_FAILED, "task 9000.");
        assert_true(work.collected <= 9000);
    }
}

static void *prepare_too_much(void *shared, fsym_arena *arena)
{
    (void)shared;
    return FSYM_NEW(arena, double, SIZE_MAX);
}

TEST(no_task_runs_without_its_workspace)
{
    job work = {0};
    fsym_loop loop = {.count = 5, .prepare = prepare_too_much};
    assert_fails(sum_squares(NULL, &work, loop, &error), FSYM_NO_MEMORY, "out of memory");
    assert_int_equal(work.runs, 0);
}

typedef struct {
    double share;
    int reports;
    bool went_back;
} listener;

static void listen_to_progress(void *data, double share)
{
    listener *self = data;
    self->went_back |= share < self->share;
    self->share = share;
    self->reports++;
}

TEST(progress_rises_to_one_through_nested_loops)
{
    for (int threaded_tasks = 0; threaded_tasks < 2; threaded_tasks++) {
        listener heard = {0};
        job work = {.inner_count = 10};
        fsym_context context = {
            .threads = 2, .progress = listen_to_progress, .progress_data = &heard};
        fsym_loop loop = {.count = 4, .threaded_tasks = threaded_tasks};
        assert_ok(sum_squares(&context, &work, loop, &error));
        assert_int_equal(work.sum, squares_below(4) + 4 * squares_below(10));
        assert_true(heard.share == 1 && !heard.went_back);
        assert_true(heard.reports >= (threaded_tasks ? 40 : 4));
    }
}

/* A cluster of threads. They take turns, as processes would not share OpenBLAS's settings. */
typedef struct {
    pthread_mutex_t turn;
    pthread_barrier_t barrier;
    unsigned char merged[sizeof(size_t) * MANY];
} network;

typedef struct {
    fsym_cluster cluster;
    size_t count;
    job work;
    fsym_status status;
    fsym_error error;
} process;

static void wait_for_all(network *net)
{
    pthread_mutex_unlock(&net->turn);
    pthread_barrier_wait(&net->barrier);
    pthread_mutex_lock(&net->turn);
}

static void merge(void *data, void *bytes, size_t count)
{
    network *net = data;
    for (size_t i = 0; i < count; i++)
        net->merged[i] |= ((unsigned char *)bytes)[i];
    wait_for_all(net);
    memcpy(bytes, net->merged, count);
    wait_for_all(net);
    memset(net->merged, 0, count);
    wait_for_all(net);
}

static void *run_process(void *data)
{
    process *self = data;
    network *net = self->cluster.data;
    fsym_context context = {.threads = 1 + self->cluster.rank % 2, .cluster = &self->cluster};
    pthread_mutex_lock(&net->turn);
    self->status =
        sum_squares(&context, &self->work, (fsym_loop){.count = self->count}, &self->error);
    pthread_mutex_unlock(&net->turn);
    return NULL;
}

static void run_cluster(process *processes, size_t count, size_t inner_count, size_t first_failure)
{
    static network net = {.turn = PTHREAD_MUTEX_INITIALIZER};
    pthread_t threads[RANKS];
    pthread_barrier_init(&net.barrier, NULL, RANKS);
    for (int rank = 0; rank < RANKS; rank++) {
        processes[rank] =
            (process){.cluster = {rank, RANKS, merge, &net},
                      .count = count,
                      .work = {.inner_count = inner_count, .first_failure = first_failure}};
        assert_int_equal(pthread_create(&threads[rank], NULL, run_process, &processes[rank]), 0);
    }
    for (int rank = 0; rank < RANKS; rank++)
        pthread_join(threads[rank], NULL);
    pthread_barrier_destroy(&net.barrier);
}

/* Every process must know the whole sum, and have done its share of `runs` and no more. */
static void check_cluster(size_t count, size_t inner_count, size_t runs)
{
    process processes[RANKS];
    run_cluster(processes, count, inner_count, 0);
    size_t total = 0;
    for (const process *each = processes; each < processes + RANKS; each++) {
        assert_int_equal(each->status, FSYM_OK);
        assert_int_equal(each->work.sum, squares_below(count) + count * squares_below(inner_count));
        assert_false(each->work.out_of_order);
        assert_in_range(each->work.runs, runs / RANKS, (runs + RANKS - 1) / RANKS);
        total += each->work.runs;
    }
    assert_int_equal(total, runs);
}

TEST(a_cluster_shares_out_the_tasks)
{
    check_cluster(MANY, 0, MANY);
    check_cluster(RANKS - 1, 0, RANKS - 1);
    check_cluster(2 * RANKS, 10, 20 * RANKS);
}

TEST(a_cluster_shares_out_the_loop_inside_a_lone_task)
{
    check_cluster(1, 100, 100);
}

TEST(every_process_of_a_cluster_reports_the_first_failure)
{
    process processes[RANKS];
    run_cluster(processes, 100, 0, 98);
    for (int rank = 0; rank < RANKS; rank++) {
        assert_int_equal(processes[rank].status, FSYM_FAILED);
        assert_string_equal(processes[rank].error.message, "task 98.");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_task_runs_once_and_is_collected_in_order),
        cmocka_unit_test(the_first_failing_task_is_reported),
        cmocka_unit_test(no_task_runs_without_its_workspace),
        cmocka_unit_test(progress_rises_to_one_through_nested_loops),
        cmocka_unit_test(a_cluster_shares_out_the_tasks),
        cmocka_unit_test(every_process_of_a_cluster_reports_the_first_failure),
        cmocka_unit_test(a_cluster_shares_out_the_loop_inside_a_lone_task),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
