/* Projection errors, in doubles and in balls, against references and each other. */
#include "support/schemes.h"

static fsym_projection project(const fsym_scheme *scheme, fsym_projector projector, const char *dx)
{
    fsym_projection_spec spec = {.wave = {{.value = 0.8}, {.value = 0.6}, {.value = 0.5}},
                                 .projector = projector};
    fsym_projection result;
    assert_ok(fsym_project(scheme, &spec, (fsym_real){.text = dx}, &result, NULL, &error));
    return result;
}

TEST(errors_match_the_140_digit_reference)
{
    for (fsym_projector projector = FSYM_ORTHOGONAL; projector <= FSYM_EVOLUTIONARY; projector++) {
        assert_relative(project(dg("acoustics", "upwind", 2), projector, "1/8").error,
                        3.2355099016e-4, 1e-9);
        assert_relative(project(dg("acoustics", "rusanov", 1), projector, "1/4096").error, 1, 1e-9);
        assert_relative(project(dg("acoustics", "upwind", 5), projector, "1/256").error,
                        2.4145358986e-18, 1e-9);
    }
}

TEST(easy_cases_stay_in_double_precision_and_hard_ones_do_not)
{
    assert_int_equal(project(dg("acoustics", "upwind", 1), FSYM_ORTHOGONAL, "1/8").resolution,
                     FSYM_IN_DOUBLE);
    assert_int_equal(project(dg("acoustics", "upwind", 5), FSYM_ORTHOGONAL, "1/32").resolution,
                     FSYM_IN_HIGH_PRECISION);
}

/* A pressure in units of 1e-30 changes neither kernel, but defeats doubles. */
TEST(both_arithmetics_agree_for_all_projectors)
{
    const char *text =
        "variables: [u, v, p]\nparameters: {s: 1}\njacobians:\n"
        "  x: [[0, 0, s], [0, 0, 0], [1/s, 0, 0]]\n  y: [[0, 0, 0], [0, 0, s], [0, 1/s, 0]]";
    fsym_scheme_spec spec = {.flux = "upwind", .degree = 1};
    for (fsym_projector projector = FSYM_ORTHOGONAL; projector <= FSYM_SELECTIVE; projector++) {
        fsym_projection easy = project(scheme_of(system_of(text), spec), projector, "1");
        fsym_projection hard =
            project(scheme_of(system_with(text, "s", "1e-30"), spec), projector, "1");
        assert_int_equal(easy.resolution, FSYM_IN_DOUBLE);
        assert_int_equal(hard.resolution, FSYM_IN_HIGH_PRECISION);
        assert_relative(easy.error, hard.error, 1e-9);
    }
}

TEST(no_projector_beats_the_orthogonal_one)
{
    const fsym_scheme *scheme =
        scheme_of(system_of("acoustics-schemes"), (fsym_scheme_spec){.name = "active-flux"});
    double least = project(scheme, FSYM_ORTHOGONAL, "1/16").error;
    assert_true(project(scheme, FSYM_EVOLUTIONARY, "1/16").error > least * 1.0001);
    assert_true(project(scheme, FSYM_SELECTIVE, "1/16").error > least * 1.0001);
}

static const fsym_scheme *constant_symbol(const char *matrix)
{
    return scheme_of(system_of(text_of("variables: [a, b]\njacobians: {x: [[0, 0], [0, 1]]}\n"
                                       "schemes: {s: {dofs: {m: 0}, terms: [{system: %s}]}}",
                                       matrix)),
                     (fsym_scheme_spec){.name = "s"});
}

TEST(an_oblique_projector_has_its_closed_form)
{
    /* q = (1, 0), the kernel is (1, 1) and the left kernel (3, -1); so pi q = (3/2, 3/2). */
    const fsym_scheme *scheme = constant_symbol("[[1, -1], [3, -3]]");
    assert_relative(project(scheme, FSYM_ORTHOGONAL, "1").error, sqrt(0.5), 1e-12);
    assert_relative(project(scheme, FSYM_EVOLUTIONARY, "1").error, sqrt(2.5), 1e-12);
    assert_relative(project(scheme, FSYM_SELECTIVE, "1").error, 1, 1e-12);
}

TEST(a_defective_zero_has_no_evolutionary_projector)
{
    fsym_projection result = project(constant_symbol("[[1, -1], [1, -1]]"), FSYM_EVOLUTIONARY, "1");
    assert_int_equal(result.resolution, FSYM_NO_PROJECTOR);
    assert_true(isnan(result.error));
}

TEST(the_worst_of_several_stationary_waves_counts)
{
    /* Upwind keeps the entropy wave exactly, so the worst is the vortical one of acoustics. */
    assert_relative(project(dg("linearised-euler", "upwind", 2), FSYM_ORTHOGONAL, "1/8").error,
                    3.2355099016e-4, 1e-9);
}

TEST(cases_without_a_number_say_why)
{
    assert_int_equal(project(dg("advection", "upwind", 1), FSYM_ORTHOGONAL, "1/8").resolution,
                     FSYM_NO_STATIONARY_WAVE);
    assert_int_equal(project(dg("acoustics", "upwind", 4), FSYM_ORTHOGONAL, "1e-90").resolution,
                     FSYM_UNRESOLVED);
    fsym_projection result;
    fsym_projection_spec spec = {.wave = {{.value = 1}, {.value = 2}},
                                 .projector = FSYM_SELECTIVE,
                                 .selected = (int[]){8, 9},
                                 .selected_count = 1};
    const fsym_scheme *scheme = dg("acoustics", "upwind", 1);
    assert_ok(fsym_project(scheme, &spec, (fsym_real){.value = 0.1}, &result, NULL, &error));
    assert_int_equal(result.resolution, FSYM_NO_PROJECTOR);
    spec.selected_count = 2;
    assert_fails(fsym_project(scheme, &spec, (fsym_real){.value = 0.1}, &result, NULL, &error),
                 FSYM_BAD_INPUT, "kernel has dimension 1");
}

TEST(a_shear_flow_along_an_axis_has_no_error_under_upwinding)
{
    fsym_projection result;
    for (fsym_projector projector = FSYM_ORTHOGONAL; projector <= FSYM_SELECTIVE; projector++) {
        fsym_projection_spec spec = {.wave = {{.value = 1}, {.value = 0}}, .projector = projector};
        assert_ok(fsym_project(dg("acoustics", "upwind", 1), &spec, (fsym_real){.value = 0.1},
                               &result, NULL, &error));
        assert_near(result.error, 0, 0);
    }
}

TEST(the_fit_leaves_out_lost_points)
{
    const double dx[] = {1, 0.25, 0.5, 0.125, 0.0625}, errors[] = {5, 1.0 / 64, 1.0 / 8, NAN, 0};
    assert_near(fsym_fit_order(dx, errors, 5, 2), 3, 1e-14);
    assert_true(isnan(fsym_fit_order(dx + 2, errors + 2, 3, 3)));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(errors_match_the_140_digit_reference),
        cmocka_unit_test(easy_cases_stay_in_double_precision_and_hard_ones_do_not),
        cmocka_unit_test(both_arithmetics_agree_for_all_projectors),
        cmocka_unit_test(no_projector_beats_the_orthogonal_one),
        cmocka_unit_test(an_oblique_projector_has_its_closed_form),
        cmocka_unit_test(a_defective_zero_has_no_evolutionary_projector),
        cmocka_unit_test(the_worst_of_several_stationary_waves_counts),
        cmocka_unit_test(cases_without_a_number_say_why),
        cmocka_unit_test(a_shear_flow_along_an_axis_has_no_error_under_upwinding),
        cmocka_unit_test(the_fit_leaves_out_lost_points),
    };
    return RUN_TESTS(tests);
}
