/* Leading errors against eigenvalues in high precision, and against projection errors. */
#include "exact/ball_symbol.h"
#include "expression/real.h"
#include "leading_errors.h"

static const fsym_real spatial[] = {{.text = "0.64"}, {.text = "0.6"}, {.text = "0.48"}};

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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dg_agrees_with_its_eigenvalues),
        cmocka_unit_test(repeated_and_irrational_speeds_agree),
        cmocka_unit_test(every_kind_of_scheme_agrees),
        cmocka_unit_test(random_fluxes_agree_or_give_a_reason),
    };
    return RUN_TESTS(tests);
}
