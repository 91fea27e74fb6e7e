/* The files and streams that the options name: nothing is lost, and faults are told first. */
#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

#include "support/program.h"
#include "support/schemes.h"
#include "support/scratch.h"

#define SYSTEM "{\"variables\": [\"q\"], \"parameters\": {\"a\": 1}, \"jacobians\": {\"x\": \"a\"}}"

static const program_result *run_with_input(const char *path, const char *arguments)
{
    int usual = dup(STDIN_FILENO), input = open(path, O_RDONLY);
    require(input >= 0, "cannot read %s", path);
    dup2(input, STDIN_FILENO);
    close(input);
    pid_t process = start_fsym("%s", arguments);
    if (usual >= 0) {
        dup2(usual, STDIN_FILENO);
        close(usual);
    }
    return finish_fsym(process);
}

TEST(a_system_can_come_from_standard_input)
{
    const char *path = scratch_path("input.json");
    scratch_write(path, SYSTEM);
    assert_contains(run_with_input(path, "symbol --system - --flux upwind -K 0 --at pi --set a=1,3 "
                                         "--format csv")
                        ->out,
                    "dg,upwind,0,1,0,0,2,0\ndg,upwind,0,3,0,0,6,0\n");
    assert_contains(run_with_input(path, "list --system -")->out, "a=1");
    assert_contains(run_with_input("/dev/null", "table --system -")->err, "standard input");
    assert_contains(run_with_input("/dev/zero", "table --system -")->err, "1 MiB");
    assert_int_equal(run_with_input(path, text_of("table --system - -o %s", path))->status, 2);
    assert_string_equal(scratch_read(path, NULL), SYSTEM);
}

TEST(output_to_a_stream_is_added_to_what_it_holds)
{
    assert_contains(run_fsym("table -K 0 -o /dev/stdout --format csv")->out, "dg,upwind,0,");
    const char *log = scratch_path("log");
    scratch_write(log, "earlier\n");
    int stream = open(log, O_WRONLY | O_APPEND);
    assert_int_equal(run_fsym("table -K 0 -o /dev/fd/%d --format csv", stream)->status, 0);
    close(stream);
    assert_contains(scratch_read(log, NULL), "earlier\nmethod,");
}

TEST(no_result_may_overwrite_an_input_or_another_result)
{
    const char *system = scratch_path("s.json"), *link = scratch_path("link.gp");
    const char *fresh = scratch_path("new.gp"), *folder = scratch.folder;
    scratch_write(system, SYSTEM);
    assert_int_equal(symlink("s.json", link), 0);
    const char *const clashes[] = {
        text_of("table --system %s -o %s/./s.json", system, folder),
        text_of("list --system %s -o %s", system, system),
        text_of("order --system %s --plot %s", system, link),
        text_of("table --system %s/x.partial.json -o %s/x.json", folder, folder),
        text_of("cfl --integrator rk3,%s -o %s", system, system),
        text_of("table --format csv -o %s --plot %s/./new.gp", fresh, folder),
        text_of("evolve --plot %s --field %s", fresh, fresh),
        text_of("euler --checkpoint %s --field %s", fresh, fresh),
        text_of("euler --checkpoint %s/c --format csv -o %s/c-roe-K1-M0.1-N25", folder, folder),
    };
    for (int i = 0; i < FSYM_COUNT(clashes); i++)
        assert_refused(clashes[i], "are the same file");
    assert_string_equal(scratch_read(system, NULL), SYSTEM);
    assert_int_not_equal(access(fresh, F_OK), 0);
}

TEST(the_plot_is_drawn_though_the_reader_of_the_table_has_left)
{
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    close(ends[0]);
    signal(SIGPIPE, SIG_DFL);
    const char *plot = scratch_path("x.svg");
    const program_result *result =
        run_fsym("spectrum -K 0 --format csv -o /dev/fd/%d --plot %s", ends[1], plot);
    close(ends[1]);
    assert_int_equal(result->status, 128 + SIGPIPE);
    assert_contains(scratch_read(plot, NULL), "</svg>");
}

TEST(too_many_panels_are_refused_before_the_work)
{
    static const char *const runs[] = {
        "table --flux upwind,rusanov,central -K 0,1 --set c=1..401 --plot",
        "order -K 0,1 --set c=1..101 --plot",
        "scan -K 0 --set c=1..81 --plot",
        "scan --system acoustics-3d --flux upwind -K 0 --samples 4 --set c=1..134 --plot",
        "symbol --at 1,1 -K 0 --set c=1..81 --plot",
        "spectrum -K 0 --set c=1..41 --plot",
        "cfl -K 0,1 --set c=1..134 --integrator rk2,rk3,rk4 --plot",
        "evolve -K 0,1 --set c=1..101 --plot",
        "evolve -K 0 --set c=1..41 --field",
        "euler --cells 2..140 --mach 0.1,0.2 --plot",
        "euler --cells 2..50 --field",
    };
    const char *plot = scratch_path("many.gp");
    for (int i = 0; i < FSYM_COUNT(runs); i++)
        assert_refused(text_of("%s %s", runs[i], plot), "more than 400 panels");
    assert_int_equal(run_fsym("spectrum -K 0 --samples 2 --set c=1..36 --plot %s", plot)->status,
                     0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_system_can_come_from_standard_input),
        cmocka_unit_test(output_to_a_stream_is_added_to_what_it_holds),
        cmocka_unit_test(no_result_may_overwrite_an_input_or_another_result),
        cmocka_unit_test(the_plot_is_drawn_though_the_reader_of_the_table_has_left),
        cmocka_unit_test(too_many_panels_are_refused_before_the_work),
    };
    int failures = cmocka_run_group_tests(tests, scratch_open, scratch_close);
    return failures + release_all(NULL);
}
