/* Schemes typed as equations, against textbook formulas, their symbols and plain loops. */
#include "support/schemes.h"

#define ADVECTION "variables: [u]\nparameters: {a: 1}\njacobians: {x: a}\n"
#define ACOUSTICS                                                                                  \
    "variables: [u, v, p]\njacobians: {x: [[0,0,1],[0,0,0],[1,0,0]], y: "                          \
    "[[0,0,0],[0,0,1],[0,1,0]]}\n"

static const fsym_scheme *named(const char *source, const char *name, const char *cfl)
{
    return build_scheme(
        system_of(source),
        (fsym_method_spec){.method = name, .flux = "upwind", .cfl = &(fsym_real){.text = cfl}});
}

/* `lines` follow "equations:", each after a dash. */
static const fsym_scheme *typed(const char *system, const char *keys, const char *lines)
{
    const fsym_scheme *scheme =
        named(text_of("%sschemes:\n s:\n  %s\n  equations:\n%s", system, keys, lines), "s", "2/5");
    assert_true(fsym_is_consistent(scheme, NULL));
    return scheme;
}

static void assert_same_symbol(const fsym_scheme *a, const fsym_scheme *b)
{
    assert_int_equal(size_of(a), size_of(b));
    const double complex *first = symbol_of(a, REALS(1.1, 0.7)),
                         *second = symbol_of(b, REALS(1.1, 0.7));
    for (int at = 0; at < size_of(a) * size_of(a); at++)
        assert_near(cabs(first[at] - second[at]), 0, 1e-13);
    assert_int_equal(verdict_of(a).kernel_dim, verdict_of(b).kernel_dim);
    assert_int_equal(verdict_of(a).dof_order, verdict_of(b).dof_order);
}

TEST(the_classical_schemes_have_their_known_verdicts)
{
    static const char *const cases[][3] = {{"shallow-water-grids", "a-grid", "1/2"},
                                           {"shallow-water-grids", "c-grid", "1/2"},
                                           {"acoustics-equations", "yee", "1/2"},
                                           {"acoustics-equations", "lax-wendroff", "0/0"},
                                           {"acoustics-equations", "rotated-richtmyer", "1/2"}};
    for (int i = 0; i < FSYM_COUNT(cases); i++) {
        assert_verdicts(cases[i][0], (fsym_method_spec){.method = cases[i][1]}, cases[i][2]);
        assert_int_equal(size_of(named(cases[i][0], cases[i][1], "1/10")), 3);
    }
    for (int i = 0; i < 3; i++) {
        const char *source = (const char *[]){"shallow-water-grids", "acoustics-equations",
                                              "advection-equations"}[i];
        fsym_names names = fsym_system_describe(system_of(source))->schemes;
        for (int s = 0; s < names.count; s++)
            assert_true(fsym_is_consistent(named(source, names.names[s], "1/10"), NULL));
    }
}

/* Arakawa and Lamb (1977), with f = c = dx = dy = 1. */
TEST(the_arakawa_grids_have_their_dispersion_relations)
{
    double sx = sin(0.55), sy = sin(0.35), cx = cos(0.55), cy = cos(0.35);
    double squares[] = {1 + pow(sin(1.1), 2) + pow(sin(0.7), 2),
                        1 + 4 * (sx * sx * cy * cy + sy * sy * cx * cx),
                        pow(cx * cy, 2) + 4 * (sx * sx + sy * sy),
                        pow(cx * cy, 2) + pow(sin(1.1) * cy, 2) + pow(sin(0.7) * cx, 2)};
    assert_near(sqrt(squares[2]), 1.48474419, 1e-8);
    for (int i = 0; i < 4; i++)
        assert_among_modes(
            named("shallow-water-grids", text_of("%c-grid", 'a' + i), "1"), REALS(1.1, 0.7),
            (double complex[]){0, I * sqrt(squares[i]), -I * sqrt(squares[i])}, 3, 1e-13);
}

TEST(mass_matrices_and_compact_derivatives_are_divided_out)
{
    double complex pade = 3 * I * sin(1.1) / (2 + cos(1.1));
    assert_among_modes(named("advection-equations", "pade", "1"), REALS(1.1, 0), &pade, 1, 1e-14);
    assert_among_modes(named("advection-equations", "linear-elements", "1"), REALS(1.1, 0), &pade,
                       1, 1e-14);
    const fsym_scheme *box =
        typed(ADVECTION, "", "  - ddt(u[i] + u[i+1])/2 + a*(u[i+1] - u[i])/dx = 0\n");
    assert_among_modes(box, REALS(1.1, 0), (double complex[]){2 * I * tan(0.55)}, 1, 1e-14);
    assert_true(isnan(modes_of(box, REALS(M_PI, 0))->value.re));
    assert_fails(fsym_symbol_at(box, REALS(M_PI, 0), zeros(1, sizeof(fsym_complex)), &error),
                 FSYM_BAD_INPUT, "singular");
}

TEST(order_sides_factors_and_shifts_do_not_matter)
{
    const fsym_scheme *yee = named("acoustics-equations", "yee", "2/5");
    assert_same_symbol(
        yee,
        typed(ACOUSTICS, "",
              "  - (u[n-1/2,i+3/2,j] - u[n-1/2,i+1/2,j])/dx + (v[n-1/2,i+1,j+1/2] - "
              "v[n-1/2,i+1,j-1/2])/dy = (p[n-1,i+1,j] - p[n,i+1,j])/dt\n"
              "  - 3*dt*(p[n+1,i,j] - p[n+1,i,j-1]) = -3*dy*(v[n+3/2,i,j-1/2] - v[n+1/2,i,j-1/2])\n"
              "  - 0 = (u[n+1/2,i+1/2,j] - u[n-1/2,i+1/2,j])/dt + (p[n,i+1,j] - p[n,i,j])/dx\n"));
    assert_same_symbol(named("acoustics", "compact4", "1"),
                       typed(ACOUSTICS, "",
                             "  - -Jx*X[i,j] - Jy*Y[i,j] = ddt(q[i,j])\n"
                             "  - 3*(q[i,j+2] - q[i,j]) = dy*(Y[i,j] + 4*Y[i,j+1] + Y[i,j+2])\n"
                             "  - X[i-1,j] + 4*X[i,j] + X[i+1,j] = 3/dx*(q[i+1,j] - q[i-1,j])\n"));
}

TEST(a_predictor_may_bear_the_name_of_its_variable)
{
    assert_same_symbol(
        named("advection-equations", "lax-wendroff", "2/5"),
        typed(ADVECTION, "",
              "  - u[n+1/2,i+1/2] = (u[n,i] + u[n,i+1])/2 - a*dt/(2*dx)*(u[n,i+1] - u[n,i])\n"
              "  - u[n+1,i] = u[n,i] - a*dt/dx*(u[n+1/2,i+1/2] - u[n+1/2,i-1/2])\n"));
}

TEST(coefficients_may_divide_by_sums)
{
    const fsym_system *system = system_of(
        "variables: [u]\njacobians: {x: 0, y: 0}\nschemes:\n s:\n  let: {h: dx*dy/(dx + dy)}\n  "
        "equations:\n"
        "  - ddt(u[i,j]) = (u[i+1,j] - u[i,j])/(dx + 2*dy) + h*u[i,j] + u[i,j]/(1 + h)\n");
    const fsym_scheme *scheme =
        build_scheme(system, (fsym_method_spec){.method = "s", .spacing = REALS(2, 3)});
    double complex expected = -((cexp(1.1 * I) - 1) / 8 + 1.2 + 1 / 2.2);
    assert_near(cabs(symbol_of(scheme, REALS(1.1, 0.7))[0] - expected), 0, 1e-14);
}

TEST(dg_as_equations_is_dg)
{
    const fsym_scheme *scheme = named(
        ACOUSTICS
        "schemes:\n s:\n  dofs: {a: [average, average], b: [0, 0], c: [0, 0], d: [0, 0]}\n"
        "  let: {Px: (Jx + Dx)/2, Mx: (Jx - Dx)/2, Py: (Jy + Dy)/2, My: (Jy - Dy)/2}\n  "
        "equations:\n"
        "  - F[i+1/2,j] = Px*(q_a[i,j] + q_c[i,j]) + Mx*(q_a[i+1,j] - q_c[i+1,j])\n"
        "  - f[i+1/2,j] = Px*(q_b[i,j] + q_d[i,j]) + Mx*(q_b[i+1,j] - q_d[i+1,j])\n"
        "  - G[i,j+1/2] = Py*(q_a[i,j] + q_b[i,j]) + My*(q_a[i,j+1] - q_b[i,j+1])\n"
        "  - g[i,j+1/2] = Py*(q_c[i,j] + q_d[i,j]) + My*(q_c[i,j+1] - q_d[i,j+1])\n"
        "  - ddt(q_a[i,j]) + (F[i+1/2,j] - F[i-1/2,j])/dx + (G[i,j+1/2] - G[i,j-1/2])/dy = 0\n"
        "  - ddt(q_b[i,j]) + (f[i+1/2,j] - f[i-1/2,j])/dx + 3*(G[i,j+1/2] + G[i,j-1/2] - "
        "2*Jy*q_a[i,j])/dy = 0\n"
        "  - ddt(q_c[i,j]) + 3*(F[i+1/2,j] + F[i-1/2,j] - 2*Jx*q_a[i,j])/dx + (g[i,j+1/2] - "
        "g[i,j-1/2])/dy = 0\n"
        "  - ddt(q_d[i,j]) + 3*(f[i+1/2,j] + f[i-1/2,j] - 2*Jx*q_b[i,j])/dx + 3*(g[i,j+1/2] + "
        "g[i,j-1/2] - 2*Jy*q_c[i,j])/dy = 0\n",
        "s", "1");
    /* A file cannot name moments, so its DOFs are those of DG up to their norms. */
    static const double norms[] = {1, 3, 3, 9};
    const double complex *own = symbol_of(scheme, REALS(1.1, 0.7));
    const double complex *modal = symbol_of(dg("acoustics", "upwind", 1), REALS(1.1, 0.7));
    for (int at = 0; at < 144; at++)
        assert_near(cabs(own[at] * sqrt(norms[at % 4] / norms[at / 12 % 4]) - modal[at]), 0, 1e-13);
    assert_int_equal(verdict_of(scheme).kernel_dim, 1);
    assert_same_symbol(dg("acoustics", "lowmach", 0),
                       build_scheme(system_of("acoustics"),
                                    (fsym_method_spec){.method = "fv1", .flux = "lowmach"}));
}

/* The point updates take the derivatives of each cell's biparabolic reconstruction, whose centre
 * value is C. */
TEST(active_flux_as_equations_is_its_symbol)
{
    assert_same_symbol(
        named("acoustics-schemes", "active-flux", "1"),
        typed(ACOUSTICS,
              "dofs: {mean: [average, average], e: [1/2, 0], n: [0, 1/2], c: [1/2, 1/2]}\n"
              "  let: {Px: (Jx + abs(Jx))/2, Mx: Jx - Px, Py: (Jy + abs(Jy))/2, My: Jy - Py}",
              "  - F[i+1/2,j] = Jx*(q_c[i,j] + 4*q_e[i,j] + q_c[i,j-1])/6\n"
              "  - G[i,j+1/2] = Jy*(q_c[i,j] + 4*q_n[i,j] + q_c[i-1,j])/6\n"
              "  - 16*C[i,j] = 36*q_mean[i,j] - 4*(q_e[i,j] + q_e[i-1,j] + q_n[i,j] + q_n[i,j-1]) "
              "- q_c[i,j] - q_c[i-1,j] - q_c[i,j-1] - q_c[i-1,j-1]\n"
              "  - ddt(q_mean[i,j]) + (F[i+1/2,j] - F[i-1/2,j])/dx + (G[i,j+1/2] - G[i,j-1/2])/dy "
              "= 0\n"
              "  - ddt(q_e[i,j]) + Px*(3*q_e[i,j] - 4*C[i,j] + q_e[i-1,j])/dx - Mx*(3*q_e[i,j] - "
              "4*C[i+1,j] + q_e[i+1,j])/dx + Jy*(q_c[i,j] - q_c[i,j-1])/dy = 0\n"
              "  - ddt(q_n[i,j]) + Py*(3*q_n[i,j] - 4*C[i,j] + q_n[i,j-1])/dy - My*(3*q_n[i,j] - "
              "4*C[i,j+1] + q_n[i,j+1])/dy + Jx*(q_c[i,j] - q_c[i-1,j])/dx = 0\n"
              "  - ddt(q_c[i,j]) + Px*(3*q_c[i,j] - 4*q_n[i,j] + q_c[i-1,j])/dx - Mx*(3*q_c[i,j] - "
              "4*q_n[i+1,j] + q_c[i+1,j])/dx"
              " + Py*(3*q_c[i,j] - 4*q_e[i,j] + q_c[i,j-1])/dy - My*(3*q_c[i,j] - 4*q_e[i,j+1] + "
              "q_c[i,j+1])/dy = 0\n"));
}

TEST(random_stencils_agree_with_their_terms)
{
    uint64_t seed = 12;
    for (int trial = 0; trial < 12; trial++) {
        const char *matrix = "", *lines = "";
        for (int row = 0; row < 3; row++) {
            matrix = text_of("%s%s[", matrix, row ? ", " : "");
            lines = text_of("%s  - 0 = ddt(%c[i,j])", lines, "uvp"[row]);
            for (int col = 0; col < 3; col++) {
                /* Every other scheme has no velocity in its velocity equations, and so a kernel. */
                int weight = trial % 2 && row < 2 && col < 2 ? 0 : random_between(&seed, -4, 4);
                int x = random_between(&seed, -2, 2), y = random_between(&seed, -2, 2);
                matrix = text_of("%s%s%d*(tx^(%d)*ty^(%d) - 1)/dy", matrix, col ? ", " : "", weight,
                                 x, y);
                lines = text_of("%s + (%d)*(%c[i%+d,j%+d] - %c[i,j])/dy", lines, weight, "uvp"[col],
                                x, y, "uvp"[col]);
            }
            matrix = text_of("%s]", matrix);
            lines = text_of("%s\n", lines);
        }
        const char *file = text_of(
            ACOUSTICS
            "schemes:\n t: {dofs: {c: [0, 0]}, terms: [{system: [%s]}]}\n e:\n  equations:\n%s",
            matrix, lines);
        assert_same_symbol(named(file, "t", "1"), named(file, "e", "1"));
    }
}

enum { CELLS = 12, STEPS = 7 };

static double complex at_cell(const double complex *values, int i)
{
    return values[(i + CELLS) % CELLS];
}

/* A mode of the scheme, put on a periodic grid, must come back times its factor in every step. */
TEST(plain_loops_confirm_the_amplification_factors)
{
    const double cfl = 0.4, theta = 2 * M_PI * 5 / CELLS;
    const fsym_scheme *schemes[] = {named("advection-equations", "lax-wendroff", "2/5"),
                                    named("advection-equations", "leapfrog", "2/5"),
                                    typed(ADVECTION, "",
                                          "  - R[n,i] = -a*(u[n,i] - u[n,i-1])/dx\n  - u[n+1,i] = "
                                          "u[n,i] + dt*(3*R[n,i] - R[n-1,i])/2\n")};
    for (int which = 0; which < 3; which++)
        for (int mode = 0; mode < (which ? 2 : 1); mode++) {
            fsym_complex rate = modes_of(schemes[which], REALS(theta, 0))[mode].value;
            double complex factor = cexp(-cfl * fsym_complex_of(rate.re, rate.im)),
                           u[STEPS + 2][CELLS];
            for (int i = 0; i < CELLS; i++) {
                u[1][i] = cexp(I * theta * i);
                u[0][i] = u[1][i] / factor;
            }
            for (int n = 1; n <= STEPS; n++)
                for (int i = 0; i < CELLS; i++) {
                    double complex left = at_cell(u[n], i - 1), right = at_cell(u[n], i + 1),
                                   own = u[n][i];
                    u[n + 1][i] = which == 0 ? own - cfl / 2 * (right - left) +
                                                   cfl * cfl / 2 * (right - 2 * own + left)
                                  : which == 1
                                      ? u[n - 1][i] - cfl * (right - left)
                                      : own - cfl *
                                                  (3 * (own - left) -
                                                   (u[n - 1][i] - at_cell(u[n - 1], i - 1))) /
                                                  2;
                }
            assert_near(cabs(u[STEPS + 1][3] - cpow(factor, STEPS) * u[1][3]), 0, 1e-11);
        }
}

TEST(staggered_and_implicit_steps_have_their_textbook_frequencies)
{
    double yee = 2 * asin(0.4 * hypot(sin(0.55), sin(0.35))) / 0.4,
           implicit = 2 * atan(0.2 * sin(1.1)) / 0.4;
    assert_among_modes(named("acoustics-equations", "yee", "2/5"), REALS(1.1, 0.7),
                       (double complex[]){0, I * yee, -I * yee}, 3, 1e-13);
    assert_among_modes(named("advection-equations", "crank-nicolson", "2/5"), REALS(1.1, 0),
                       (double complex[]){I * implicit}, 1, 1e-13);
    const fsym_mode *leapfrog =
        modes_of(named("advection-equations", "leapfrog", "2/5"), REALS(0.3, 0));
    assert_near(leapfrog[leapfrog[0].branch != 0].value.im, asin(0.4 * sin(0.3)) / 0.4, 1e-13);
}

/* Every method must tend to the PDE's eigenvalue i a.k + k.V k at its order. */
TEST(built_in_methods_converge_with_viscosity_in_three_dimensions)
{
    static const char *const names[] = {"fv1", "fv3", "fv5", "central2", "central4", "compact4"};
    static const double k[] = {0.7, -0.5, 0.9}, aspect[] = {1, 2, 1.5};
    const fsym_system *system =
        system_of("variables: [F]\njacobians: {x: 1, y: -2, z: 3}\n"
                  "viscosity: {xx: 1, yy: 2, zz: 3, xy: 1/2, xz: 1/3, yz: 1/4}");
    double complex exact = I * (k[0] - 2 * k[1] + 3 * k[2]) + k[0] * k[0] + 2 * k[1] * k[1] +
                           3 * k[2] * k[2] + k[0] * k[1] / 2 + k[0] * k[2] / 3 + k[1] * k[2] / 4;
    for (int i = 0; i < FSYM_COUNT(names); i++) {
        double errors[2];
        for (int halved = 0; halved < 2; halved++) {
            fsym_real spacing[3] = {{0}}, theta[3] = {{0}};
            for (int axis = 0; axis < 3; axis++) {
                spacing[axis].value = aspect[axis] / (32 << halved);
                theta[axis].value = k[axis] * spacing[axis].value;
            }
            const fsym_scheme *scheme = build_scheme(
                system,
                (fsym_method_spec){.method = names[i], .flux = "upwind", .spacing = spacing});
            assert_true(fsym_is_consistent(scheme, NULL));
            errors[halved] = cabs(symbol_of(scheme, theta)[0] - exact);
        }
        assert_near(log2(errors[0] / errors[1]), names[i][strlen(names[i]) - 1] - '0', 0.05);
    }
    fsym_scheme *refused;
    assert_fails(
        fsym_scheme_create(system, &(fsym_scheme_spec){.flux = "upwind"}, &refused, &error),
        FSYM_BAD_INPUT, "viscosity");
}

TEST(bulk_viscosity_keeps_the_vortex_and_shear_viscosity_does_not)
{
    const char *file = ACOUSTICS "viscosity: {xx: [[1,0,0],[0,0,0],[0,0,0]], xy: "
                                 "[[0,1,0],[1,0,0],[0,0,0]], yy: [[0,0,0],[0,1,0],[0,0,0]]}";
    const char *shear = ACOUSTICS "viscosity: {xx: [[1,0,0],[0,1,0],[0,0,0]]}";
    assert_int_equal(verdict_of(named(file, "central2", "1")).pde_kernel_dim, 1);
    assert_int_equal(verdict_of(named(shear, "central2", "1")).pde_kernel_dim, 0);
}

/* Its truncation error is nu (dt/dx)^2 u_tt, which does not fall at a fixed CFL number. */
TEST(du_fort_frankel_is_inconsistent_at_a_fixed_cfl_number)
{
    const char *system = "variables: [u]\njacobians: {x: 1}\nviscosity: {xx: 1/10}\n";
    const char *left = "   - (u[n+1,i] - u[n-1,i])/(2*dt) + (u[n,i+1] - u[n,i-1])/(2*dx) =";
    typed(system, "", text_of("%s (u[n-1,i+1] - 2*u[n-1,i] + u[n-1,i-1])/(10*dx^2)", left));
    const char *text = text_of("%sschemes:\n s:\n  equations:\n%s %s", system, left,
                               "(u[n,i+1] - u[n+1,i] - u[n-1,i] + u[n,i-1])/(10*dx^2)");
    fsym_error reason;
    assert_false(fsym_is_consistent(named(text, "s", "2/5"), &reason));
    assert_contains(reason.message, "dt in proportion to dx");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_classical_schemes_have_their_known_verdicts),
        cmocka_unit_test(the_arakawa_grids_have_their_dispersion_relations),
        cmocka_unit_test(mass_matrices_and_compact_derivatives_are_divided_out),
        cmocka_unit_test(order_sides_factors_and_shifts_do_not_matter),
        cmocka_unit_test(a_predictor_may_bear_the_name_of_its_variable),
        cmocka_unit_test(coefficients_may_divide_by_sums),
        cmocka_unit_test(dg_as_equations_is_dg),
        cmocka_unit_test(active_flux_as_equations_is_its_symbol),
        cmocka_unit_test(random_stencils_agree_with_their_terms),
        cmocka_unit_test(plain_loops_confirm_the_amplification_factors),
        cmocka_unit_test(staggered_and_implicit_steps_have_their_textbook_frequencies),
        cmocka_unit_test(built_in_methods_converge_with_viscosity_in_three_dimensions),
        cmocka_unit_test(bulk_viscosity_keeps_the_vortex_and_shear_viscosity_does_not),
        cmocka_unit_test(du_fort_frankel_is_inconsistent_at_a_fixed_cfl_number),
    };
    return RUN_TESTS(tests);
}
