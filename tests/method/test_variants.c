/* DG's relatives on boxes, against computed tables, published limits and other assemblies. */
#include "support/schemes.h"

static void assert_acoustic(const char *method, const char *space, const char *flux,
                            const char *expected)
{
    assert_verdicts("acoustics",
                    (fsym_method_spec){.method = method, .space = space, .flux = flux, .degree = 1},
                    expected);
}

TEST(reconstruction_changes_only_the_central_verdicts)
{
    for (int i = 0; i < 2; i++) {
        const char *method = i ? "sd" : "dgsem";
        assert_acoustic(method, NULL, "upwind", "1/1 4/2 9/3 16/4 25/5");
        assert_acoustic(method, NULL, "rusanov", "0/0 1/2 4/3 9/4 16/5");
        assert_acoustic(method, NULL, "central", "4/1 9/3 16/3 25/5 36/5");
        assert_acoustic(method, NULL, "lowmach", "4/2 9/3 16/4 25/5 36/6");
    }
}

TEST(smaller_spaces_have_their_computed_verdicts)
{
    assert_acoustic("dg", "total", "upwind", "1/1 3/2 6/3 10/4 15/5");
    assert_acoustic("dg", "total", "rusanov", "0/0 0/0 1/2 3/3 6/4");
    assert_acoustic("dg", "total", "central", "3/1 6/4 10/3 15/5 21/5");
    assert_acoustic("dg", "total", "lowmach", "3/2 6/3 10/4 15/5 21/6");
    assert_acoustic("dg", "serendipity", "upwind", "1/1 4/2 6/3 10/4 15/5");
    assert_acoustic("dg", "serendipity", "rusanov", "0/0 1/2 1/2 3/3 6/4");
    assert_acoustic("dg", "serendipity", "central", "4/1 8/4 12/3 17/5 23/5");
    assert_acoustic("dg", "serendipity", "lowmach", "4/2 8/3 12/4 17/5 23/6");
}

TEST(ader_has_the_verdicts_of_dg)
{
    assert_acoustic("ader", NULL, "upwind", "1/1 4/2 9/3");
    assert_acoustic("ader", NULL, "rusanov", "0/0 1/2 4/3");
    assert_acoustic("ader", NULL, "lowmach", "4/2 9/3 16/4");
}

/* The strong form at the four Lobatto points of [-1, 1], with the upwind flux. */
TEST(dgsem_is_collocation_at_lobatto_points)
{
    const double nodes[] = {-1, -sqrt(0.2), sqrt(0.2), 1}, end_weight = 1.0 / 6, theta = 1.1;
    double complex nodal[4][4] = {{0}};
    double values[4][4];
    for (int i = 0; i < 4; i++) {
        double x = nodes[i];
        memcpy(values[i],
               (double[]){1, sqrt(3) * x, sqrt(5) * (3 * x * x - 1) / 2,
                          sqrt(7) * (5 * x * x - 3) * x / 2},
               sizeof values[i]);
        for (int j = 0; j < 4; j++) {
            double slope = j == i ? 0 : 2 / (nodes[j] - x);
            for (int k = 0; k < 4; k++)
                slope *= k == i || k == j ? 1 : (x - nodes[k]) / (nodes[j] - nodes[k]);
            nodal[i][j] += slope;
            nodal[i][i] -= slope;
        }
    }
    nodal[0][0] += 2 / end_weight;
    nodal[0][3] -= 2 / end_weight * cexp(-I * theta);
    const fsym_system *system = system_of("advection-1d");
    for (int by_eta = 0; by_eta < 2; by_eta++) {
        fsym_method_spec spec = {.method = by_eta ? "fr" : "dgsem",
                                 .flux = "upwind",
                                 .degree = 3,
                                 .eta = &(fsym_real){.text = "4/3"}};
        const double complex *modal = symbol_of(build_scheme(system, spec), REALS(theta, 0));
        for (int at = 0; at < 16; at++) {
            double complex gap = 0;
            for (int k = 0; k < 4; k++)
                gap += nodal[at / 4][k] * values[k][at % 4] -
                       values[at / 4][k] * modal[k * 4 + at % 4];
            assert_near(cabs(gap), 0, 1e-12);
        }
    }
}

/* At K = 1 the predictor is 1 - dt L / 2, and the derivative of b_1 is sqrt(12) b_0. */
TEST(an_ader_step_is_dg_on_the_predicted_mean)
{
    const fsym_system *system = system_of("variables: [u]\njacobians: {x: -3}\nsource: 2");
    fsym_method_spec spec = {
        .flux = "upwind", .degree = 1, .spacing = REALS(0.5, 0), .cfl = &(fsym_real){.value = 0.3}};
    const double complex *plain = symbol_of(build_scheme(system, spec), REALS(1.1, 0));
    spec.method = "ader";
    const double complex *ader = symbol_of(build_scheme(system, spec), REALS(1.1, 0));
    const double dt = 0.3 * 0.5 / 3,
                 predictor[2][2] = {{1 - dt, 3 * sqrt(12) / 0.5 * dt / 2}, {0, 1 - dt}};
    for (int at = 0; at < 4; at++)
        assert_near(cabs(ader[at] - plain[at / 2 * 2] * predictor[0][at % 2] -
                         plain[at / 2 * 2 + 1] * predictor[1][at % 2]),
                    0, 1e-12);
}

static double limit_of(const char *source, fsym_method_spec spec, fsym_integrator integrator)
{
    fsym_cfl_limit limit;
    spec.flux = "upwind";
    assert_ok(fsym_cfl(NULL, build_scheme(system_of(source), spec), integrator, &limit, &error));
    return limit.cfl;
}

/* Those of dgsem are FLUXO's. The tables have four decimals, rounded one way or the other. */
TEST(the_limits_are_the_published_ones)
{
    static const double dgsem[] = {1.0625, 0.4491, 0.2543, 0.1676, 0.1203},
                        sd[] = {0.6963, 0.3636, 0.2265, 0.1563, 0.1153};
    /* From a weak form in NumPy. At K = 1 a grid of 12 x 12 wave vectors gives 0.1832, but the
     * minimum lies between them, at the angles (2.1446, 2.1446). */
    static const double triangles[] = {0.3680, 0.18307, 0.1031};
    for (int i = 0; i < 5; i++) {
        assert_near(limit_of("advection-1d", (fsym_method_spec){.method = "dgsem", .degree = i + 1},
                             FSYM_RK3),
                    dgsem[i], 1e-4);
        assert_near(
            limit_of("advection-1d", (fsym_method_spec){.method = "sd", .degree = i + 1}, FSYM_RK4),
            sd[i], 1e-4);
    }
    for (int i = 0; i < FSYM_COUNT(triangles); i++)
        assert_near(
            limit_of("acoustics", (fsym_method_spec){.mesh = "triangles", .degree = i}, FSYM_RK3),
            triangles[i], 1e-4);
    assert_near(limit_of("advection-1d", (fsym_method_spec){.method = "fv5"}, FSYM_RK3), 1.435,
                1e-3);
    assert_near(limit_of("advection-1d", (fsym_method_spec){.method = "fv5"}, FSYM_RK4), 1.732,
                1e-3);
}

TEST(combinations_that_do_not_exist_say_why)
{
    static const struct {
        fsym_method_spec spec;
        const char *reason;
    } cases[] = {
        {{.method = "dgsem", .flux = "upwind"}, "from degree 1"},
        {{.method = "dgsem", .flux = "upwind", .degree = 1, .mesh = "triangles"}, "only on boxes"},
        {{.method = "sd", .flux = "upwind", .degree = 1, .space = "total"}, "'tensor'"},
        {{.flux = "upwind", .space = "tensor", .mesh = "crossed"}, "only on boxes"},
        {{.flux = "upwind", .mesh = "tetrahedra"}, "3-D"},
        {{.method = "central2", .mesh = "triangles"}, "only on boxes"}};
    for (int i = 0; i < FSYM_COUNT(cases); i++) {
        fsym_error reason;
        fsym_scheme *scheme;
        assert_false(fsym_method_exists(system_of("acoustics"), &cases[i].spec, &reason));
        assert_contains(reason.message, cases[i].reason);
        assert_fails(fsym_scheme_build(system_of("acoustics"), &cases[i].spec, &scheme, &error),
                     FSYM_BAD_INPUT, cases[i].reason);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reconstruction_changes_only_the_central_verdicts),
        cmocka_unit_test(smaller_spaces_have_their_computed_verdicts),
        cmocka_unit_test(ader_has_the_verdicts_of_dg),
        cmocka_unit_test(dgsem_is_collocation_at_lobatto_points),
        cmocka_unit_test(an_ader_step_is_dg_on_the_predicted_mean),
        cmocka_unit_test(the_limits_are_the_published_ones),
        cmocka_unit_test(combinations_that_do_not_exist_say_why),
    };
    return RUN_TESTS(tests);
}
