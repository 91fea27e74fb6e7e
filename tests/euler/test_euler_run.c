/* Whole Euler runs: their steps, initial state and errors. */
#include <fsym/euler.h>

#include "support/check.h"

static const double TIMES[] = {0, 0.01};

static fsym_euler_case small_case(void)
{
    return (fsym_euler_case){.flux = FSYM_EULER_ROE,
                             .degree = 2,
                             .cells = 8,
                             .quadrature = 3,
                             .mach = 0.1,
                             .cfl = 0.08,
                             .times = TIMES,
                             .time_count = 2};
}

TEST(the_steps_follow_from_the_cfl_number_and_land_on_each_time)
{
    fsym_euler_case run = small_case();
    run.times = (const double[]){0, 0.01, 0.0101};
    run.time_count = 3;
    fsym_euler_report reports[3];
    assert_ok(fsym_euler_run(NULL, &run, reports, NULL, &error));
    /* The longest step is 0.08 / (8 * 11) = 0.01 / 11. */
    const int steps[] = {0, 11, 12};
    for (int i = 0; i < 3; i++) {
        assert_int_equal(reports[i].steps, steps[i]);
        assert_near(reports[i].time, run.times[i], 0);
    }
    assert_near(reports[0].kinetic_energy, 1, 0);
}

TEST(the_initial_field_is_the_vortex_with_its_mach_number)
{
    enum { CELLS = 25, POINTS = 5, SIDE = CELLS * POINTS, MIDDLE = SIDE / 2 };
    fsym_euler_case run = small_case();
    run.cells = CELLS;
    run.time_count = 1;
    fsym_euler_report report;
    fsym_field *field;
    assert_ok(fsym_euler_run(NULL, &run, &report, &field, &error));
    static double samples[SIDE][SIDE][4];
    fsym_euler_sample(field, POINTS, &samples[0][0][0]);
    fsym_field_free(field);
    /* At r = 0.08 to the right of the centre, and in a corner. */
    const double centre = 1 / (1.4 * 0.01) - 0.5, inner[] = {1, 0, 0.4, centre + 0.08};
    const double outer[] = {1, 0, 0, centre + 4 * log(2) - 2};
    for (int v = 0; v < 4; v++) {
        assert_near(samples[MIDDLE][MIDDLE + 10][v], inner[v], 1e-12);
        assert_near(samples[0][0][v], outer[v], 1e-12);
    }
}

/* Once Rusanov's flux has wiped the vortex out, the error is its norm, the root of 4 pi / 75. */
TEST(the_velocity_error_is_an_l2_norm)
{
    fsym_euler_case run = {FSYM_EULER_RUSANOV, 0, 50, 1, 0.1, 0.4, .times = (const double[]){4},
                           .time_count = 1};
    fsym_euler_report report;
    assert_ok(fsym_euler_run(NULL, &run, &report, NULL, &error));
    assert_relative(report.velocity_error, sqrt(4 * M_PI / 75), 1e-4);
}

/* Weights of 1/3 and 2/3 on the whole state would lose 5e-17 in each of these 1e5 steps. */
TEST(round_off_does_not_drift_at_mach_1e_4)
{
    for (int flux = 0; flux < FSYM_EULER_FLUXES; flux++) {
        fsym_euler_case run = {flux,           1, 4, 2, 1e-4, 0.1, .times = (const double[]){0.25},
                               .time_count = 1};
        fsym_euler_report report;
        assert_ok(fsym_euler_run(&(fsym_context){.threads = 1}, &run, &report, NULL, &error));
        assert_in_range(report.steps, 100000, 100100);
        assert_near(report.mass_drift + report.momentum_drift + report.energy_drift, 0, 1e-13);
    }
}

TEST(an_unstable_run_names_the_same_time_and_cell_on_any_threads)
{
    fsym_euler_case run = small_case();
    run.cfl = 0.2;
    run.times = (const double[]){0, 1};
    fsym_euler_report reports[2];
    fsym_field *field;
    fsym_error first;
    assert_int_equal(fsym_euler_run(&(fsym_context){.threads = 1}, &run, reports, &field, &first),
                     FSYM_FAILED);
    assert_null(field);
    assert_contains(first.message, "negative density or pressure at t = 0.0");
    assert_contains(first.message, "in cell (");
    assert_fails(fsym_euler_run(&(fsym_context){.threads = 3}, &run, reports, NULL, &error),
                 FSYM_FAILED, first.message);
}

#define assert_refused(member, value, words)                                                       \
    do {                                                                                           \
        fsym_euler_case run = small_case();                                                        \
        run.member = value;                                                                        \
        assert_fails(fsym_euler_check(&run, NULL, &error), FSYM_BAD_INPUT, words);                 \
    } while (0)

TEST(settings_out_of_range_are_refused)
{
    assert_refused(flux, 3, "no Euler flux 3");
    assert_refused(degree, -1, "0 to 8");
    assert_refused(degree, 9, "0 to 8");
    assert_refused(cells, 1, "2 to 1365");
    assert_refused(cells, 1366, "2 to 1365");
    assert_refused(quadrature, 2, "3 to 40");
    assert_refused(mach, 0, "from 1e-08 to 1");
    assert_refused(mach, 1.2, "from 1e-08 to 1");
    assert_refused(mach, NAN, "from 1e-08 to 1");
    assert_refused(cfl, 0, "positive");
    assert_refused(cfl, 1e-30, "steps");
    assert_refused(time_count, 0, "at least one time");
    assert_refused(times, ((const double[]){1, 1}), "must increase");
    assert_refused(times, ((const double[]){-1, 1}), "0 or more");
    assert_refused(times, ((const double[]){1, INFINITY}), "finite");
    assert_refused(checkpoint, "file", "seconds between checkpoints");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_steps_follow_from_the_cfl_number_and_land_on_each_time),
        cmocka_unit_test(the_initial_field_is_the_vortex_with_its_mach_number),
        cmocka_unit_test(the_velocity_error_is_an_l2_norm),
        cmocka_unit_test(round_off_does_not_drift_at_mach_1e_4),
        cmocka_unit_test(an_unstable_run_names_the_same_time_and_cell_on_any_threads),
        cmocka_unit_test(settings_out_of_range_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
