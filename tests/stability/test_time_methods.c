/* Time integrators: orders, stability regions and files. */
#include "base/round_down.h"
#include "methods.h"
#include "model/region.h"

/* Intervals are rounded down to 7 digits. */
static void check_interval(double found, double exact)
{
    require(found == exact || (found <= exact * (1 + 1e-15) && found > exact * (1 - 1.1e-6)),
            "%.17g is not %.17g, rounded down", found, exact);
}

static fsym_time_method_info info_of(const char *source)
{
    fsym_time_method *method = method_of(source);
    fsym_time_method_info info = *fsym_time_method_describe(method);
    info.name = text_of("%s", info.name);
    fsym_time_method_free(method);
    return info;
}

static void check_method(const char *source, int stages, int order, double real, double imaginary)
{
    fsym_time_method_info info = info_of(source);
    require(info.stages == stages && info.order == order, "%s has %d stages and order %d", source,
            info.stages, info.order);
    check_interval(info.real_interval, real);
    check_interval(info.imaginary_interval, imaginary);
}

/* Where there is no closed form, the interval is a root of the polynomial by mpmath. */
TEST(built_in_methods_have_their_orders_and_intervals)
{
    const struct {
        const char *name;
        int stages, order;
        double real, imaginary;
    } methods[] = {
        {"ab2", 1, 2, 1, 0},
        {"ab3", 1, 3, 6.0 / 11, 12 * sqrt(11) / 55},
        {"backward-euler", 1, 1, INFINITY, INFINITY},
        {"bdf2", 1, 2, INFINITY, INFINITY},
        {"crank-nicolson", 1, 2, INFINITY, INFINITY},
        {"dopri5", 6, 5, 3.30656789263, 0.997189008633},
        {"leapfrog", 1, 2, 0, 1},
        {"lsrk54", 5, 4, 4.65675706628, 3.34071798638},
        {"rk1", 1, 1, 2, 0},
        {"rk2", 2, 2, 2, 0},
        {"rk3", 3, 3, 2.51274532662, sqrt(3)},
        {"rk4", 4, 4, 2.78529356341, sqrt(8)},
        {"ssprk104", 10, 4, 13.9170474646, 4.92145307073},
        {"ssprk43", 4, 3, 5.14948614777, 2.15617964017},
        {"ssprk54", 5, 4, 5.33147264042, 3.27835559764},
    };
    for (int i = 0; i < FSYM_COUNT(methods); i++) {
        assert_string_equal(fsym_time_method_builtin(i), methods[i].name);
        check_method(methods[i].name, methods[i].stages, methods[i].order, methods[i].real,
                     methods[i].imaginary);
    }
    assert_null(fsym_time_method_builtin(FSYM_COUNT(methods)));
}

TEST(usual_names_work_in_any_case)
{
    const char *names[][2] = {{"Euler", "rk1"},   {"HEUN", "rk2"},   {"ssprk22", "rk2"},
                              {"SSPRK33", "rk3"}, {"ssprk3", "rk3"}, {"DoPri5", "dopri5"}};
    for (int i = 0; i < FSYM_COUNT(names); i++)
        assert_string_equal(info_of(names[i][0]).name, names[i][1]);
    fsym_time_method *method;
    assert_fails(fsym_time_method_open("ssprk45", &method, &error), FSYM_BAD_INPUT, "ssprk54");
}

TEST(the_nonlinear_order_needs_every_tree)
{
    fsym_time_method_info nested =
        info_of("a: [[1/5], [0, 1/4], [0, 0, 1/3], [0, 0, 0, 1/2]]\nb: [0, 0, 0, 0, 1]");
    assert_int_equal(nested.linear_order, 5);
    assert_int_equal(nested.order, 2);
    check_method("let: {r: sqrt(15)}\nb: [5/18, 4/9, 5/18]\na:\n"
                 "- [5/36, 2/9 - r/15, 5/36 - r/30]\n- [5/36 + r/24, 2/9, 5/36 - r/24]\n"
                 "- [5/36 + r/30, 2/9 + r/15, 5/36]",
                 3, 6, INFINITY, INFINITY);
}

TEST(multistep_methods_have_their_textbook_regions)
{
    check_method("alpha: [1, -1]\nbeta: [5/12, 8/12, -1/12]", 1, 3, 6, 0);
    check_method("alpha: [11/6, -3, 3/2, -1/3]\nbeta: [1]", 1, 3, INFINITY, 0);
    check_method("alpha: [1, 0, -1]\nbeta: [1/3, 4/3, 1/3]", 1, 4, 0, sqrt(3));
    check_method("alpha: [1, 0, -1]\nbeta: [0, 7/3, -2/3, 1/3]", 1, 3, 0, 0);
    check_method("alpha: [1, -1]\nbeta: [0, 55/24, -59/24, 37/24, -9/24]", 1, 4, 0.3,
                 52 / (15 * sqrt(65)));
}

/* T_s(1 + z / s^2) touches the boundary s - 1 times on its way to 2 s^2. */
TEST(many_stages_lose_no_digits)
{
    for (int stages = 5; stages <= 25; stages += 10) {
        const char *names = "p0: 1", *list = "p0";
        for (int k = 1; k <= stages; k++) {
            names = text_of("%s, p%d: p%d*%d/%d", names, k, k - 1,
                            stages * stages - (k - 1) * (k - 1), stages * stages * k * (2 * k - 1));
            list = text_of("%s, p%d", list, k);
        }
        check_method(text_of("let: {%s}\npolynomial: [%s]", names, list), stages, 1,
                     2.0 * stages * stages, 0);
    }
}

static const char *printed(const char *key, const double *values, int count, int digits)
{
    const char *text = "";
    for (int i = 0; i < count; i++)
        text = text_of("%s%s%.*g", text, i ? ", " : "", digits, values[i]);
    return text_of("%s [%s]\n", key, text);
}

TEST(a_rounded_method_behaves_as_the_one_it_stands_for)
{
    for (int digits = 6; digits <= 16; digits++) {
        for (int i = 0; fsym_time_method_builtin(i); i++) {
            fsym_time_method *method = method_of(fsym_time_method_builtin(i));
            int stages = method->info.stages;
            const char *text =
                method->a ? text_of("%sa:\n", printed("b:", method->b, stages, digits)) : NULL;
            for (int row = 0; text && row < stages; row++)
                text =
                    text_of("%s%s", text, printed("-", method->a + row * stages, stages, digits));
            fsym_time_method_info info = text ? info_of(text) : method->info;
            assert_int_equal(info.order, method->info.order);
            if (isfinite(info.imaginary_interval))
                assert_relative(info.imaginary_interval, method->info.imaginary_interval,
                                1e-6 + pow(10, 4 - digits));
            fsym_time_method_free(method);
        }
        double root = sqrt(3) / 6;
        check_method(text_of("b: [0.5, 0.5]\na:\n%s%s",
                             printed("-", (double[]){0.25, 0.25 - root}, 2, digits),
                             printed("-", (double[]){0.25 + root, 0.25}, 2, digits)),
                     2, 4, INFINITY, INFINITY);
        check_method(printed("polynomial:", (double[]){1, 1, 0.5, 1.0 / 6}, 4, digits), 3, 3,
                     2.51274532662, sqrt(3));
        fsym_time_method_info adams = info_of(printed(
            "alpha: [1, -1]\nbeta:", (double[]){0, 23.0 / 12, -16.0 / 12, 5.0 / 12}, 4, digits));
        assert_int_equal(adams.order, 3);
        assert_near(adams.imaginary_interval, 12 * sqrt(11) / 55, 1e-5);
    }
    check_method("a: [[0.499]]\nb: [1]", 1, 1, 1000, 0);
}

TEST(faulty_methods_are_named_as_such)
{
    const char *cases[][2] = {
        {"a: [[], [1], [1/4]]\nb: [1/6, 1/6, 2/3]", "1:14: the tableau is ragged"},
        {"a: [[], [1]]\nb: [1/6, 1/6, 2/3]", "ragged"},
        {"a: [[1/4], [1/2]]\nb: [1/2, 1/2]", "ragged"},
        {"a: [[], [1, 0, 0]]\nb: [1/2, 1/2]", "ragged"},
        {"a: [[], [1]]\nb: [1/2, 1/3]", "inconsistent: the weights 'b' add up to 0.83"},
        {"a: [[], [1]]\nb: [0, 0]", "inconsistent"},
        {"a: [[], [1]]\nb: [1/2, 1/2]\nc: [0, 1/2]", "stage 2 adds up to 1"},
        {"polynomial: [1, 2, 1]", "inconsistent"},
        {"polynomial: [1]", "inconsistent"},
        {"alpha: [1, -1/2]\nbeta: [0, 1]", "'alpha' adds up to 0.5"},
        {"alpha: [1, 0, -1]\nbeta: [0, 1, 0]", "'beta' adds up to 1, but 'alpha' asks for 2"},
        {"alpha: [1, 4, -5]\nbeta: [0, 4, 2]", "not zero-stable"},
        {"alpha: [1, -2, 1]\nbeta: [0, 1, -1]", "not zero-stable"},
        {"alpha: [1, 1, -1, -1]\nbeta: [0, 4]", "not zero-stable"},
        {"alpha: [0, 1, -1]\nbeta: [1]", "cannot be 0"},
        {"alpha: [1, -1]", "'beta' is missing"},
        {"b: [1]", "'a' is missing"},
        {"b: [1]\npolynomial: [1, 1]", "just one of"},
        {"polynomial: [1, 1, x]", "1:20"},
    };
    for (int i = 0; i < FSYM_COUNT(cases); i++) {
        fsym_time_method *method;
        assert_fails(fsym_time_method_parse(cases[i][0], strlen(cases[i][0]), "f", &method, &error),
                     FSYM_BAD_INPUT, cases[i][1]);
        assert_null(method);
    }
}

TEST(rays_leave_random_regions_where_brute_force_does)
{
    uint64_t seed = 13;
    for (int trial = 0; trial < 160; trial++) {
        plain_method plain = random_method(&seed, trial);
        fsym_time_method *method = method_of(plain.text);
        fsym_region region;
        double growth = trial % 3 ? 0 : 0.01;
        assert_ok(fsym_region_init(&region, method, growth, &error));
        for (int ray = 0; ray < 8; ray++) {
            double angle = ray ? (2 * random_uniform(&seed) - 1) * (growth > 0 ? 1.7 : 1.55) : 0;
            double complex u = -cexp(I * angle);
            double found = fsym_region_reach(&region, u, INFINITY),
                   expected = plain_exit(&plain, u, 1 + growth, 1e-4, 1e3);
            require(fmin(found, expected) > 1e3 || fabs(found / expected - 1) < 1e-8,
                    "%s\nat %g: %.12g, not %.12g", plain.text, angle, found, expected);
        }
        fsym_time_method_free(method);
    }
}

/* For rk2, |R|^2 = 1 + 2 c r + r^4 / 4 + ..., with c the real part of the direction. */
TEST(the_least_damping_keeps_its_effect)
{
    fsym_time_method *methods[] = {method_of("rk2"), method_of("ab2")};
    const double growth_rates[] = {1.0 / 4, 1.0 / 2};
    for (int i = 0; i < 2; i++) {
        fsym_region region;
        assert_ok(fsym_region_init(&region, methods[i], 0, &error));
        assert_relative(fsym_region_reach(&region, -1e-30 + I, INFINITY),
                        cbrt(2e-30 / growth_rates[i]), 1e-8);
        fsym_time_method_free(methods[i]);
    }
}

TEST(factors_and_boundaries_have_their_closed_forms)
{
    fsym_time_method *leapfrog = method_of("leapfrog"), *euler = method_of("rk1");
    fsym_complex found[FSYM_MAX_STAGES];
    assert_ok(fsym_time_method_factors(leapfrog, (fsym_complex){0, 0.6}, found, &error));
    assert_near(found[0].re, 0.8, 1e-14);
    assert_near(found[1].re, -0.8, 1e-14);
    int count;
    assert_ok(fsym_time_method_boundary(euler, 1, found, &count, &error));
    assert_int_equal(count, 1);
    assert_near(hypot(found[0].re + 1 - cos(1), found[0].im - sin(1)), 0, 1e-14);
    fsym_time_method_free(leapfrog);
    fsym_time_method_free(euler);
}

TEST(limits_are_rounded_down)
{
    assert_true(fsym_round_down(0.20975357, 4) == 0.2097);
    assert_true(fsym_round_down(0.3, 4) == 0.3);
    assert_true(fsym_round_down(nextafter(1, 0), 4) == 0.9999);
    assert_true(fsym_round_down(1.23456e-9, 3) == 1.23e-9);
    assert_true(fsym_round_down_limit(1 - 1e-8, 1 + 1e-9) == 1);
    assert_true(fsym_round_down_limit(0.209799, 0.209801) == 0.209799);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(built_in_methods_have_their_orders_and_intervals),
        cmocka_unit_test(usual_names_work_in_any_case),
        cmocka_unit_test(the_nonlinear_order_needs_every_tree),
        cmocka_unit_test(multistep_methods_have_their_textbook_regions),
        cmocka_unit_test(many_stages_lose_no_digits),
        cmocka_unit_test(a_rounded_method_behaves_as_the_one_it_stands_for),
        cmocka_unit_test(faulty_methods_are_named_as_such),
        cmocka_unit_test(rays_leave_random_regions_where_brute_force_does),
        cmocka_unit_test(the_least_damping_keeps_its_effect),
        cmocka_unit_test(factors_and_boundaries_have_their_closed_forms),
        cmocka_unit_test(limits_are_rounded_down),
    };
    return RUN_TESTS(tests);
}
