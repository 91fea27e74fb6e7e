/* The linear time stepper against known solutions. */
#include "stepper/field.h"
#include "stepper/linear_dg.h"
#include "support/check.h"

static const double ZERO[1] = {0}, ONE[1] = {1}, HALF[1] = {0.5}, MINUS_HALF[1] = {-0.5};

/* Upwind advection with the velocity (1, -1/2). */
static fsym_linear_problem advection(int degree)
{
    return (fsym_linear_problem){{ONE, MINUS_HALF}, {ONE, HALF}, ZERO, degree + 1};
}

static void wave(const void *time, double x, double y, double *values)
{
    double t = *(const double *)time;
    values[0] = sin(2 * M_PI * (x - t)) * cos(2 * M_PI * (y + t / 2));
}

static fsym_field *new_wave(int nx, int ny, int degree)
{
    fsym_field *field = fsym_field_new((int[]){nx, ny}, 1, degree);
    assert_ok(fsym_field_project(field, wave, ZERO, degree + 4, &error));
    return field;
}

static double advection_error(int nx, int ny, int degree, double step)
{
    fsym_linear_problem problem = advection(degree);
    fsym_field *field = new_wave(nx, ny, degree);
    double end = 0.3, square;
    assert_ok(fsym_linear_dg_advance(NULL, &problem, FSYM_CLASSIC(FSYM_RK4), step, 0, end, field,
                                     &error));
    assert_ok(fsym_field_distance(field, wave, &end, degree + 4, &square, &error));
    fsym_field_free(field);
    return sqrt(square);
}

TEST(advection_converges_at_the_design_order)
{
    for (int degree = 1; degree <= 5; degree++) {
        double ratio = advection_error(11, 9, degree, 5e-4) / advection_error(22, 18, degree, 5e-4);
        assert_near(log2(ratio), degree + 1, 0.15);
    }
}

TEST(one_cell_of_the_highest_degree_resolves_a_wave)
{
    assert_near(advection_error(1, 1, 16, 2e-4), 0, 1e-9);
}

TEST(degree_zero_is_the_upwind_difference_on_every_small_grid)
{
    uint64_t seed = 1;
    fsym_linear_problem problem = advection(0);
    for (int nx = 1; nx <= 11; nx++)
        for (int ny = 1; ny <= 11; ny++) {
            fsym_field *field = new_wave(nx, ny, 0), *rate = new_wave(nx, ny, 0);
            double *q = field->coefficients;
            for (int i = 0; i < nx * ny; i++)
                q[i] = random_uniform(&seed);
            assert_ok(fsym_linear_dg_rate(&problem, field, rate, &error));
            for (int i = 0; i < nx * ny; i++) {
                double left = q[i / nx * nx + (i + nx - 1) % nx], above = q[(i + nx) % (nx * ny)];
                assert_near(rate->coefficients[i], nx * (left - q[i]) + ny * (above - q[i]) / 2,
                            1e-14);
            }
            fsym_field_free(field);
            fsym_field_free(rate);
        }
}

/* For q' = -q a step multiplies by the Taylor polynomial of the exponential. */
TEST(each_integrator_lands_on_the_time_with_its_taylor_polynomial)
{
    fsym_linear_problem decay = {{ZERO, ZERO}, {ZERO, ZERO}, ONE, 1};
    double factor = 1, term = 1;
    for (int order = 1; order <= 4; order++) {
        fsym_field *field = fsym_field_new((int[]){1, 1}, 1, 0);
        field->coefficients[0] = 1;
        assert_ok(
            fsym_linear_dg_advance(NULL, &decay, FSYM_CLASSIC(order), 0.3, 2, 3, field, &error));
        term *= -0.25 / order;
        factor += term;
        assert_relative(field->coefficients[0], pow(factor, 4), 1e-15);
        fsym_field_free(field);
    }
}

static void keep_share(void *kept, double share)
{
    *(double *)kept = share;
}

TEST(threads_change_no_bit_and_progress_reaches_the_end)
{
    fsym_linear_problem problem = advection(2);
    fsym_field *fields[3];
    for (int i = 0; i < 3; i++) {
        double share = 0;
        fsym_context context = {.threads = i + 1, .progress = keep_share, .progress_data = &share};
        fields[i] = new_wave(13, 7, 2);
        assert_ok(fsym_linear_dg_advance(&context, &problem, FSYM_CLASSIC(FSYM_RK3), 0.005, 0, 0.1,
                                         fields[i], &error));
        assert_memory_equal(fields[i]->coefficients, fields[0]->coefficients,
                            fsym_field_length(fields[0]) * sizeof(double));
        assert_near(share, 1, 0);
    }
    for (int i = 0; i < 3; i++)
        fsym_field_free(fields[i]);
}

/* Forward Euler doubles the solution of q' = q in each step of length 1. */
TEST(a_blow_up_stops_the_run_and_names_the_time)
{
    fsym_linear_problem growth = {{ZERO, ZERO}, {ZERO, ZERO}, (const double[]){-1}, 1};
    fsym_field *field = fsym_field_new((int[]){3, 3}, 1, 0);
    field->coefficients[8] = 1;
    assert_fails(
        fsym_linear_dg_advance(NULL, &growth, FSYM_CLASSIC(FSYM_RK1), 1, 0, 1e12, field, &error),
        FSYM_FAILED, "blew up at t = 53:");
    assert_fails(
        fsym_linear_dg_advance(NULL, &growth, FSYM_CLASSIC(FSYM_RK1), 1, 0, 53, field, &error),
        FSYM_FAILED, "blew up at t = 53:");
    field->coefficients[0] = NAN;
    assert_fails(
        fsym_linear_dg_advance(NULL, &growth, FSYM_CLASSIC(FSYM_RK1), 1, 2, 9, field, &error),
        FSYM_FAILED, "blew up at t = 2:");
    fsym_field_free(field);
}

TEST(impossible_requests_are_refused)
{
    fsym_linear_problem problem = advection(1);
    fsym_field *field = new_wave(2, 2, 2);
    assert_fails(
        fsym_linear_dg_advance(NULL, &problem, FSYM_CLASSIC(FSYM_RK3), 0.1, 0, 1, field, &error),
        FSYM_BAD_INPUT, "at least 3 Gauss points");
    assert_fails(fsym_linear_dg_advance(NULL, &problem, FSYM_CLASSIC(FSYM_RK3), 0.1, 0, INFINITY,
                                        field, &error),
                 FSYM_BAD_INPUT, "finite");
    assert_fails(
        fsym_linear_dg_advance(NULL, &problem, FSYM_CLASSIC(FSYM_RK3), 0, 0, 1, field, &error),
        FSYM_BAD_INPUT, "positive");
    assert_fails(
        fsym_linear_dg_advance(NULL, &problem, FSYM_CLASSIC(FSYM_RK3), 1e-30, 0, 1, field, &error),
        FSYM_BAD_INPUT, "1e+30 steps");
    fsym_field_free(field);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(advection_converges_at_the_design_order),
        cmocka_unit_test(one_cell_of_the_highest_degree_resolves_a_wave),
        cmocka_unit_test(degree_zero_is_the_upwind_difference_on_every_small_grid),
        cmocka_unit_test(each_integrator_lands_on_the_time_with_its_taylor_polynomial),
        cmocka_unit_test(threads_change_no_bit_and_progress_reaches_the_end),
        cmocka_unit_test(a_blow_up_stops_the_run_and_names_the_time),
        cmocka_unit_test(impossible_requests_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
