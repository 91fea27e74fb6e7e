/* The progress line, on a terminal and in a log. */
#include <fcntl.h>
#include <unistd.h>

#include "driver/progress.h"
#include "support/scratch.h"

static int saved_stderr;

static void capture_stderr(void)
{
    int file = open(scratch_path("stderr"), O_WRONLY | O_CREAT | O_TRUNC, 0600);
    saved_stderr = dup(STDERR_FILENO);
    dup2(file, STDERR_FILENO);
    close(file);
}

static const char *captured(void)
{
    dup2(saved_stderr, STDERR_FILENO);
    close(saved_stderr);
    return scratch_read(scratch_path("stderr"), NULL);
}

/* Moving the start back stands for work that took that long. */
static const char *shown_after(double seconds, double first_share, double share, bool on_terminal)
{
    progress_line line;
    capture_stderr();
    progress_start(&line, "a\nb");
    line.on_terminal = on_terminal;
    line.started += 1e6;
    progress_update(&line, first_share);
    line.started -= 1e6 + seconds;
    progress_update(&line, share);
    progress_clear(&line);
    return captured();
}

TEST(a_log_gets_a_line_once_the_estimate_passes_a_minute)
{
    assert_contains(shown_after(10, 0, 1e-3, false), ": 0%, 2 h 46 min left\n");
    assert_contains(shown_after(10, 0, 1e-6, false), ": 0%, 116 days left\n");
    assert_contains(shown_after(7210, 0, 0, false), ": 0%, 2 h 00 min so far\n");
}

TEST(silent_in_a_log_for_short_work_and_during_the_first_moment)
{
    assert_string_equal(shown_after(10, 0, 0.5, false), "");
    assert_string_equal(shown_after(-100, 0, 0.5, true), "");
}

TEST(shows_the_time_left_and_erases_itself)
{
    assert_string_equal(shown_after(1510, 0, 0.25, true),
                        "\r\033[Ka\\nb:  25%, 1 h 15 min left\r\033[K");
}

TEST(a_resumed_run_counts_only_its_own_progress)
{
    assert_contains(shown_after(7210, 0.5, 0.75, true), "75%, 2 h 00 min left");
    assert_contains(shown_after(7210, 0.5, 0.5, true), "50%, 2 h 00 min so far\r");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_log_gets_a_line_once_the_estimate_passes_a_minute),
        cmocka_unit_test(silent_in_a_log_for_short_work_and_during_the_first_moment),
        cmocka_unit_test(shows_the_time_left_and_erases_itself),
        cmocka_unit_test(a_resumed_run_counts_only_its_own_progress),
    };
    return cmocka_run_group_tests(tests, scratch_open, scratch_close);
}
