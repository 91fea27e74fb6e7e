/* The stepper's choice of its number of threads. */
#include "stepper/pace.h"
#include "support/check.h"

/* Steps a second over many bursts, on a model machine whose threads collapse beyond `free_cores`.
 */
static double speed_with(fsym_pace *pace, int free_cores)
{
    double steps = 0, seconds = 0;
    for (int burst = 0; burst < 500; burst++) {
        int threads = fsym_pace_threads(pace);
        assert_in_range(threads, 1, pace->most);
        double cost = threads <= free_cores ? 1e-4 / threads : 1e-3 * threads;
        seconds += fsym_pace_seconds(pace);
        steps += fsym_pace_seconds(pace) / cost;
        fsym_pace_record(pace, cost);
    }
    return steps / seconds;
}

TEST(the_threads_follow_the_free_cores)
{
    fsym_pace pace = {.most = 8, .threads = 8};
    const int free_cores[] = {8, 1, 4, 2, 8};
    for (int i = 0; i < 5; i++)
        assert_relative(speed_with(&pace, free_cores[i]), 1e4 * free_cores[i], 0.1);
}

/* Threads that know that they outnumber the cores sleep at a barrier; two spin, which is worse. */
TEST(one_thread_is_found_behind_a_worse_number)
{
    const double costs[] = {[1] = 1e-5, [2] = 1e-2, [4] = 1e-4, [8] = 2e-4};
    fsym_pace pace = {.most = 8, .threads = 8};
    for (int burst = 0; burst < 4; burst++)
        fsym_pace_record(&pace, costs[fsym_pace_threads(&pace)]);
    assert_int_equal(fsym_pace_threads(&pace), 1);
}

TEST(one_thread_stays_one)
{
    fsym_pace pace = {.most = 1, .threads = 1};
    assert_relative(speed_with(&pace, 8), 1e4, 1e-12);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_threads_follow_the_free_cores),
        cmocka_unit_test(one_thread_is_found_behind_a_worse_number),
        cmocka_unit_test(one_thread_stays_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
