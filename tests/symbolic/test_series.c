/* Leading errors: against known values, eigenvalues in high precision, and projection errors. */
#include "cases.h"
#include "exact/ball_symbol.h"
#include "expression/real.h"
#include "symbolic/leading_term.h"

static const fsym_real unit[] = {{.text = "1"}}, oblique[] = {{.text = "4/5"}, {.text = "3/5"}};
static const fsym_real spatial[] = {{.text = "0.64"}, {.text = "0.6"}, {.text = "0.48"}};

static fsym_leading_errors *errors_of(const fsym_scheme *scheme, const fsym_real *wave)
{
    fsym_leading_errors *errors;
    assert_ok(fsym_leading_errors_find(scheme, wave, FSYM_SYMPY, &errors, &error));
    return errors;
}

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

enum { BITS = 2048, HALVINGS = 60 };

static acb_ptr eigenvalues_of(fsym_pool *pool, acb_mat_struct *matrix)
{
    acb_ptr values = fsym_pool_balls(pool, matrix->r);
    acb_mat_get_mid(matrix, matrix);
    acb_mat_approx_eig_qr(values, NULL, NULL, matrix, NULL, 0, BITS);
    return values;
}

/* At dx = 2^-HALVINGS, by the QR algorithm. */
static acb_ptr rates_of(fsym_pool *pool, const fsym_scheme *scheme, const fsym_number *wave)
{
    fsym_number *dx = fsym_numbers_new(pool, 2), *dt = dx + 1;
    fsym_number_set_halved(dx, HALVINGS);
    fsym_number_mul(dt, dx, scheme->aspect + FSYM_TIME);
    fsym_point point = fsym_point_of_wave(pool, scheme, wave, dx);
    acb_mat_struct *symbol = fsym_ball_symbol(pool, scheme, &point, NULL, BITS);
    assert_true(fsym_ball_divide_by_mass(scheme, &point, symbol, BITS));
    acb_ptr rates = eigenvalues_of(pool, symbol);
    arb_ptr step = fsym_pool_real_ball(pool);
    fsym_number_ball(step, dt, BITS);
    arb_neg(step, step);
    for (int i = 0; scheme->stencil.discrete && i < scheme->info.size; i++) {
        acb_mul_arb(rates + i, rates + i, step, BITS);
        acb_log1p(rates + i, rates + i, BITS);
        acb_div_arb(rates + i, rates + i, step, BITS);
    }
    return rates;
}

/* The next term may be smaller by as little as dx^(1/4). */
static bool has_leading_term(arb_t part, const fsym_leading_error *term)
{
    if (term->power == FSYM_INFINITE) /* a Jordan block may halve the digits */
        return arf_cmpabs_2exp_si(arb_midref(part), -BITS / 3) < 0;
    arb_mul_2exp_si(part, part, (slong)HALVINGS / term->denominator * term->power);
    return fabs(arf_get_d(arb_midref(part), ARF_RND_NEAR) / term->coefficient - 1) < 1e-4;
}

/* Every branch must have a mode of its own with these two terms. */
static void check_eigenvalues(const fsym_scheme *scheme, const fsym_real *wave,
                              const fsym_leading_errors *errors, const char *label)
{
    fsym_pool pool = {0};
    fsym_number *numbers = fsym_numbers_new(&pool, FSYM_MAX_AXES);
    for (int axis = 0; axis < scheme->info.dimension; axis++)
        assert_ok(fsym_real_read(wave[axis], "k", numbers + axis, &error));
    int count = errors->count / 2, size = scheme->info.size;
    acb_ptr exact = eigenvalues_of(&pool, fsym_ball_pde_symbol(&pool, scheme->system, numbers));
    acb_ptr rates = rates_of(&pool, scheme, numbers), gap = fsym_pool_balls(&pool, 1);
    bool *taken = FSYM_POOLED(&pool, bool, size);
    for (int branch = 0; branch < count; branch++) {
        const fsym_leading_error *terms = errors->terms + (size_t)2 * branch;
        bool found = false;
        for (int at = 0; at < count * size && !found; at++) {
            acb_sub(gap, rates + at % size, exact + at / size, BITS);
            found = !taken[at % size] && has_leading_term(acb_realref(gap), terms) &&
                    has_leading_term(acb_imagref(gap), terms + 1);
            taken[at % size] |= found;
        }
        require(found, "%s: branch %d has no mode with the powers %d and %d", label, branch,
                terms[0].power, terms[1].power);
    }
    fsym_pool_release(&pool);
}

/* The spectrum must give these errors to the same branches, wherever doubles can see them. */
static int check_branches(const fsym_scheme *scheme, const fsym_real *wave,
                          const fsym_leading_errors *errors, const char *label)
{
    fsym_complex values[FSYM_MAX_VARIABLES];
    int compared = 0;
    for (int i = 0; i < errors->count / 2 * 2; i++) {
        const fsym_leading_error *term = errors->terms + i;
        double dx = term->power <= 1 ? 1.0 / 2048 : term->power == 2 ? 1.0 / 128 : 1.0 / 32;
        assert_ok(fsym_eigenvalue_errors_at(scheme, wave, dx, values, &error));
        double seen = i % 2 ? values[term->branch].im : values[term->branch].re;
        double expected = term->coefficient * pow(dx, (double)term->power / term->denominator);
        require(isnan(seen) || fabs(seen - expected) <= 0.1 * fabs(expected),
                "%s: row %d is %g in the spectrum, not %g", label, i, seen, expected);
        compared += !isnan(seen);
    }
    return compared;
}

static void check_stationary(const fsym_scheme *scheme, const fsym_real *wave,
                             const fsym_leading_error *term, const char *label)
{
    fsym_projection_spec spec = {.projector = FSYM_ORTHOGONAL};
    memcpy(spec.wave, wave, scheme->info.dimension * sizeof *wave);
    fsym_projection found;
    assert_ok(fsym_project(scheme, &spec, (fsym_real){.text = "2^-30"}, &found, NULL, &error));
    double expected =
        term->power == FSYM_INFINITE ? 0 : ldexp(term->coefficient, -30 * term->power);
    require(fabs(found.error - expected) <= 1e-6 * expected, "%s: the distance is %g, not %g",
            label, found.error, expected);
}

static int check_scheme(const fsym_scheme *scheme, const fsym_real *wave, const char *label)
{
    fsym_leading_errors *errors = errors_of(scheme, wave);
    for (int i = 0; i < errors->count; i++) {
        const fsym_leading_error *term = errors->terms + i;
        require(term->formula, "%s, row %d: %s", label, i, term->remark);
        if (!strstr(term->formula, "RootOf"))
            assert_relative(creal(formula_at(term->formula, &(place){0})), term->coefficient, 1e-7);
    }
    check_eigenvalues(scheme->one_step, wave, errors, label);
    if (errors->count % 2)
        check_stationary(scheme, wave, errors->terms + errors->count - 1, label);
    int compared = check_branches(scheme, wave, errors, label);
    fsym_leading_errors_free(errors);
    return compared;
}

static void check_recipe(recipe wanted, const fsym_real *wave)
{
    built made = build(&wanted);
    const fsym_method_spec *spec = &wanted.method;
    const char *label = text_of("%.30s, %s, %s, K = %d", wanted.source, made.scheme->info.method,
                                spec->flux ? spec->flux : "no flux", spec->degree);
    require(check_scheme(made.scheme, wave, label) > 0, "%s: doubles see no error", label);
    discard(made);
}

#define WITH(system, ...) ((recipe){system, .method = {__VA_ARGS__}})

TEST(dg_agrees_with_its_eigenvalues)
{
    for (int flux = 0; flux < ACOUSTIC_FLUXES; flux++)
        for (int degree = 0; degree <= 1; degree++) {
            recipe wanted = WITH("acoustics", "dg", acoustic_fluxes[flux], .degree = degree);
            check_recipe(wanted, oblique);
            check_recipe(wanted, TEXTS("1", "0", NULL));
            wanted.method.spacing = TEXTS("1", "3/2", NULL);
            check_recipe(wanted, TEXTS("1", "-2", NULL));
            wanted.source = "rotating-shallow-water";
            if (flux != CENTRAL_P)
                check_recipe(wanted, oblique);
        }
    check_recipe(WITH("acoustics-3d", "dg", "upwind", .degree = 1, .space = "total"), spatial);
    check_recipe(WITH("maxwell-3d", "dg", "upwind", .degree = 0), spatial);
}

TEST(repeated_and_irrational_speeds_agree)
{
    static const char *const fluxes[] = {"upwind", "rusanov", "central"};
    for (int flux = 0; flux < FSYM_COUNT(fluxes); flux++) {
        recipe flow = {"linearised-euler", .method = {"dg", fluxes[flux], .degree = 1},
                       .set = {"u0", "1/3", "v0", "-1/5"}};
        check_recipe(flow, oblique);
        check_recipe(WITH("elasticity-3d", "fv1", .flux = fluxes[flux]), spatial);
        check_recipe(WITH("mhd", "fv1", .flux = fluxes[flux]), oblique);
        check_recipe(WITH("linearised-euler", "fv3", .flux = fluxes[flux]), oblique);
    }
    check_recipe((recipe){"linearised-euler", .method = {.method = "central4"}, .set = {"u0", "2"}},
                 oblique);
    check_recipe((recipe){"linearised-euler", .method = {"dg", .flux = "upwind"},
                          .set = {"u0", "30", "c", "340", "rho0", "1.2"}},
                 TEXTS("sqrt(2)", "pi", NULL));
}

TEST(every_kind_of_scheme_agrees)
{
    static const char *const in_1d[] = {
        "upwind3", "pade", "linear-elements", "lax-wendroff", "leapfrog", "crank-nicolson", "ftcs"};
    static const char *const steps[] = {"yee", "lax-wendroff", "rotated-richtmyer"};
    for (int i = 0; i < FSYM_COUNT(in_1d); i++)
        check_recipe(WITH("advection-equations", .method = in_1d[i]), unit);
    check_recipe(
        (recipe){"advection-equations", .method = {.method = "ftcs"}, .set = {"nu", "1/7"}}, unit);
    for (int i = 0; i < FSYM_COUNT(steps); i++)
        check_recipe(WITH("acoustics-equations", .method = steps[i]), oblique);
    check_recipe(WITH("shallow-water-grids", .method = "c-grid"), oblique);
    fsym_names names = fsym_system_describe(system_of("acoustics-schemes"))->schemes;
    for (int i = 0; i < names.count; i++)
        check_recipe(WITH("acoustics-schemes", .method = names.names[i]), oblique);
    check_recipe(WITH("acoustics", "dg", "lowmach", 0, .mesh = "crossed"),
                 oblique); /* inconsistent */
    check_recipe(WITH("hexagons", "dg", "upwind", 0, .mesh = "honeycomb"), oblique);
    check_recipe(WITH("acoustics", "ader", "upwind", .degree = 1), oblique);
    check_recipe(WITH("acoustics", "fr", "lowmach", 1, .eta = NUMBER("1/3")), oblique);
    for (int degree = 0; degree <= 1; degree++) {
        check_recipe(WITH("acoustics", "dg", "upwind", degree, .mesh = "triangles"), oblique);
        check_recipe(WITH("acoustics", "dg", "central", degree, .mesh = "triangles"), oblique);
    }
}

/* Most of these are unstable, and many have Jordan blocks at dx = 0. */
TEST(random_fluxes_agree_or_give_a_reason)
{
    uint64_t seed = 16;
    int settled = 0;
    for (int i = 0; i < 24; i++) {
        const char *source = random_flux_system(&seed, i % 4 ? 0.75 : 0);
        const fsym_scheme *scheme = dg(source, "random", i % 3 > 0);
        fsym_leading_errors *errors = errors_of(scheme, oblique);
        bool decided = true;
        for (int row = 0; row < errors->count; row++) {
            decided &= errors->terms[row].power != FSYM_UNDECIDED;
            assert_true(errors->terms[row].formula || errors->terms[row].remark);
        }
        if (decided)
            check_eigenvalues(scheme, oblique, errors, source);
        if (errors->terms[6].power != FSYM_UNDECIDED)
            check_stationary(scheme, oblique, errors->terms + 6, source);
        settled += decided;
        fsym_leading_errors_free(errors);
    }
    assert_in_range(settled, 18, 24);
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
        cmocka_unit_test(a_time_step_counts),
        cmocka_unit_test(a_computational_mode_is_not_taken_for_the_wave),
        cmocka_unit_test(known_stationary_errors_come_out),
        cmocka_unit_test(dg_agrees_with_its_eigenvalues),
        cmocka_unit_test(repeated_and_irrational_speeds_agree),
        cmocka_unit_test(every_kind_of_scheme_agrees),
        cmocka_unit_test(random_fluxes_agree_or_give_a_reason),
        cmocka_unit_test(a_late_term_is_not_taken_for_none),
        cmocka_unit_test(balls_give_the_exact_terms),
        cmocka_unit_test(free_parameters_agree_with_fixed_ones),
        cmocka_unit_test(bad_requests_are_refused),
    };
    return RUN_TESTS(tests);
}
