/* Verdicts beyond the paper's cases, and what they must not depend on. */
#include "support/schemes.h"

typedef struct {
    int kernel_dim, dof_order;
} outcome;

static void check(const fsym_scheme *scheme, int pde_kernel_dim, outcome expected)
{
    fsym_verdict verdict = verdict_of(scheme);
    assert_int_equal(verdict.pde_kernel_dim, pde_kernel_dim);
    assert_int_equal(verdict.kernel_dim, expected.kernel_dim);
    assert_int_equal(verdict.dof_order, expected.dof_order);
}

static void check_degrees(const char *system, const char *flux, int pde_kernel_dim,
                          const outcome *expected)
{
    for (int k = 0; k <= 3; k++)
        check(dg(system, flux, k), pde_kernel_dim, expected[k]);
}

static const fsym_scheme *named(const fsym_system *system, const char *name)
{
    return scheme_of(system, (fsym_scheme_spec){.name = name});
}

TEST(other_systems_have_their_reference_values)
{
    check_degrees("acoustics-3d", "upwind", 2, (outcome[]){{0, 0}, {5, 1}, {28, 2}, {81, 3}});
    check_degrees("acoustics-3d", "rusanov", 2, (outcome[]){{0, 0}, {0, 0}, {5, 2}, {28, 3}});
    check_degrees("acoustics-3d", "central", 2, (outcome[]){{2, 2}, {16, 1}, {54, 4}, {128, 3}});
    check_degrees("rotating-shallow-water", "upwind", 1,
                  (outcome[]){{0, 0}, {1, 1}, {4, 2}, {9, 3}});
    check_degrees("rotating-shallow-water", "rusanov", 1,
                  (outcome[]){{0, 0}, {0, 0}, {1, 2}, {4, 3}});
    check_degrees("rotating-shallow-water", "central", 1,
                  (outcome[]){{1, 2}, {4, 1}, {9, 4}, {16, 3}});
    check_degrees("rotating-shallow-water", "lowmach", 1,
                  (outcome[]){{0, 0}, {1, 1}, {4, 2}, {9, 3}});
    check_degrees("acoustics-schemes", "family", 1, (outcome[]){{0, 0}, {1, 2}, {4, 3}, {9, 4}});
    check(named(system_of("acoustics-schemes"), "vertex-averaged"), 1, (outcome){1, 2});
    check(named(system_of("acoustics-schemes"), "active-flux"), 1, (outcome){1, 2});
    check(named(system_with("acoustics-schemes", "tangential", "1"), "active-flux"), 1,
          (outcome){0, 0});
}

TEST(without_stationary_waves_there_is_no_verdict)
{
    for (int flux = UPWIND; flux <= CENTRAL; flux++)
        for (int k = 0; k <= 3; k++) {
            const fsym_scheme *scheme = dg("acoustics-1d", acoustic_fluxes[flux], k);
            check(scheme, 0, (outcome){0, FSYM_NONE});
            assert_int_equal(verdict_of(scheme).preserving, FSYM_NONE);
            assert_int_equal(verdict_of(scheme).order, FSYM_NONE);
        }
}

static void check_like_acoustics(const char *text, bool exact)
{
    for (int flux = UPWIND; flux <= CENTRAL; flux++)
        for (int k = 0; k <= 3; k++) {
            fsym_verdict expected = verdict_of(dg("acoustics", acoustic_fluxes[flux], k));
            fsym_verdict found = verdict_of(dg(text, acoustic_fluxes[flux], k));
            assert_int_equal(found.kernel_dim, expected.kernel_dim);
            assert_int_equal(found.svd_kernel_dim, expected.kernel_dim);
            assert_int_equal(found.dof_order, expected.dof_order);
            assert_int_equal(found.preserving, expected.preserving);
            assert_true(found.exact == exact || flux == CENTRAL);
        }
}

static const char *in_units(const char *density, const char *speed_squared)
{
    return text_of(
        "variables: [u, v, p]\nparameters: {rho: %s, k: rho*%s}\njacobians:\n"
        "  x: [[0, 0, 1/rho], [0, 0, 0], [k, 0, 0]]\n  y: [[0, 0, 0], [0, 0, 1/rho], [0, k, 0]]",
        density, speed_squared);
}

TEST(verdicts_do_not_depend_on_units)
{
    check_like_acoustics(in_units("1.2", "340^2"), true);
    check_like_acoustics(in_units("1", "3e8^2"), true);
    check_like_acoustics(in_units("1.2", "1.4*101325/1.2"), true);
    check_like_acoustics(in_units("1e-6", "2e17"), true);
    check_like_acoustics(in_units("1.2", "101325*1.4^0.37"), false);
    check_like_acoustics(in_units("1e-6", "1e17*2^pi"), false);
}

TEST(verdicts_do_not_depend_on_the_variables_or_the_order_of_the_axes)
{
    /* a = u + p, b = v + u */
    check_like_acoustics(
        "variables: [a, b, p]\njacobians:\n  x: [[1, 0, 0], [0, 0, 1], [1, 0, -1]]\n"
        "  y: [[-1, 1, 1], [0, 0, 1], [-1, 1, 1]]",
        true);
    check_like_acoustics(
        "variables: [u, v, p]\njacobians:\n  y: [[0, 0, 1], [0, 0, 0], [1, 0, 0]]\n"
        "  x: [[0, 0, 0], [0, 0, 1], [0, 1, 0]]",
        true);
}

TEST(exact_and_svd_ranks_agree_on_random_fluxes)
{
    uint64_t seed = 21;
    int with_kernel = 0;
    for (int trial = 0; trial < 90; trial++) {
        const fsym_scheme *scheme =
            dg(random_flux_system(&seed, trial % 2 ? 0.8 : 0.3), "random", trial % 3);
        int size = size_of(scheme),
            dim = size - rank_of(symbol_of(scheme, REALS(2.1, 1.3)), size, size);
        assert_int_equal(verdict_of(scheme).kernel_dim, dim);
        with_kernel += dim > 0;
    }
    assert_in_range(with_kernel, 20, 80);
}

TEST(exact_orders_agree_with_measured_slopes_on_random_fluxes)
{
    uint64_t seed = 22;
    int highest = 0;
    for (int trial = 0; trial < 40; trial++) {
        const fsym_scheme *scheme = dg(random_flux_system(&seed, 0.8), "random", 1 + trial % 2);
        fsym_projection_spec spec = {.wave = {{.value = 0.83}, {.value = 0.59}}};
        fsym_projection coarse, fine;
        assert_ok(fsym_project(scheme, &spec, (fsym_real){.value = 2e-7}, &coarse, NULL, &error));
        assert_ok(fsym_project(scheme, &spec, (fsym_real){.value = 1e-7}, &fine, NULL, &error));
        int order = verdict_of(scheme).dof_order;
        assert_near(log2(coarse.error / fine.error), order, 1e-3);
        highest = order > highest ? order : highest;
    }
    assert_true(highest >= 3);
}

TEST(a_state_that_is_kept_exactly_has_infinite_order)
{
    const char *with_shear = "variables: [u, v, p]\nparameters: {c: 1}\njacobians: {x: [[0, 0, c], "
                             "[0, 0, 0], [c, 0, 0]]}\n"
                             "schemes: {points: {dofs: {a: -1/3, b: 1/4}, terms: [{system: [[0, 0, "
                             "tx], [0, 0, 0], [tx, 0, 0]]}]}}";
    static const char *const speeds[] = {"1", "sqrt(2)", "2^pi"};
    for (int i = 0; i < 3; i++) {
        const fsym_system *system = system_with(with_shear, "c", speeds[i]);
        const fsym_scheme *scheme =
            scheme_of(system, (fsym_scheme_spec){.flux = "upwind", .degree = 2});
        check(scheme, 1, (outcome){3, FSYM_INFINITE});
        assert_int_equal(verdict_of(scheme).order, 3);
        check(named(system, "points"), 1, (outcome){2, FSYM_INFINITE});
    }
}

/* The kernel is spanned by (1, (tx - 1)^n), and the PDE's by (1, 0). */
TEST(a_very_high_order_does_not_pass_for_an_infinite_one)
{
    const char *text = "variables: [a, b]\nparameters: {n: 1}\njacobians: {x: [[0, 0], [0, 1]]}\n"
                       "schemes: {s: {dofs: {m: 0}, terms: [{system: [[0, 0], [-(tx - 1)^(n + "
                       "1)/dx, (tx - 1)/dx]]}]}}";
    check(named(system_with(text, "n", "3"), "s"), 1, (outcome){1, 3});
    check(named(system_with(text, "n", "50"), "s"), 1, (outcome){1, 50});
}

TEST(a_tiny_coefficient_still_counts)
{
    static const char *const values[] = {"1e-40", "1e-40*sqrt(2)", "1e-40*2^pi"};
    for (int i = 0; i < 3; i++)
        check(named(system_with("acoustics-schemes", "tangential", values[i]), "active-flux"), 1,
              (outcome){0, 0});
    for (int i = 0; i < 3; i++)
        check(scheme_of(system_with("rotating-shallow-water", "f", values[i]),
                        (fsym_scheme_spec){.flux = "lowmach", .degree = 1}),
              1, (outcome){1, 1});
}

TEST(so_does_one_that_is_hidden_in_an_irrational_sum)
{
    const char *text = "variables: [a, b]\nparameters: {d: pi}\njacobians: {x: [[0, 0], [0, 0]]}\n"
                       "fluxes: {f: {x: [[d, d], [d, d*(1 + 1e-99)]]}}";
    check(dg(text, "f", 0), 2, (outcome){0, 0});
    check(scheme_of(system_with(text, "d", "2^pi"), (fsym_scheme_spec){.flux = "f"}), 2,
          (outcome){0, 0});
}

TEST(a_typing_error_in_a_symbol_is_noticed)
{
    const char *text = "variables: [q]\nparameters: {h: 2, s: 3}\njacobians: {x: 1}\nsource: 3\n"
                       "schemes: {fd: {dofs: {m: 0}, terms: [{system: (tx - 1/tx)/(h*dx) + s}]}}";
    fsym_error reason;
    assert_true(fsym_is_consistent(named(system_of(text), "fd"), NULL));
    assert_false(fsym_is_consistent(named(system_with(text, "s", "0"), "fd"), NULL));
    assert_false(fsym_is_consistent(named(system_with(text, "h", "2.000001"), "fd"), &reason));
    assert_contains(reason.message, "equation for q_m");
    assert_true(fsym_is_consistent(named(system_of("acoustics-schemes"), "active-flux"), NULL));
    assert_true(fsym_is_consistent(named(system_of("acoustics-schemes"), "vertex-averaged"), NULL));
    assert_true(fsym_is_consistent(dg("rotating-shallow-water", "rusanov", 3), NULL));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(other_systems_have_their_reference_values),
        cmocka_unit_test(without_stationary_waves_there_is_no_verdict),
        cmocka_unit_test(verdicts_do_not_depend_on_units),
        cmocka_unit_test(verdicts_do_not_depend_on_the_variables_or_the_order_of_the_axes),
        cmocka_unit_test(exact_and_svd_ranks_agree_on_random_fluxes),
        cmocka_unit_test(exact_orders_agree_with_measured_slopes_on_random_fluxes),
        cmocka_unit_test(a_state_that_is_kept_exactly_has_infinite_order),
        cmocka_unit_test(a_very_high_order_does_not_pass_for_an_infinite_one),
        cmocka_unit_test(a_tiny_coefficient_still_counts),
        cmocka_unit_test(so_does_one_that_is_hidden_in_an_irrational_sum),
        cmocka_unit_test(a_typing_error_in_a_symbol_is_noticed),
    };
    return RUN_TESTS(tests);
}
