/* Modified equations: against the textbooks, and against the spectrum. */
#include "base/complex.h"
#include "cases.h"

static fsym_modified_equation *equation_of(const fsym_scheme *scheme, int powers)
{
    fsym_modified_equation *equation;
    assert_ok(fsym_modified_equation_find(scheme, powers, FSYM_SYMPY, &equation, &error));
    return equation;
}

typedef struct {
    int equation, variable, x, y;
    const char *coefficient;
} known_term;

/* The equation must have just these terms. */
static void assert_terms(recipe wanted, int powers, const known_term *known, int count)
{
    static const char *const values[] = {"a",  "1.3", "nu", "0.7", "c",  "1.1",  "f", "0.4",
                                         "dx", "0.3", "dy", "0.5", "dt", "0.11", NULL};
    built made = build(&wanted);
    fsym_modified_equation *equation = equation_of(made.scheme, powers);
    assert_int_equal(equation->count, count);
    for (const known_term *term = known; term < known + count; term++) {
        const char *found = NULL;
        for (const fsym_modified_term *at = equation->terms; at < equation->terms + count; at++)
            if (at->equation == term->equation && at->variable == term->variable &&
                at->derivative[0] == term->x && at->derivative[1] == term->y)
                found = at->coefficient;
        assert_relative(creal(value_for(found, made.scheme, values, NULL)),
                        creal(value_for(term->coefficient, made.scheme, values, NULL)), 1e-13);
    }
    fsym_modified_equation_free(equation);
    discard(made);
}

#define ASSERT_TERMS(wanted, powers, ...)                                                          \
    assert_terms(wanted, powers, (const known_term[]){__VA_ARGS__},                                \
                 sizeof((const known_term[]){__VA_ARGS__}) / sizeof(known_term))

static recipe classic(const char *name)
{
    return (recipe){"advection-equations", .method = {.method = name}, .free = {"a"}};
}

/* Warming and Hyett, J. Comput. Phys. 14 (1974); LeVeque, Finite Difference Methods, 10.9. */
TEST(the_textbook_equations_come_out)
{
    ASSERT_TERMS(classic("lax-wendroff"), 2, {0, 0, 3, 0, "-a*dx**2/6*(1 - (a*dt/dx)**2)"},
                 {0, 0, 4, 0, "-a*dx**3/8*(a*dt/dx)*(1 - (a*dt/dx)**2)"});
    ASSERT_TERMS(classic("leapfrog"), 2, {0, 0, 3, 0, "-a*dx**2/6*(1 - (a*dt/dx)**2)"},
                 {0, 0, 5, 0, "-a*dx**4/120*(9*(a*dt/dx)**4 - 10*(a*dt/dx)**2 + 1)"});
    ASSERT_TERMS(classic("crank-nicolson"), 1, {0, 0, 3, 0, "-a*dx**2/6 - a**3*dt**2/12"});
    ASSERT_TERMS(classic("pade"), 1, {0, 0, 5, 0, "a*dx**4/180"});
    ASSERT_TERMS(classic("upwind3"), 1, {0, 0, 4, 0, "-a*dx**3/12"});
    recipe viscous = classic("ftcs");
    viscous.free[1] = "nu";
    ASSERT_TERMS(viscous, 1, {0, 0, 2, 0, "nu - a**2*dt/2"}, {0, 0, 3, 0, "a*nu*dt"},
                 {0, 0, 4, 0, "-(nu**2)*dt/2"});
}

/* A difference over one cell is d/dx + dx^2/24 d^3/dx^3, and a mean of two is 1 + dx^2/8 d^2/dx^2.
 * The same goes for Yee's step, where q_ttt follows from the PDE. */
TEST(staggered_unknowns_stand_at_their_own_places)
{
    recipe grid = {"shallow-water-grids", .method = {.method = "c-grid"}, .free = {"c", "f"}};
    ASSERT_TERMS(grid, 1, {0, 1, 2, 0, "f*dx**2/8"}, {0, 1, 0, 2, "f*dy**2/8"},
                 {0, 2, 3, 0, "-c*dx**2/24"}, {1, 0, 2, 0, "-f*dx**2/8"},
                 {1, 0, 0, 2, "-f*dy**2/8"}, {1, 2, 0, 3, "-c*dy**2/24"},
                 {2, 0, 3, 0, "-c*dx**2/24"}, {2, 1, 0, 3, "-c*dy**2/24"});
    recipe yee = {"acoustics-equations", .method = {.method = "yee"}};
    ASSERT_TERMS(yee, 1, {0, 2, 3, 0, "(dt**2 - dx**2)/24"}, {0, 2, 1, 2, "dt**2/24"},
                 {1, 2, 0, 3, "(dt**2 - dy**2)/24"}, {1, 2, 2, 1, "dt**2/24"},
                 {2, 0, 3, 0, "(dt**2 - dx**2)/24"}, {2, 0, 1, 2, "dt**2/24"},
                 {2, 1, 0, 3, "(dt**2 - dy**2)/24"}, {2, 1, 2, 1, "dt**2/24"});
}

static double complex power_of(double complex x, int exponent)
{
    return exponent ? x * power_of(x, exponent - 1) : 1;
}

/* The trace of the right side at a long wave is minus the sum of the physical modes' errors. */
static void check_trace(recipe wanted)
{
    const fsym_real theta[] = {{.value = 0.08}, {.value = -0.05}, {.value = 0.06}};
    built made = build(&wanted);
    const fsym_scheme *stepper = fsym_scheme_one_step(made.scheme);
    const fsym_scheme_info *info = fsym_scheme_describe(stepper);
    fsym_modified_equation *equation = equation_of(made.scheme, 6);
    double complex trace = 0, errors = 0;
    for (int i = 0; i < equation->count; i++) {
        const fsym_modified_term *term = equation->terms + i;
        if (term->equation != term->variable)
            continue;
        double complex value = value_for(term->coefficient, made.scheme, wanted.set, NULL);
        for (int axis = 0; axis < info->dimension && axis < FSYM_MAX_AXES; axis++)
            value *= power_of(I * theta[axis].value / info->spacing[axis], term->derivative[axis]);
        trace += value;
    }
    fsym_mode *modes = zeros(info->size, sizeof *modes);
    assert_ok(fsym_spectrum_at(stepper, theta, modes, &error));
    for (const fsym_mode *mode = modes; mode < modes + info->size; mode++)
        if (mode->branch >= 0)
            errors +=
                fsym_complex_of(mode->value.re - mode->exact.re, mode->value.im - mode->exact.im);
    assert_true(cabs(errors) > 1e-10);
    assert_near(cabs(trace + errors), 0, 1e-6 * cabs(errors) + 1e-14);
    fsym_modified_equation_free(equation);
    discard(made);
}

TEST(six_powers_give_the_spectrum)
{
    const fsym_real *unequal = TEXTS("1/2", "3/4", "1");
    check_trace((recipe){"elasticity", .method = {"fv3", "upwind", .spacing = unequal}});
    check_trace((recipe){"acoustics-3d", .method = {"fv1", "rusanov", .spacing = unequal}});
    check_trace((recipe){"advection", .method = {"compact4", .spacing = unequal}});
    check_trace(
        (recipe){"rotating-shallow-water", .method = {"ader", "upwind", .spacing = unequal}});
    check_trace(
        (recipe){"acoustics-equations", .method = {"rotated-richtmyer", .cfl = NUMBER("0.7")}});
    check_trace((recipe){"advection-equations", .method = {"leapfrog", .cfl = NUMBER("0.7")}});
    check_trace(
        (recipe){"{variables: [q], jacobians: {x: 1, y: 2}, meshes: {hexagon: [[[2/3, 1/3], "
                 "[1/3, 2/3], [-1/3, 1/3], [-2/3, -1/3], [-1/3, -2/3], [1/3, -1/3]]]}}",
                 .method = {"dg", "upwind", .mesh = "hexagon"}});
}

TEST(other_schemes_are_refused)
{
    fsym_modified_equation *equation;
    assert_fails(
        fsym_modified_equation_find(dg("acoustics", "upwind", 1), 2, FSYM_SYMPY, &equation, &error),
        FSYM_BAD_INPUT, "'series'");
    assert_fails(
        fsym_modified_equation_find(dg("acoustics", "upwind", 0), 0, FSYM_SYMPY, &equation, &error),
        FSYM_BAD_INPUT, "take 1 to");
    recipe du_fort_frankel = {
        "{variables: [u], jacobians: {x: 0}, viscosity: {xx: 1}, schemes: {dff: {equations: ["
        "'(u[n+1,i] - u[n-1,i])/(2*dt) = (u[n,i+1] - u[n+1,i] - u[n-1,i] + u[n,i-1])/dx^2']}}}",
        .method = {.method = "dff"}};
    built made = build(&du_fort_frankel);
    assert_fails(fsym_modified_equation_find(made.scheme, 2, FSYM_SYMPY, &equation, &error),
                 FSYM_BAD_INPUT, "higher time derivative");
    discard(made);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_textbook_equations_come_out),
        cmocka_unit_test(staggered_unknowns_stand_at_their_own_places),
        cmocka_unit_test(six_powers_give_the_spectrum),
        cmocka_unit_test(other_schemes_are_refused),
    };
    return RUN_TESTS(tests);
}
