/* Closed-form kernels against the floating-point ones. */
#include "support/formulas.h"

static const place at = {{1.9, -0.8, 2.4}, {0.5, 0.25, 2}};

static void check_both_sides(const char *system, fsym_scheme_spec spec)
{
    spec.spacing = (fsym_real[]){{.value = 0.5}, {.value = 0.25}, {.value = 2}};
    const fsym_scheme *scheme = scheme_of(system_of(system), spec);
    const double complex *matrix =
        symbol_of(scheme, (fsym_real[]){{.value = 1.9}, {.value = -0.8}, {.value = 2.4}});
    int size = size_of(scheme), dim = size - rank_of(matrix, size, size);
    for (fsym_side side = FSYM_RIGHT_KERNEL; side <= FSYM_LEFT_KERNEL; side++) {
        vectors found =
            basis_at(scheme, side, side == FSYM_LEFT_KERNEL ? FSYM_SYMPY : FSYM_MATHEMATICA, &at);
        assert_int_equal(found.count, dim);
        assert_int_equal(rank_of(found.entries, dim, size), dim);
        for (int i = 0; i < dim; i++)
            assert_near(defect_of(matrix, found.entries + i * size, size, side), 0, 1e-12);
    }
}

TEST(closed_forms_span_the_floating_point_kernels)
{
    check_both_sides("acoustics", (fsym_scheme_spec){.flux = "rusanov", .degree = 1});
    check_both_sides("acoustics", (fsym_scheme_spec){.flux = "rusanov", .degree = 5});
    check_both_sides("acoustics-3d", (fsym_scheme_spec){.flux = "upwind", .degree = 1});
    check_both_sides("rotating-shallow-water", (fsym_scheme_spec){.flux = "central", .degree = 2});
    check_both_sides("elasticity", (fsym_scheme_spec){.flux = "upwind", .degree = 2});
    check_both_sides("acoustics-schemes", (fsym_scheme_spec){.flux = "family", .degree = 2});
    check_both_sides("acoustics-schemes", (fsym_scheme_spec){.name = "active-flux"});
}

TEST(so_they_do_with_roots_and_pi)
{
    static const char text[] =
        "variables: [u, v, p]\nsource: [[0, -%s, 0], [%s, 0, 0], [0, 0, 0]]\njacobians:\n"
        "  x: [[0, 0, 1], [0, 0, 0], [%s, 0, 0]]\n  y: [[0, 0, 0], [0, 0, 1], [0, 2, 0]]";
    static const char *const values[][2] = {{"sqrt(3)", "1.4"}, {"pi", "sqrt(2) + 1"}};
    for (int i = 0; i < 4; i++)
        check_both_sides(text_of(text, values[i / 2][0], values[i / 2][0], values[i / 2][1]),
                         (fsym_scheme_spec){.flux = i % 2 ? "upwind" : "central", .degree = 1});
}

TEST(so_they_do_for_random_fluxes)
{
    uint64_t seed = 31;
    for (int trial = 0; trial < 12; trial++)
        check_both_sides(random_flux_system(&seed, 0.8),
                         (fsym_scheme_spec){.flux = "random", .degree = 1});
}

TEST(entries_are_in_lowest_terms_and_factored_where_that_is_shorter)
{
    static const char *const expected[] = {
        [FSYM_SYMPY] = "-2*sqrt(5)*dx*(tx**2 + 4*tx + 1)/(dy*(tx - 1)**2)",
        [FSYM_MATHEMATICA] = "-2*Sqrt[5]*dx*(tx^2 + 4*tx + 1)/(dy*(tx - 1)^2)",
        [FSYM_LATEX] =
            "-\\frac{2 \\sqrt{5} \\Delta x (t_x^{2} + 4 t_x + 1)}{\\Delta y (t_x - 1)^{2}}",
    };
    fsym_basis *basis;
    for (fsym_syntax syntax = FSYM_SYMPY; syntax <= FSYM_LATEX; syntax++) {
        assert_ok(fsym_basis_find(NULL, dg("acoustics", "rusanov", 2), FSYM_RIGHT_KERNEL, syntax,
                                  &basis, &error));
        assert_string_equal(basis->entries[1], expected[syntax]);
        fsym_basis_free(basis);
    }
    assert_ok(fsym_basis_find(NULL, dg("acoustics", "central", 1), FSYM_RIGHT_KERNEL, FSYM_SYMPY,
                              &basis, &error));
    assert_string_equal(basis->entries[1], "-sqrt(3)*dx*(ty**2 - 1)/(4*dy*ty)");
    fsym_basis_free(basis);
}

TEST(a_kernel_that_needs_square_cells_is_given_for_them)
{
    const char *text =
        "variables: [a, b]\njacobians: {x: [[0, 0], [0, 0]], y: [[0, 0], [0, 0]]}\n"
        "schemes: {s: {dofs: {m: [0, 0]}, terms: [{system: [[1/dx, tx/dy], [1/dy, tx/dx]]}]}}";
    fsym_basis *basis;
    assert_ok(fsym_basis_find(NULL, scheme_of(system_of(text), (fsym_scheme_spec){.name = "s"}),
                              FSYM_RIGHT_KERNEL, FSYM_SYMPY, &basis, &error));
    assert_true(basis->fixed_aspect);
    assert_int_equal(basis->count, 1);
    assert_string_equal(basis->entries[0], "-tx");
    fsym_basis_free(basis);
    assert_int_equal(verdict_of(scheme_of(system_of(text),
                                          (fsym_scheme_spec){.name = "s", .spacing = REALS(1, 2)}))
                         .kernel_dim,
                     0);
}

TEST(schemes_that_are_not_exact_are_refused)
{
    fsym_basis *basis;
    const fsym_scheme *scheme = scheme_of(system_with("acoustics", "c", "2^pi"),
                                          (fsym_scheme_spec){.flux = "upwind", .degree = 1});
    assert_fails(fsym_basis_find(NULL, scheme, FSYM_RIGHT_KERNEL, FSYM_SYMPY, &basis, &error),
                 FSYM_BAD_INPUT, "limits of exact arithmetic");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(closed_forms_span_the_floating_point_kernels),
        cmocka_unit_test(so_they_do_with_roots_and_pi),
        cmocka_unit_test(so_they_do_for_random_fluxes),
        cmocka_unit_test(entries_are_in_lowest_terms_and_factored_where_that_is_shorter),
        cmocka_unit_test(a_kernel_that_needs_square_cells_is_given_for_them),
        cmocka_unit_test(schemes_that_are_not_exact_are_refused),
    };
    return RUN_TESTS(tests);
}
