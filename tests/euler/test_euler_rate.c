/* The right-hand side of the Euler equations, with every set of kernels that this machine runs. */
#include "euler/gresho.h"
#include "stepper/field.h"
#include "stepper/stepper.h"
#include "support/check.h"
#include "support/scalar_euler.h"

static fsym_field *new_field(int nx, int ny, int degree)
{
    return fsym_field_new((int[]){nx, ny}, FSYM_EULER_VARIABLES, degree);
}

/* Returns the first cell that is not admissible, or -1. */
static int tuned_rate(const fsym_kernels *kernels, const fsym_euler_physics *physics, int points,
                      const fsym_field *field, fsym_field *rate)
{
    fsym_arena arena = {0};
    fsym_stepper *stepper;
    fsym_equations equations = {kernels, kernels->euler, physics, points};
    assert_ok(fsym_stepper_new(NULL, &equations, field, &arena, &stepper, &error));
    fsym_stepper_rate(stepper, rate);
    int fault = fsym_stepper_fault(stepper);
    fsym_arena_release(&arena);
    return fault;
}

static double largest(const fsym_field *field)
{
    double size = 0;
    for (size_t i = 0; i < fsym_field_length(field); i++)
        size = fmax(size, fabs(field->coefficients[i]));
    return size;
}

static void assert_fields_near(const fsym_field *actual, const fsym_field *expected,
                               double tolerance)
{
    for (size_t i = 0; i < fsym_field_length(actual); i++)
        assert_near(actual->coefficients[i], expected->coefficients[i], tolerance);
}

/* Jumps of a fifth in the means, and flow of either sign, up to and beyond the speed of sound. */
static void fill_at_random(fsym_field *field, uint64_t *seed)
{
    size_t moments = (size_t)(field->degree + 1) * (field->degree + 1);
    const double drift[] = {0, 3 * random_uniform(seed) - 1.5, 3 * random_uniform(seed) - 1.5, 2};
    for (size_t i = 0; i < fsym_field_length(field); i++) {
        double noise = 0.2 * (random_uniform(seed) - 0.5);
        field->coefficients[i] =
            i % moments ? noise / (double)(4 * moments) : drift[i / moments % 4] + noise;
    }
}

TEST(tuned_and_scalar_paths_agree)
{
    uint64_t seed = 6;
    for (int trial = 0; trial < 6 * (FSYM_EULER_MAX_DEGREE + 1); trial++) {
        int degree = trial / 6, points = degree + random_between(&seed, 1, 4);
        int nx = random_between(&seed, 1, 11), ny = random_between(&seed, 1, 5);
        fsym_euler_physics physics = {trial % 3, 0.8, 0.1};
        fsym_field *field = new_field(nx, ny, degree), *tuned = new_field(nx, ny, degree);
        fsym_field *scalar = new_field(nx, ny, degree);
        fsym_legendre basis;
        assert_ok(fsym_legendre_tabulate(&basis, degree, points, &error));
        fill_at_random(field, &seed);
        scalar_euler_rate(&physics, &basis, field, scalar);
        for (int rank = 0; fsym_kernels_available(rank); rank++) {
            assert_int_equal(
                tuned_rate(fsym_kernels_available(rank), &physics, points, field, tuned), -1);
            assert_fields_near(tuned, scalar, 1e-12 * fmax(1, largest(scalar)));
        }
        fsym_field_free(field);
        fsym_field_free(tuned);
        fsym_field_free(scalar);
    }
}

static void uniform_flow(const void *data, double x, double y, double *values)
{
    (void)x, (void)y;
    memcpy(values, data, FSYM_EULER_VARIABLES * sizeof *values);
}

/* Takes steps at CFL numbers that every flux can bear. */
static void advance(const fsym_euler_physics *physics, int threads, double time, double speed,
                    fsym_field *field)
{
    fsym_arena arena = {0};
    fsym_stepper *stepper;
    const fsym_kernels *kernels = fsym_kernels_available(0);
    int modes = field->degree + 1;
    fsym_equations equations = {kernels, kernels->euler, physics, modes};
    int64_t steps;
    assert_ok(
        fsym_count_steps(time, 0.2 / (modes * modes * field->cells[0] * speed), &steps, &error));
    assert_ok(fsym_stepper_new(&(fsym_context){.threads = threads}, &equations, field, &arena,
                               &stepper, &error));
    for (int64_t done = 0; done < steps;) {
        done +=
            fsym_stepper_burst(stepper, FSYM_CLASSIC(FSYM_RK3), time / (double)steps, steps - done);
        assert_int_equal(fsym_stepper_fault(stepper), -1);
    }
    fsym_stepper_read(stepper, field);
    fsym_arena_release(&arena);
}

TEST(a_uniform_flow_stays_uniform)
{
    const double flow[] = {0.3, 0.7, -0.4, 1.1};
    for (int flux = 0; flux < FSYM_EULER_FLUXES; flux++)
        for (int degree = 0; degree <= 4; degree++) {
            fsym_field *field = new_field(5, 3, degree), *start = new_field(5, 3, degree);
            assert_ok(fsym_field_project(field, uniform_flow, flow, 5, &error));
            assert_ok(fsym_field_project(start, uniform_flow, flow, 5, &error));
            advance(&(fsym_euler_physics){flux, 1, 0.1}, 1, 0.1, 2, field);
            assert_fields_near(field, start, 1e-14);
            fsym_field_free(field);
            fsym_field_free(start);
        }
}

/* At the background pressure, the flow (1, 1/2) carries a wave of density along unchanged. */
static void density_wave(const void *time, double x, double y, double *values)
{
    double excess = 0.2 * sin(2 * M_PI * (x + y - 1.5 * *(const double *)time));
    memcpy(values, (double[]){excess, 1 + excess, (1 + excess) / 2, (1 + excess) * 0.625},
           FSYM_EULER_VARIABLES * sizeof *values);
}

static double wave_error(fsym_euler_flux flux, int degree, int cells)
{
    double start = 0, end = 0.1, squares[FSYM_EULER_VARIABLES];
    fsym_field *field = new_field(cells, cells, degree);
    assert_ok(fsym_field_project(field, density_wave, &start, degree + 3, &error));
    advance(&(fsym_euler_physics){flux, 0.1, 0.1}, 1, end, 1.6, field);
    assert_ok(fsym_field_distance(field, density_wave, &end, degree + 3, squares, &error));
    fsym_field_free(field);
    return sqrt(squares[0] + squares[1] + squares[2] + squares[3]);
}

TEST(a_smooth_solution_converges_at_the_design_order)
{
    for (int flux = 0; flux < FSYM_EULER_FLUXES; flux++)
        for (int degree = 0; degree <= 4; degree++) {
            int cells = degree == 0 ? 32 : degree < 3 ? 16 : 8;
            double ratio = wave_error(flux, degree, cells) / wave_error(flux, degree, 2 * cells);
            assert_near(log2(ratio), degree + 1, 0.2);
        }
}

TEST(threads_change_no_bit)
{
    fsym_euler_physics physics = fsym_gresho_physics(FSYM_EULER_ROE, 0.1);
    fsym_field *alone = new_field(13, 13, 2), *shared = new_field(13, 13, 2);
    assert_ok(fsym_gresho_project(alone, &error));
    advance(&physics, 1, 0.005, 11, alone);
    for (int threads = 2; threads <= 5; threads += 3) {
        assert_ok(fsym_gresho_project(shared, &error));
        advance(&physics, threads, 0.005, 11, shared);
        assert_memory_equal(shared->coefficients, alone->coefficients,
                            fsym_field_length(alone) * sizeof(double));
    }
    fsym_field_free(alone);
    fsym_field_free(shared);
}

/* The slopes make the gas negative on one face only, which the cell may share with any other. */
TEST(the_cell_with_negative_density_or_pressure_is_found)
{
    const struct {
        int entry;
        double value;
    } faults[] = {{0, -1.5}, {1, 0.7}, {1, -0.7}, {2, 0.7}, {2, -0.7}, {12, -3}, {4, 3}, {9, NAN}};
    fsym_euler_physics physics = {FSYM_EULER_ROE, 1, 0.1};
    fsym_field *field = new_field(5, 3, 1);
    for (int rank = 0; fsym_kernels_available(rank); rank++)
        for (int cell = 0; cell < 15; cell++)
            for (size_t i = 0; i < sizeof faults / sizeof *faults; i++) {
                double *spoilt = &field->coefficients[16 * cell + faults[i].entry];
                *spoilt = faults[i].value;
                assert_int_equal(tuned_rate(fsym_kernels_available(rank), &physics, 2, field, NULL),
                                 cell);
                *spoilt = 0;
            }
    fsym_field_free(field);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tuned_and_scalar_paths_agree),
        cmocka_unit_test(a_uniform_flow_stays_uniform),
        cmocka_unit_test(a_smooth_solution_converges_at_the_design_order),
        cmocka_unit_test(threads_change_no_bit),
        cmocka_unit_test(the_cell_with_negative_density_or_pressure_is_found),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
