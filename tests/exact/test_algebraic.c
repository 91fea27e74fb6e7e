/* Verdicts and kernels with irrational coefficients, exactly and by the numerical path. */
#include "model/scheme.h"
#include "support/schemes.h"

/* The same scheme, as if its coefficients were past the limits. */
static const fsym_scheme *numerically(const fsym_scheme *scheme)
{
    fsym_scheme *copy = zeros(1, sizeof *copy);
    *copy = *scheme;
    copy->field = NULL;
    return copy;
}

static fsym_verdict agreed_verdict(const fsym_scheme *scheme)
{
    fsym_verdict exact = verdict_of(scheme), witness = verdict_of(numerically(scheme));
    assert_true(exact.exact && !witness.exact);
    assert_true(fsym_is_exact(scheme, NULL) && fsym_is_decided(scheme, &exact, NULL));
    assert_int_equal(exact.kernel_dim, witness.kernel_dim);
    assert_int_equal(exact.kernel_dim, exact.svd_kernel_dim);
    assert_int_equal(exact.pde_kernel_dim, witness.pde_kernel_dim);
    assert_int_equal(exact.dof_order, witness.dof_order);
    return exact;
}

static const fsym_scheme *dg_of(const fsym_system *system, const char *flux, int degree)
{
    return scheme_of(system, (fsym_scheme_spec){.flux = flux, .degree = degree});
}

TEST(elasticity_with_a_speed_of_root_three_has_its_reference_values)
{
    static const int expected[2][3][2] = {{{0, 0}, {1, 1}, {4, 2}}, {{0, 0}, {0, 0}, {1, 2}}};
    const fsym_system *system = system_with("elasticity", "lambda", "1");
    for (int at = 0; at < 6; at++) {
        fsym_verdict verdict = agreed_verdict(dg_of(system, acoustic_fluxes[at / 3], 1 + at % 3));
        assert_int_equal(verdict.kernel_dim, expected[at / 3][at % 3][0]);
        assert_int_equal(verdict.dof_order, expected[at / 3][at % 3][1]);
    }
}

TEST(mhd_is_decided_with_and_without_powells_term)
{
    for (int degree = 1; degree <= 2; degree++) {
        const fsym_scheme *scheme = dg_of(system_with("mhd", "powell", "1"), "upwind", degree);
        assert_int_equal(agreed_verdict(scheme).kernel_dim, degree * degree);
        agreed_verdict(dg("mhd", "upwind", degree));
    }
    agreed_verdict(dg_of(system_with("mhd", "u0", "sqrt(2)/10"), "upwind", 1));
    agreed_verdict(dg_of(system_with("mhd", "Bx", "1/sqrt(4*pi)"), "rusanov", 1));
}

/* Each of the six stresses less the three equations of balance is a stationary wave. */
TEST(elasticity_in_three_dimensions_has_three_stationary_waves)
{
    const fsym_system *system = system_with("elasticity-3d", "lambda", "1");
    assert_int_equal(agreed_verdict(dg_of(system, "upwind", 1)).pde_kernel_dim, 3);
}

TEST(both_paths_agree_on_seeded_fluxes_and_spacings)
{
    static const char *const values[] = {"0", "0", "0", "sqrt(2)", "sqrt(3)", "sqrt(6)", "pi", "1"};
    uint64_t seed = 14;
    int with_kernel = 0;
    for (int trial = 0; trial < 24; trial++) {
        const char *v[5];
        for (int i = 0; i < 5; i++)
            v[i] = values[random_between(&seed, i == 4 ? 3 : 0, 7)];
        const char *text = text_of(
            "variables: [u, v, p]\nparameters: {a: %s, b: %s, c: %s, d: %s}\njacobians:\n"
            "  x: [[0, 0, 1], [0, 0, 0], [2, 0, 0]]\n  y: [[0, 0, 0], [0, 0, 1], [0, 2, 0]]\n"
            "fluxes: {f: {x: [[a^2, a*b, c], [a*b, b^2, 0], [0, 0, d]],\n"
            "             y: [[b^2, a*b, 0], [a*b, a^2, c], [0, 0, d]]}}",
            v[0], v[1], v[2], v[3]);
        fsym_scheme_spec spec = {.flux = "f",
                                 .degree = trial % 3,
                                 .spacing = (fsym_real[]){{.text = "1"}, {.text = v[4]}}};
        with_kernel += agreed_verdict(scheme_of(system_of(text), spec)).kernel_dim > 0;
    }
    assert_true(with_kernel >= 8);
}

/* A flux of rank one has a kernel, which roots that were drawn one by one would lose. */
TEST(dependent_roots_keep_a_matrix_singular)
{
    const char *text = "variables: [a, b]\njacobians: {x: [[0, 0], [0, 0]]}\n"
                       "fluxes: {f: {x: [[sqrt(2), sqrt(6)], [sqrt(5), sqrt(15)]]}}";
    assert_int_equal(agreed_verdict(dg(text, "f", 0)).kernel_dim, 1);
}

/* The symbol is i (sin x + sqrt(3) sin y), which a conjugate of the root would not annihilate. */
TEST(a_root_keeps_its_relation_to_the_angles)
{
    const fsym_scheme *scheme = dg_of(system_with("advection", "b", "sqrt(3)"), "central", 0);
    for (int at = 0; at < 144; at++) {
        fsym_real theta[] = {{.text = text_of("%d*pi/6", at / 12)},
                             {.text = text_of("%d*pi/6", at % 12)}};
        int x = at / 12, y = at % 12;
        fsym_kernel_sample sample;
        assert_ok(fsym_kernel_at(scheme, theta, &sample, &error));
        assert_int_equal(sample.kernel_dim,
                         fabs(sin(x * M_PI / 6) + sqrt(3) * sin(y * M_PI / 6)) < 1e-9);
        assert_true(sample.kernel_dim == 0 || isinf(sample.gap));
    }
}

TEST(shallow_water_in_a_flow_has_its_means_for_a_kernel)
{
    const fsym_scheme *scheme = dg("variables: [u, v, h]\njacobians:\n"
                                   "  x: [[1, 0, 9.81], [0, 1, 0], [10, 0, 1]]\n"
                                   "  y: [[0, 0, 0], [0, 0, 9.81], [0, 10, 0]]",
                                   "upwind", 0);
    for (int numerical = 0; numerical <= 1; numerical++) {
        fsym_scan_summary summary;
        assert_ok(
            fsym_scan(NULL, numerical ? numerically(scheme) : scheme, 32, &summary, NULL, &error));
        assert_int_equal(summary.all.max_dim, 3);
        assert_int_equal(summary.all.undecided, 0);
    }
}

/* Equal values at the two Gauss points differ from those of a wave by O(dx). */
TEST(irrational_positions_of_dofs_are_exact)
{
    const char *text =
        "variables: [q]\nparameters: {s: 1}\njacobians: {x: 0}\nschemes: {g: {dofs: "
        "{a: -sqrt(3)/6, b: sqrt(3)/6}, terms: [{system: 1/dx, cell: [[s, -s], [0, 0]]}]}}";
    fsym_scheme_spec spec = {.name = "g"};
    assert_int_equal(agreed_verdict(scheme_of(system_of(text), spec)).dof_order, 1);
    /* Two DOFs a whole cell apart are the same value, so that the state is kept exactly. */
    text = "variables: [q]\njacobians: {x: 0}\nschemes: {g: {dofs: {a: -1/2, b: 1/2, c: sqrt(2)/4},"
           " terms: [{system: 1/dx, cell: [[tx, -1, 0], [0, 0, 0], [0, 0, 0]]}]}}";
    assert_int_equal(agreed_verdict(scheme_of(system_of(text), spec)).dof_order, FSYM_INFINITE);
}

TEST(the_fallback_and_an_undecided_answer_say_why)
{
    fsym_error reason;
    const fsym_scheme *scheme =
        dg_of(system_with("acoustics", "c", "2^pi + 1e-600"), "central-p", 3);
    assert_false(fsym_is_exact(scheme, &reason));
    assert_contains(reason.message, "limits of exact arithmetic");
    fsym_verdict verdict = verdict_of(scheme);
    assert_false(fsym_is_decided(scheme, &verdict, &reason));
    assert_contains(reason.message, "8192 bits");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(elasticity_with_a_speed_of_root_three_has_its_reference_values),
        cmocka_unit_test(mhd_is_decided_with_and_without_powells_term),
        cmocka_unit_test(elasticity_in_three_dimensions_has_three_stationary_waves),
        cmocka_unit_test(both_paths_agree_on_seeded_fluxes_and_spacings),
        cmocka_unit_test(dependent_roots_keep_a_matrix_singular),
        cmocka_unit_test(a_root_keeps_its_relation_to_the_angles),
        cmocka_unit_test(shallow_water_in_a_flow_has_its_means_for_a_kernel),
        cmocka_unit_test(irrational_positions_of_dofs_are_exact),
        cmocka_unit_test(the_fallback_and_an_undecided_answer_say_why),
    };
    return RUN_TESTS(tests);
}
