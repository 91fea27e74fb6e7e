/* Sweeps as a user sees them: failed cases, long lists, and what a scan may claim. */
#include <sys/resource.h>
#include <unistd.h>

#include "support/program.h"
#include "support/schemes.h"
#include "support/scratch.h"

/* The limits of K = 0, 1 and 2 are 0.628, 0.209 and 0.105, so the last alone blows up. */
#define EULER "euler --flux roe --cells 8 --cfl 0.17"

TEST(the_rows_beside_a_failed_case_are_those_of_a_run_without_it)
{
    const char *expected = text_of("%s", run_fsym(EULER " -K 0,1 --format csv")->out);
    const program_result *result = run_fsym(EULER " -K 0,2,1 --format csv");
    assert_int_equal(result->status, 1);
    assert_contains(expected, "dg,roe,1,");
    assert_string_equal(result->out, expected);
    assert_contains(result->err, "fsym: roe, K = 2, Mach 0.1, 8 cells: negative");
}

TEST(partial_results_leave_the_complete_files)
{
    const char *rows = scratch_path("a.b.json"), *plot = scratch_path("p.gp");
    scratch_write(rows, "complete");
    scratch_write(plot, "complete");
    const program_result *result =
        run_fsym(EULER " -K 0..2 -o %s --plot %s --field %s", rows, plot, scratch_path("f.gp"));
    assert_int_equal(result->status, 1);
    assert_contains(result->err, "a.b.partial.json");
    assert_string_equal(scratch_read(rows, NULL), "complete");
    assert_string_equal(scratch_read(plot, NULL), "complete");
    assert_contains(scratch_read(scratch_path("a.b.partial.json"), NULL), "is incomplete");
    assert_contains(scratch_read(scratch_path("p.partial.gp"), NULL), "K = 1");
    assert_int_equal(access(scratch_path("f.partial.gp"), F_OK), 0);
    assert_int_not_equal(access(scratch_path("f.gp"), F_OK), 0);
}

TEST(commands_that_choose_schemes_go_on_after_a_failure)
{
    const program_result *result = run_fsym(
        "evolve --flux upwind -K 1,0 --cells 8 --times 1 --solver rk --cfl 0.45 --format csv");
    assert_int_equal(result->status, 1);
    assert_contains(result->out, "dg,upwind,0,8,1,");
    assert_contains(result->err, "fsym: upwind, K = 1: 8 cells: ");
    /* The kernel has dimension 1 for K = 1, and 4 for K = 2. */
    result = run_fsym("order --flux upwind -K 2,1 --select v_0_1 --dx 0.1 --format csv");
    assert_int_equal(result->status, 1);
    assert_contains(result->out, "dg,upwind,1,0.1,");
    assert_contains(result->err, "fsym: upwind, K = 2: ");
}

TEST(a_bad_value_is_named_before_any_work)
{
    static const char *const commands[] = {"table",    "scan", "order", "symbol --at 1,1",
                                           "spectrum", "cfl",  "basis", "evolve"};
    for (int i = 0; i < FSYM_COUNT(commands); i++)
        assert_refused(text_of("%s --system elasticity --set mu=1,2,0,3", commands[i]), "mu = 0: ");
    assert_refused("table --system elasticity --set mu=0,1 --set lambda=2,3",
                   "mu = 0, lambda = 2: ");
    assert_refused("table --system elasticity -K 0 --set mu=1..200,0", "mu = 0: ");
    assert_refused("table --system maxwell-3d --flux upwind -K 1,9", "upwind, K = 9: ");
}

/* At the angle pi, the symbol of first-order upwinding is 2 a. */
TEST(cases_that_are_built_on_demand_have_their_own_parameters)
{
    const char *path = scratch_path("advection.yaml");
    scratch_write(path, "variables: [q]\nparameters: {a: 1}\njacobians: {x: a}");
    const program_result *result =
        run_fsym("symbol --system %s --flux upwind -K 0 --at pi --set a=1..300 --format csv", path);
    const char *at = result->out;
    for (int a = 1; at && a <= 300; a++)
        at = strstr(at, text_of("\ndg,upwind,0,%d,0,0,%d,0\n", a, 2 * a));
    require(at, "a row is wrong or out of order in %s", result->out);
}

#ifndef __has_feature
#define __has_feature(name) 0 // NOLINT
#endif

TEST(a_sweep_of_20000_cases_stays_under_200_megabytes)
{
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
    skip(); /* the sanitizer holds on to freed memory */
#endif
    assert_int_equal(
        run_fsym("scan --at 1,2 -K 0,1 --set c=1..2000 -o %s", scratch_path("long.csv"))->status,
        0);
    struct rusage usage;
    assert_int_equal(getrusage(RUSAGE_CHILDREN, &usage), 0);
    assert_in_range(usage.ru_maxrss, 1, 200000);
}

/* Here the kernel is not empty on the curve sin x + 2 sin y = 0, which meets four samples. */
TEST(a_scan_claims_only_what_it_has_sampled)
{
    const char *text = run_fsym("scan --system advection --set b=2 --flux central -K 0")->out;
    assert_contains(text, "dimension 0 at 1020 of 1024 samples");
    assert_contains(text, "Only the angles 2 pi j/32 were sampled");
    assert_contains(
        run_fsym(
            "scan --system advection --set b=2 --flux central -K 0 --at pi/2,-pi/6 --format csv")
            ->out,
        ",1,inf\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sweep_of_20000_cases_stays_under_200_megabytes),
        cmocka_unit_test(the_rows_beside_a_failed_case_are_those_of_a_run_without_it),
        cmocka_unit_test(partial_results_leave_the_complete_files),
        cmocka_unit_test(commands_that_choose_schemes_go_on_after_a_failure),
        cmocka_unit_test(a_bad_value_is_named_before_any_work),
        cmocka_unit_test(cases_that_are_built_on_demand_have_their_own_parameters),
        cmocka_unit_test(a_scan_claims_only_what_it_has_sampled),
    };
    int failures = cmocka_run_group_tests(tests, scratch_open, scratch_close);
    return failures + release_all(NULL);
}
