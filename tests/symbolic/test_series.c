/* Leading errors: known values, free parameters, and the limits of the search. */
#include "leading_errors.h"
#include "symbolic/leading_term.h"

/* For the last branch; a NULL formula stands for a part that vanishes. */
static void assert_last_wave(recipe wanted, const fsym_real *wave, int damping_power,
                             const char *damping, int phase_power, const char *phase)
{
    built made = build(&wanted);
    fsym_leading_errors *errors = errors_of(made.scheme, wave);
    const fsym_leading_error *terms = errors->terms + (size_t)(errors->count / 2 - 1) * 2;
    assert_int_equal(terms[0].power, damping ? damping_power : FSYM_INFINITE);
    assert_string_equal(terms[0].formula, damping ? damping : "0");
    assert_int_equal(terms[1].power, phase ? phase_power : FSYM_INFINITE);
    assert_string_equal(terms[1].formula, phase ? phase : "0");
    fsym_leading_errors_free(errors);
    discard(made);
}

static recipe on_line(const char *method, const char *flux, int degree)
{
    return (recipe){"advection-1d", .method = {method, flux, .degree = degree}};
}

TEST(known_leading_errors_come_out)
{
    assert_last_wave(on_line("dg", "upwind", 0), unit, 1, "1/2", 2, "-1/6");
    assert_last_wave(on_line("dg", "upwind", 1), unit, 3, "1/72", 4, "1/270");
    assert_last_wave(on_line("dg", "upwind", 2), unit, 5, "1/7200", 6, "1/42000");
    assert_last_wave(on_line("dg", "central", 1), unit, 0, NULL, 2, "1/48");
    assert_last_wave(on_line("dg", "central", 2), unit, 0, NULL, 6, "-1/16800");
    assert_last_wave(on_line("dgsem", "upwind", 2), unit, 5, "1/1152", 4, "-1/480");
    assert_last_wave(on_line("compact4", NULL, 0), unit, 0, NULL, 4, "-1/180");
    assert_last_wave((recipe){"acoustics", .method = {.flux = "upwind", .degree = 1}}, oblique, 3,
                     "53/9000", 4, "26717/21093750");
}

/* Hu and Atkins, J. Comput. Phys. 182 (2002); Ainsworth, J. Comput. Phys. 198 (2004). */
TEST(upwind_dg_has_the_errors_of_a_pade_approximant)
{
    for (int degree = 0; degree <= 8; degree++) {
        recipe wanted = on_line("dg", "upwind", degree);
        built made = build(&wanted);
        fsym_leading_errors *errors = errors_of(made.scheme, unit);
        double square = pow(tgamma(degree + 1) / tgamma(2 * degree + 2), 2);
        assert_int_equal(errors->terms[0].power, 2 * degree + 1);
        assert_int_equal(errors->terms[1].power, 2 * degree + 2);
        assert_relative(errors->terms[0].coefficient, square / 2, 1e-13);
        if (degree > 0)
            assert_relative(errors->terms[1].coefficient,
                            square * (degree + 1) / (2 * degree + 1) / (2 * degree + 3), 1e-13);
        fsym_leading_errors_free(errors);
        discard(made);
    }
}

/* With dt = dx / 2, Du Fort and Frankel's scheme solves u_t + u_tt / 4 = u_xx. Its rate for k = 1/2
 * is the lesser root of r^2 - 4 r + 1, and that of the heat equation is 1/4. */
TEST(a_computational_mode_is_not_taken_for_the_wave)
{
    recipe wanted = {
        "variables: [u]\njacobians: {x: 0}\nviscosity: {xx: 1}\nschemes: {s: {equations: "
        "['(u[n+1,i] - u[n-1,i])/(2*dt) = (u[n,i+1] - u[n+1,i] - u[n-1,i] + u[n,i-1])/dx^2']}}",
        .method = {"s", .cfl = &(fsym_real){.text = "1/2"}}};
    built made = build(&wanted);
    fsym_leading_errors *errors = errors_of(made.scheme, &(fsym_real){.text = "1/2"});
    assert_int_equal(errors->terms[0].power, 0);
    assert_relative(errors->terms[0].coefficient, 2 - sqrt(3) - 0.25, 1e-12);
    fsym_leading_errors_free(errors);
    discard(made);
}

/* Lax-Wendroff has C (1 - C^2) / 8 and -(1 - C^2) / 6. At C = 1 it is exact, as is the phase of the
 * upwind scheme at C = 1/2. */
TEST(a_time_step_counts)
{
    recipe wanted = {"advection-equations", .method = {"lax-wendroff", .cfl = NUMBER("1/2")}};
    assert_last_wave(wanted, unit, 3, "3/64", 2, "-1/8");
    wanted.method.cfl = NUMBER("1");
    assert_last_wave(wanted, unit, 0, NULL, 0, NULL);
    wanted.method = (fsym_method_spec){"leapfrog", .cfl = NUMBER("1/2")};
    assert_last_wave(wanted, unit, 0, NULL, 2, "-1/8");
    wanted.method.method = "crank-nicolson";
    assert_last_wave(wanted, unit, 0, NULL, 2, "-3/16");
    wanted = (recipe){"acoustics-1d", .method = {"ader", "upwind", .cfl = NUMBER("1/2")}};
    assert_last_wave(wanted, unit, 1, "1/4", 0, NULL);
}

TEST(known_stationary_errors_come_out)
{
    static const struct {
        const char *flux;
        int degree, power;
        double square;
    } known[] = {{"upwind", 1, 1, 337.0 / 7500},
                 {"upwind", 2, 2, 193.0 / 450000},
                 {"lowmach", 1, 2, 1.0 / 1875},
                 {"rusanov", 1, 0, 1}};
    for (int i = 0; i < FSYM_COUNT(known); i++) {
        fsym_leading_errors *errors =
            errors_of(dg("acoustics", known[i].flux, known[i].degree), oblique);
        const fsym_leading_error *term = errors->terms + 6;
        assert_int_equal(errors->count, 7);
        assert_int_equal(term->branch, 1);
        assert_int_equal(term->power, known[i].power);
        assert_relative(term->coefficient, sqrt(known[i].square), 1e-15);
        fsym_leading_errors_free(errors);
    }
    fsym_leading_errors *shear = errors_of(dg("acoustics", "upwind", 2), TEXTS("1", "0", NULL));
    assert_int_equal(shear->terms[6].power, FSYM_INFINITE);
    fsym_leading_errors_free(shear);
}

/* The damping is (2 - t - 1/t)^15 / dx, which first shows at dx^29: beyond every series that is
 * tried. */
TEST(a_late_term_is_not_taken_for_none)
{
    recipe wanted = {"{variables: [q], jacobians: {x: [[1]]}, schemes: {late: {dofs: {mean: "
                     "[average]}, terms: [{system: [[1]], cell: [['((tx - 1/tx)/2 + (2 - tx - "
                     "1/tx)^15)/dx']]}]}}}",
                     .method = {.method = "late"}};
    built made = build(&wanted);
    fsym_leading_errors *errors = errors_of(made.scheme, unit);
    assert_int_equal(errors->terms[0].power, FSYM_UNDECIDED);
    assert_contains(errors->terms[0].remark, "no proof");
    assert_int_equal(errors->terms[1].power, 2);
    fsym_leading_errors_free(errors);
    discard(made);
}

/* Ball arithmetic takes over where exact numbers are too much work. */
TEST(balls_give_the_exact_terms)
{
    recipe wanted = {"elasticity", .method = {"dg", "upwind", .degree = 1}, .set = {"lambda", "1"}};
    built made = build(&wanted);
    fsym_leading_errors *exact = errors_of(made.scheme, oblique);
    fsym_workspace work = {0};
    fsym_number *wave = fsym_numbers_new(&work.pool, FSYM_MAX_AXES);
    fsym_number_set_ratio(wave, 4, 5);
    fsym_number_set_ratio(wave + 1, 3, 5);
    fsym_expansion asked = {made.scheme, wave, .length = 8, .root = 1, .numerical = true};
    fsym_leading_term terms[2 * FSYM_MAX_VARIABLES];
    int stationary;
    assert_ok(fsym_find_wave_errors(&work, asked, terms, &stationary, &error));
    terms[exact->count - 1] = fsym_find_stationary_error(&work, asked);
    assert_false(work.exhausted);
    assert_false(terms[0].exact);
    for (int i = 0; i < exact->count; i++) {
        double value = terms[i].value ? fsym_number_double(terms[i].value) : 0;
        assert_int_equal(terms[i].power, exact->terms[i].power);
        assert_relative(i + 1 < exact->count ? value : sqrt(value), exact->terms[i].coefficient,
                        1e-14);
    }
    fsym_pool_release(&work.pool);
    fsym_leading_errors_free(exact);
    discard(made);
}

TEST(free_parameters_agree_with_fixed_ones)
{
    const recipe recipes[] = {
        {"acoustics", .method = {"dg", "lowmach", .degree = 1}, .free = {"c"}},
        {"rotating-shallow-water", .method = {"dg", "lowmach", .degree = 1}, .free = {"c", "f"}},
        {"shallow-water-grids", .method = {.method = "c-grid"}, .free = {"c", "f"}},
        {"advection", .method = {"dg", "central", .degree = 2}, .free = {"a", "b"}},
    };
    uint64_t seed = 7;
    for (int i = 0; i < FSYM_COUNT(recipes); i++) {
        recipe valued = with_values(recipes[i], &seed);
        built general = build(recipes + i), special = build(&valued);
        fsym_leading_errors *free = errors_of(general.scheme, oblique);
        fsym_leading_errors *fixed = errors_of(special.scheme, oblique);
        assert_int_equal(free->count, fixed->count);
        for (int row = 0; row < free->count; row++) {
            /* The speed of gravity waves is the root of c^2 + f^2, which no number can hold. */
            if (strstr(recipes[i].source, "water") && free->terms[row].branch != 1) {
                assert_null(free->terms[row].formula);
                assert_non_null(free->terms[row].remark);
                continue;
            }
            require(free->terms[row].formula, "%d, %d: %s", i, row, free->terms[row].remark);
            assert_int_equal(free->terms[row].power, fixed->terms[row].power);
            assert_relative(
                creal(value_for(free->terms[row].formula, special.scheme, valued.set, NULL)),
                fixed->terms[row].coefficient, 1e-11);
        }
        fsym_leading_errors_free(free);
        fsym_leading_errors_free(fixed);
        discard(general);
        discard(special);
    }
}

TEST(bad_requests_are_refused)
{
    fsym_leading_errors *errors;
    assert_fails(fsym_leading_errors_find(dg("acoustics", "upwind", 1), REALS(0, 0), FSYM_SYMPY,
                                          &errors, &error),
                 FSYM_BAD_INPUT, "is 0");
    assert_fails(fsym_leading_errors_find(dg("acoustics", "upwind", 12), oblique, FSYM_SYMPY,
                                          &errors, &error),
                 FSYM_BAD_INPUT, "limit");
    assert_null(errors);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(known_leading_errors_come_out),
        cmocka_unit_test(upwind_dg_has_the_errors_of_a_pade_approximant),
        cmocka_unit_test(a_computational_mode_is_not_taken_for_the_wave),
        cmocka_unit_test(a_time_step_counts),
        cmocka_unit_test(known_stationary_errors_come_out),
        cmocka_unit_test(a_late_term_is_not_taken_for_none),
        cmocka_unit_test(balls_give_the_exact_terms),
        cmocka_unit_test(free_parameters_agree_with_fixed_ones),
        cmocka_unit_test(bad_requests_are_refused),
    };
    return RUN_TESTS(tests);
}
