/* Step limits under any integrator. */
#include <lapacke.h>

#include "methods.h"

/* By a separate NumPy program, to the four places given. */
TEST(advection_has_the_reference_limits)
{
    static const struct {
        const char *integrator;
        double limits[5];
    } rows[] = {{"ssprk43", {0.5908, 0.3062, 0.1916, 0.1329, 0.0984}},
                {"ssprk54", {0.6628, 0.3440, 0.2153, 0.1492, 0.1103}},
                {"lsrk54", {0.6787, 0.3520, 0.2200, 0.1523, 0.1126}},
                {"ab3", {0.0909, 0.0461, 0.0285, 0.0196, 0.0144}}};
    for (int i = 0; i < FSYM_COUNT(rows); i++)
        for (int k = 1; k <= 5; k++)
            assert_near(bound_of(dg("advection-1d", "upwind", k), rows[i].integrator).cfl,
                        rows[i].limits[k - 1], 5e-5);
}

TEST(multistep_and_implicit_methods_have_their_known_limits)
{
    const fsym_scheme *upwind = dg("advection-1d", "upwind", 0),
                      *central = dg("advection-1d", "central", 0);
    assert_true(bound_of(upwind, "ab2").cfl == 0.5);
    assert_true(bound_of(central, "leapfrog").cfl == 1);
    assert_int_equal(bound_of(upwind, "leapfrog").stability, FSYM_UNSTABLE_INTEGRATOR);
    assert_int_equal(bound_of(central, "ab2").stability, FSYM_UNSTABLE_INTEGRATOR);
    const char *stable[] = {"backward-euler", "crank-nicolson", "bdf2"},
               *bdf3 = "alpha: [11/6, -3, 3/2, -1/3]\nbeta: [1]";
    for (int flux = 0; flux < ACOUSTIC_FLUXES; flux++) {
        const fsym_scheme *scheme = dg("acoustics", acoustic_fluxes[flux], 2);
        for (int i = 0; i < FSYM_COUNT(stable); i++)
            assert_true(isinf(bound_of(scheme, stable[i]).cfl));
        assert_int_equal(bound_of(scheme, bdf3).stability, FSYM_UNSTABLE_INTEGRATOR);
    }
    /* On undamped waves only the imaginary interval counts. */
    const fsym_scheme *waves = dg("rotating-shallow-water", "central", 2);
    assert_relative(bound_of(waves, "leapfrog").cfl * sqrt(3), bound_of(waves, "rk3").cfl, 2e-6);
}

static const fsym_scheme *scalar_scheme(const char *terms)
{
    return scheme_of(system_of(text_of("variables: [q]\njacobians: {x: 1}\nschemes: {s: {dofs: "
                                       "{m: 0}, terms: [{system: %s}]}}",
                                       terms)),
                     (fsym_scheme_spec){.name = "s"});
}

/* The last two limits are approached as the waves grow longer. With the third-order upwind stencil
 * the damping is theta^4 / 12, and rk2 amplifies by C^3 theta^4 / 8. */
TEST(no_digit_of_a_limit_is_too_high)
{
    double x = acos(1 - sqrt(1.5));
    check_rounded_down(bound_of(scalar_scheme("(8*(tx - 1/tx) - tx^2 + tx^-2)/(12*dx)"), "rk3").cfl,
                       6 * sqrt(3) / (8 * sin(x) - sin(2 * x)), 7);
    check_rounded_down(bound_of(dg("acoustics-3d", "central", 0), "rk4").cfl, sqrt(8.0 / 3), 7);
    check_rounded_down(bound_of(dg("advection-1d", "upwind", 1), "rk2").cfl, 1.0 / 3, 7);
    check_rounded_down(
        bound_of(scalar_scheme("((tx - 1/tx) - (tx - 2 + 1/tx)/7)/(2*dx)"), "rk1").cfl, 1.0 / 7, 6);
    check_rounded_down(bound_of(scalar_scheme("(2*tx + 3 - 6/tx + tx^-2)/(6*dx)"), "rk2").cfl,
                       cbrt(2.0 / 3), 5);
}

/* The valley that leads to this limit is narrow. The value is mpmath's, at the angles (1e-6, 0). */
TEST(a_limit_of_long_waves_is_extrapolated_along_its_valley)
{
    const fsym_scheme *scheme =
        dg("variables: [u, v, p]\njacobians:\n  x: [[1/4, 0, 1], [0, 1/4, 0], [1, 0, 1/4]]\n"
           "  y: [[1/4, 0, 0], [0, 1/4, 1], [0, 1, 1/4]]\nfluxes:\n  f:\n"
           "    x: [[.5, -1.25, .25], [.25, .5, .25], [-1.25, .75, .5]]\n"
           "    y: [[.5, .75, .25], [-1.25, .125, .25], [-.25, -.25, 0]]",
           "f", 0);
    check_rounded_down(bound_of(scheme, "rk2").cfl, 0.2320794417, 6);
}

/* With forward Euler, central differences have |g|^2 = 1 + C^2, and a source -s has g = 1 + s dt.
 */
TEST(an_allowed_growth_gives_the_practical_limit)
{
    for (int power = 2; power <= 12; power += 5) {
        fsym_bound_options options = {.growth = pow(10, -power)};
        double allowed = options.growth * (2 + options.growth);
        const fsym_scheme *central = dg("advection-1d", "central", 0);
        check_rounded_down(bound_with(central, "rk1", options).cfl, sqrt(allowed), 6);
        check_rounded_down(bound_with(central, "rk2", options).cfl, pow(4 * allowed, 0.25), 6);
    }
    fsym_step_bound bound =
        bound_with(dg("variables: [q]\njacobians: {x: 1}\nsource: -3", "upwind", 0), "rk1",
                   (fsym_bound_options){.growth = 0.01});
    check_rounded_down(bound.dt, 0.01 / 3, 7);
    assert_true(bound.stability == FSYM_STABLE && bound.scheme_grows && bound.pde_grows);
    assert_fails(
        fsym_step_bounds(NULL, dg("advection-1d", "upwind", 0), NULL, 0, -1, &bound, &error),
        FSYM_BAD_INPUT, "growth");
}

/* An inertial oscillation with drag r: forward Euler needs dt <= 2 r / (r^2 + f^2). */
TEST(a_step_needs_no_wave_speed)
{
    fsym_step_bound bound = bound_of(
        dg("variables: [u, v]\njacobians: {x: [[0, 0], [0, 0]]}\nsource: [[.1, -1], [1, .1]]",
           "upwind", 1),
        "rk1");
    assert_true(isnan(bound.cfl));
    check_rounded_down(bound.dt, 0.2 / 1.01, 7);
    bound = bound_of(scheme_of(system_with("advection-1d", "a", "340"),
                               (fsym_scheme_spec){.flux = "upwind", .spacing = REALS(1e-3, 0)}),
                     "rk1");
    assert_true(bound.cfl == 1);
    check_rounded_down(bound.dt, 1e-3 / 340, 7);
}

TEST(a_growing_pde_is_told_from_a_growing_scheme)
{
    const char *gravity = "variables: [rho, u, w]\nsource: [[0, 0, 0], [0, 0, 0], [1, 0, 0]]\n"
                          "jacobians:\n  x: [[0, 1, 0], [1, 0, 0], [0, 0, 0]]\n"
                          "  y: [[0, 0, 1], [0, 0, 0], [1, 0, 0]]";
    fsym_scheme_spec fine = {.flux = "upwind", .degree = 1, .spacing = REALS(0.01, 0.01)};
    fsym_step_bound bound = bound_of(scheme_of(system_of(gravity), fine), "rk3");
    assert_true(bound.stability == FSYM_UNSTABLE_SCHEME && bound.pde_grows);
    bound = bound_of(dg("variables: [u, p]\njacobians: {x: [[0, 1], [9e16, 0]]}\nsource: [[1, 0], "
                        "[0, 0]]\nfluxes: {typo: {x: [[-1e8, 0], [0, 0]]}}",
                        "typo", 0),
                     "backward-euler");
    assert_true(bound.stability == FSYM_UNSTABLE_SCHEME && !bound.pde_grows);
}

static const char *const ten[] = {"rk1",     "rk2",      "rk3",    "rk4",    "ssprk43",
                                  "ssprk54", "ssprk104", "lsrk54", "dopri5", "ab3"};

TEST(shortcuts_and_sharing_change_no_limit)
{
    enum { COUNT = FSYM_COUNT(ten) };
    const fsym_scheme *schemes[] = {dg("acoustics", "upwind", 1), dg("acoustics", "lowmach", 1),
                                    dg("elasticity", "upwind", 1),
                                    dg("elasticity-3d", "upwind", 0)};
    fsym_time_method *methods[COUNT];
    for (int i = 0; i < COUNT; i++)
        methods[i] = method_of(ten[i]);
    for (int k = 0; k < FSYM_COUNT(schemes); k++) {
        fsym_step_bound shared[COUNT];
        assert_ok(fsym_step_bounds(&(fsym_context){.threads = 1}, schemes[k],
                                   (const fsym_time_method *const *)methods, COUNT, 0, shared,
                                   &error));
        for (int i = 0; i < COUNT; i++) {
            assert_true(bound_of(schemes[k], ten[i]).cfl == shared[i].cfl);
            if ((i + k) % 3 == 0)
                assert_relative(
                    bound_with(schemes[k], ten[i], (fsym_bound_options){.plain = true}).cfl,
                    shared[i].cfl, 2e-6);
        }
    }
    for (int i = 0; i < COUNT; i++)
        fsym_time_method_free(methods[i]);
}

TEST(ten_integrators_need_at_most_three_times_the_eigenvalue_problems_of_one)
{
    enum { COUNT = FSYM_COUNT(ten) };
    fsym_time_method *methods[COUNT];
    for (int i = 0; i < COUNT; i++)
        methods[i] = method_of(ten[i]);
    for (int flux = 0; flux < ACOUSTIC_FLUXES; flux++) {
        const fsym_scheme *scheme = dg("acoustics", acoustic_fluxes[flux], 3);
        size_t one, all;
        fsym_step_bound bounds[COUNT];
        bound_with(scheme, "rk3", (fsym_bound_options){.solved = &one});
        assert_ok(fsym_step_bounds_with(
            &(fsym_context){.threads = 1}, scheme, (const fsym_time_method *const *)methods, COUNT,
            (fsym_bound_options){.dx = scheme->dx, .solved = &all}, bounds, &error));
        require(all <= 3 * one, "%s: %zu against %zu", acoustic_fluxes[flux], all, one);
    }
    for (int i = 0; i < COUNT; i++)
        fsym_time_method_free(methods[i]);
}

/* Acoustics in a mean flow, with a damping part and a skew part in its flux. */
static const fsym_scheme *random_scheme(uint64_t *seed, int degree)
{
    int v[6];
    for (int i = 0; i < 6; i++)
        v[i] = random_between(seed, i < 3 ? 2 : -6, i < 3 ? 16 : 6);
    return dg(text_of("variables: [u, p]\njacobians: {x: [[%d/8, 1], [1, %d/8]]}\nfluxes: {f: {x: "
                      "[[%d/8, %d/8], [-(%d/8), %d/8]]}}\nsource: [[%d/8, 0], [0, 0]]",
                      v[3], v[4], v[0], v[5], v[5], v[1], v[2]),
              "f", degree);
}

/* The least first unstable step over the eigenvalues at one angle, if that lies below `most`. */
static double plain_step(const fsym_scheme *scheme, const plain_method *method, double radius,
                         double theta, double most)
{
    int size = size_of(scheme);
    double complex *matrix = zeros((size_t)(size + 1) * (size + 1), sizeof *matrix), values[16];
    memcpy(matrix, symbol_of(scheme, REALS(theta, 0)), (size_t)size * size * sizeof *matrix);
    LAPACKE_zgeev(LAPACK_COL_MAJOR, 'N', 'N', size, matrix, size, values, NULL, 1, NULL, 1);
    double least = INFINITY;
    for (int i = 0; i < size; i++)
        least = fmin(least, plain_exit(method, -values[i], radius, most / 4, most));
    return least;
}

/* Brute force finds no shorter step, and confirms the limit at its own wave vector. */
TEST(random_methods_and_fluxes_agree_with_brute_force)
{
    enum { TRIALS = 40, ANGLES = 100 };
    uint64_t seed = 1313;
    for (int trial = 0; trial < TRIALS; trial++) {
        plain_method plain = random_method(&seed, trial);
        const fsym_scheme *scheme = random_scheme(&seed, trial % 3);
        double growth = trial % 5 ? 0 : 1e-3, radius = 1 + growth + 1e-13;
        fsym_step_bound bound =
            bound_with(scheme, plain.text, (fsym_bound_options){.growth = growth});
        require(bound.dt > 0, "%s\nhas no stable step", plain.text);
        double most = fmin(1.01 * bound.dt, 100);
        for (int i = 1; i <= ANGLES; i++) {
            double step = plain_step(scheme, &plain, radius, M_PI * i / ANGLES, most);
            require(step >= bound.dt, "%s\n%.9g at angle %d is below %.9g", plain.text, step, i,
                    bound.dt);
        }
        double theta = fmax(fabs(bound.theta[0]), bound.theta[0] == 0 ? 0 : 1e-3);
        if (bound.dt < 100)
            assert_relative(plain_step(scheme, &plain, radius, theta, most), bound.dt, 1e-4);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(advection_has_the_reference_limits),
        cmocka_unit_test(multistep_and_implicit_methods_have_their_known_limits),
        cmocka_unit_test(no_digit_of_a_limit_is_too_high),
        cmocka_unit_test(a_limit_of_long_waves_is_extrapolated_along_its_valley),
        cmocka_unit_test(an_allowed_growth_gives_the_practical_limit),
        cmocka_unit_test(a_step_needs_no_wave_speed),
        cmocka_unit_test(a_growing_pde_is_told_from_a_growing_scheme),
        cmocka_unit_test(shortcuts_and_sharing_change_no_limit),
        cmocka_unit_test(ten_integrators_need_at_most_three_times_the_eigenvalue_problems_of_one),
        cmocka_unit_test(random_methods_and_fluxes_agree_with_brute_force),
    };
    return RUN_TESTS(tests);
}
