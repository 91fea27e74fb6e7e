/* Derived fluxes, and systems from arrays. */
#include "support/schemes.h"

typedef struct {
    double entries[9];
} diffusion;

/* In one dimension at K = 0 and theta = pi, E = 2 D. */
static void check_diffusion(const char *variables, const char *jacobian, const char *flux,
                            bool exact, diffusion expected)
{
    const fsym_scheme *scheme =
        dg(text_of("variables: %s\njacobians: {x: %s}", variables, jacobian), flux, 0);
    const double complex *matrix = symbol_of(scheme, REALS(M_PI, 0));
    for (int at = 0; at < size_of(scheme) * size_of(scheme) && at < 9; at++)
        assert_near(cabs(matrix[at] / 2 - expected.entries[at]), 0,
                    1e-15 * fabs(expected.entries[at]));
    assert_int_equal(verdict_of(scheme).exact, exact);
}

TEST(upwind_is_the_absolute_value_of_an_unsymmetric_jacobian)
{
    /* Eigenvalues 3 and -1, so |J| = (J + 3)/2. */
    check_diffusion("[a, b]", "[[1, 4], [1, 1]]", "upwind", true, (diffusion){{2, 2, 0.5, 2}});
    check_diffusion("[a, b]", "[[1, 4], [1, 1]]", "rusanov", true, (diffusion){{3, 0, 0, 3}});
    check_diffusion("[a, b]", "[[-1, 4], [1, -1]]", "rusanov", true, (diffusion){{3, 0, 0, 3}});
    check_diffusion("[a, b]", "[[0, 1], [9e16, 0]]", "upwind", true, (diffusion){{3e8, 0, 0, 3e8}});
}

TEST(repeated_eigenvalues_are_no_obstacle)
{
    /* Eigenvalues 2, 2 and -1, so |J| = (J + 4)/3. */
    check_diffusion("[a, b, c]", "[[2, 0, 3], [0, 2, 6], [0, 0, -1]]", "upwind", true,
                    (diffusion){{2, 0, 1, 0, 2, 2, 0, 0, 1}});
    check_diffusion("[a, b, c]", "[[pi, 0, 0], [0, pi, 0], [0, 0, -1]]", "upwind", true,
                    (diffusion){{M_PI, 0, 0, 0, M_PI, 0, 0, 0, 1}});
}

TEST(irrational_speeds_are_exact_where_they_are_algebraic)
{
    check_diffusion("[a, b]", "[[0, 2], [1, 0]]", "upwind", true,
                    (diffusion){{M_SQRT2, 0, 0, M_SQRT2}});
    check_diffusion("[a, b]", "[[0, 2^pi], [2^pi, 0]]", "upwind", false,
                    (diffusion){{pow(2, M_PI), 0, 0, pow(2, M_PI)}});
    check_diffusion("[a, b]", "[[0, 2], [1, 0]]", "central", true, (diffusion){{0, 0, 0, 0}});
    check_diffusion("[a, b]", "[[-3, 2], [1, -3]]", "upwind", true, (diffusion){{3, -2, -1, 3}});
}

TEST(a_listed_flux_replaces_the_derived_one_of_its_name)
{
    check_diffusion("[a]", "1}\nfluxes: {rusanov: {x: 7}", "rusanov", true, (diffusion){{7}});
}

TEST(arrays_build_the_same_system_as_a_file)
{
    const double c = 1.0 / 3;
    const double jx[] = {0, 0, c, 0, 0, 0, c, 0, 0}, jy[] = {0, 0, 0, 0, 0, c, 0, c, 0},
                 source[] = {0, -1, 0, 1, 0, 0, 0, 0, 0};
    const double dx[] = {0, 0, c, 0, 0, 0, -c, 0, 2 * c}, dy[] = {0, 0, 0, 0, 0, c, 0, -c, 2 * c};
    fsym_system_arrays arrays = {.variables = {3, (const char *[]){"u", "v", "h"}},
                                 .jacobian = {jx, jy},
                                 .source = source,
                                 .flux_count = 1,
                                 .fluxes = &(fsym_flux_arrays){"lowmach", {dx, dy}}};
    fsym_system *system;
    assert_ok(fsym_system_create(&arrays, &system, &error));
    const fsym_system *from_file = system_with("rotating-shallow-water", "c", "1/3");
    for (int flux = 0; flux < 4; flux++) {
        fsym_scheme_spec spec = {.flux = fsym_system_describe(from_file)->fluxes.names[flux],
                                 .degree = 1};
        fsym_scheme *scheme;
        assert_ok(fsym_scheme_create(system, &spec, &scheme, &error));
        assert_memory_equal(symbol_of(scheme, REALS(1, 2)),
                            symbol_of(scheme_of(from_file, spec), REALS(1, 2)),
                            144 * sizeof(fsym_complex));
        assert_true(verdict_of(scheme).exact);
        fsym_scheme_free(scheme);
    }
    fsym_system_free(system);
    arrays.jacobian[1] = source;
    assert_fails(fsym_system_create(&arrays, &system, &error), FSYM_BAD_INPUT,
                 "Jacobian y is not hyperbolic");
    arrays.jacobian[0] = (double[9]){NAN};
    assert_fails(fsym_system_create(&arrays, &system, &error), FSYM_BAD_INPUT, "nan");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(upwind_is_the_absolute_value_of_an_unsymmetric_jacobian),
        cmocka_unit_test(repeated_eigenvalues_are_no_obstacle),
        cmocka_unit_test(irrational_speeds_are_exact_where_they_are_algebraic),
        cmocka_unit_test(a_listed_flux_replaces_the_derived_one_of_its_name),
        cmocka_unit_test(arrays_build_the_same_system_as_a_file),
    };
    return RUN_TESTS(tests);
}
