/* The time stepper and the symbol share no assembly code, so each checks the other. */
#include "model/time_method.h"
#include "stability/methods.h"
#include "stepper/field.h"
#include "stepper/linear_dg.h"
#include "support/formulas.h"

enum { NX = 5, NY = 8 };
static const place wave = {{2 * M_PI * 2 / NX, 2 * M_PI * 3 / NY}, {1.0 / NX, 1.0 / NY}};

static double complex phase_at(int cell)
{
    int x = cell % NX, y = cell / NX;
    return cexp(I * (wave.theta[0] * x + wave.theta[1] * y));
}

/* The stepper gets its matrices as written here, not from the library. */
static const double jx[] = {0, 0, 1, 0, 0, 0, 1, 0, 0}, jy[] = {0, 0, 0, 0, 0, 1, 0, 1, 0};
static const double no_source[9], coriolis[] = {0, -1, 0, 1, 0, 0, 0, 0, 0};
static const double diffusion[ACOUSTIC_FLUXES][2][9] = {
    [UPWIND] = {{1, 0, 0, 0, 0, 0, 0, 0, 1}, {0, 0, 0, 0, 1, 0, 0, 0, 1}},
    [RUSANOV] = {{1, 0, 0, 0, 1, 0, 0, 0, 1}, {1, 0, 0, 0, 1, 0, 0, 0, 1}},
    [CENTRAL_P] = {{[8] = 1}, {[8] = 1}},
    [LOWMACH] = {{0, 0, 1, 0, 0, 0, -1, 0, 2}, {0, 0, 0, 0, 0, 1, 0, -1, 2}},
};

static fsym_linear_problem problem_of(int flux, const double *source)
{
    return (fsym_linear_problem){{jx, jy}, {diffusion[flux][0], diffusion[flux][1]}, source, 6};
}

static fsym_field *random_field(uint64_t *seed, int nx, int ny, int degree)
{
    fsym_field *field = fsym_field_new((int[]){nx, ny}, 3, degree);
    require(field, "out of memory");
    for (size_t i = 0; i < fsym_field_length(field); i++)
        field->coefficients[i] = random_uniform(seed) - 0.5;
    return field;
}

static void check_rate(const char *system, const double *source, int flux, int degree)
{
    uint64_t seed = 61;
    const fsym_scheme *scheme =
        scheme_of(system_of(system), (fsym_scheme_spec){.flux = acoustic_fluxes[flux],
                                                        .degree = degree,
                                                        .spacing = REALS(1.0 / NX, 1.0 / NY)});
    const double complex *matrix = symbol_of(scheme, REALS(wave.theta[0], wave.theta[1]));
    int size = size_of(scheme);
    double complex *mode = zeros(size, sizeof *mode), *expected = zeros(size, sizeof *mode);
    for (int i = 0; i < size; i++)
        mode[i] = random_uniform(&seed) + I * random_uniform(&seed);
    for (int at = 0; at < size * size; at++)
        expected[at / size] -= matrix[at] * mode[at % size];
    fsym_field *field = random_field(&seed, NX, NY, degree),
               *rate = random_field(&seed, NX, NY, degree);
    for (int at = 0; at < NX * NY * size; at++)
        field->coefficients[at] = creal(mode[at % size] * phase_at(at / size));
    fsym_linear_problem problem = problem_of(flux, source);
    assert_ok(fsym_linear_dg_rate(&problem, field, rate, &error));
    for (int at = 0; at < NX * NY * size; at++)
        assert_near(rate->coefficients[at], creal(expected[at % size] * phase_at(at / size)),
                    2e-12);
    fsym_field_free(field);
    fsym_field_free(rate);
}

TEST(the_rate_of_a_fourier_mode_is_minus_the_symbol_times_it)
{
    for (int k = 0; k <= 4; k++) {
        for (int flux = 0; flux < ACOUSTIC_FLUXES; flux++)
            check_rate("acoustics", no_source, flux, k);
        check_rate("rotating-shallow-water", coriolis, UPWIND, k);
    }
}

static double complex vorticity(const fsym_field *field, const double complex *row, int size)
{
    double complex sum = 0;
    for (int at = 0; at < NX * NY * size; at++)
        sum += row[at % size] * field->coefficients[at] / phase_at(at / size);
    return sum;
}

TEST(the_left_kernel_is_conserved_by_the_stepper)
{
    uint64_t seed = 62;
    for (int flux = 0; flux < ACOUSTIC_FLUXES; flux++) {
        vectors rows = basis_at(dg("acoustics", acoustic_fluxes[flux], 2), FSYM_LEFT_KERNEL,
                                FSYM_SYMPY, &wave);
        fsym_field *field = random_field(&seed, NX, NY, 2);
        double complex before[9];
        double first = field->coefficients[0];
        assert_in_range(rows.count, 1, 9);
        for (int i = 0; i < rows.count; i++)
            before[i] = vorticity(field, rows.entries + i * 27, 27);
        fsym_linear_problem problem = problem_of(flux, no_source);
        assert_ok(fsym_linear_dg_advance(NULL, &problem, FSYM_CLASSIC(FSYM_RK3), 0.003, 0, 0.3,
                                         field, &error));
        assert_true(fabs(field->coefficients[0] - first) > 1e-3);
        for (int i = 0; i < rows.count; i++)
            assert_near(cabs(vorticity(field, rows.entries + i * 27, 27) / before[i] - 1), 0,
                        1e-12);
        fsym_field_free(field);
    }
}

/* The largest coefficient after 600 steps on 8 x 8 cells; infinity after a blow-up. */
static double size_after_steps(int flux, int degree, const fsym_runge_kutta *method, double cfl)
{
    uint64_t seed = 63;
    fsym_field *field = random_field(&seed, 8, 8, degree);
    fsym_linear_problem problem = problem_of(flux, no_source);
    double largest =
        fsym_linear_dg_advance(NULL, &problem, method, cfl / 8, 0, 600 * cfl / 8, field, NULL)
            ? INFINITY
            : 0;
    for (size_t i = 0; i < fsym_field_length(field); i++)
        largest = fmax(largest, fabs(field->coefficients[i]));
    fsym_field_free(field);
    return largest;
}

TEST(the_stepper_is_stable_just_under_the_limit_and_grows_just_over_it)
{
    static const int cases[][3] = {{UPWIND, 0, FSYM_RK1},
                                   {UPWIND, 1, FSYM_RK2},
                                   {RUSANOV, 2, FSYM_RK3},
                                   {LOWMACH, 3, FSYM_RK4},
                                   {CENTRAL, 0, FSYM_RK3}};
    for (int i = 0; i < FSYM_COUNT(cases); i++) {
        fsym_cfl_limit limit;
        fsym_integrator integrator = (fsym_integrator)cases[i][2];
        assert_ok(fsym_cfl(NULL, dg("acoustics", acoustic_fluxes[cases[i][0]], cases[i][1]),
                           integrator, &limit, &error));
        assert_true(size_after_steps(cases[i][0], cases[i][1], FSYM_CLASSIC(integrator),
                                     0.995 * limit.cfl) < 2);
        assert_true(size_after_steps(cases[i][0], cases[i][1], FSYM_CLASSIC(integrator),
                                     1.02 * limit.cfl) > 100);
    }
}

TEST(so_it_is_with_any_explicit_method)
{
    const char *sources[] = {"ssprk43", "ssprk54", "ssprk104",
                             "lsrk54",  "dopri5",  "polynomial: [1, 1, 1/2, 1/6, 1/30, 1/250]"};
    for (int i = 0; i < FSYM_COUNT(sources); i++) {
        int flux = (int[]){UPWIND, RUSANOV, LOWMACH}[i % 3], degree = 1 + i % 2;
        double limit = bound_of(dg("acoustics", acoustic_fluxes[flux], degree), sources[i]).cfl;
        fsym_time_method *method = method_of(sources[i]);
        fsym_runge_kutta tableau = {.stages = method->info.stages, .a = method->a, .b = method->b};
        assert_true(size_after_steps(flux, degree, &tableau, 0.995 * limit) < 2);
        assert_true(size_after_steps(flux, degree, &tableau, 1.02 * limit) > 100);
        fsym_time_method_free(method);
    }
}

/* Against the Fourier solver, which is exact in time. */
TEST(evolve_converges_at_the_order_of_its_method)
{
    const char *sources[] = {"ssprk43", "lsrk54", "dopri5"};
    const fsym_scheme *scheme = dg("acoustics", "rusanov", 1);
    for (int i = 0; i < FSYM_COUNT(sources); i++) {
        fsym_time_method *method = method_of(sources[i]);
        fsym_evolve_spec spec = {.cells = 5, .time_count = 1, .times = (double[]){0.2}};
        fsym_evolve_sample samples[3];
        fsym_evolve_behaviour behaviour;
        for (int run = 0; run < 3; run++) {
            spec.solver = run ? FSYM_RUNGE_KUTTA : FSYM_FOURIER;
            spec.cfl = run ? 0.025 / run : 0;
            assert_ok(fsym_evolve_with(NULL, scheme, method, &spec, samples + run, &behaviour, NULL,
                                       &error));
        }
        assert_near(
            log2((samples[1].error - samples[0].error) / (samples[2].error - samples[0].error)),
            3 + i, 0.25);
        fsym_time_method_free(method);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_rate_of_a_fourier_mode_is_minus_the_symbol_times_it),
        cmocka_unit_test(the_left_kernel_is_conserved_by_the_stepper),
        cmocka_unit_test(the_stepper_is_stable_just_under_the_limit_and_grows_just_over_it),
        cmocka_unit_test(so_it_is_with_any_explicit_method),
        cmocka_unit_test(evolve_converges_at_the_order_of_its_method),
    };
    return RUN_TESTS(tests);
}
