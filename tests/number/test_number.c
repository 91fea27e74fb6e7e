/* Exact arithmetic with roots, pi and free symbols. */
#include "number/numbers.h"

#include "number/spelling.h"

TEST(a_rational_result_says_so)
{
    static const char *const identities[][2] = {
        {"sqrt(2)*sqrt(3) - sqrt(6)", "0"},
        {"sqrt(2)^2", "2"},
        {"sqrt(1.4)*sqrt(35)", "7"},
        {"sqrt(1000003*1000033^2)/sqrt(1000003)", "1000033"},
        {"sqrt(5 + 2*sqrt(6)) - sqrt(2) - sqrt(3)", "0"},
        {"sqrt(3 - 2*sqrt(2)) - sqrt(2)", "-1"},
        {"sqrt(2 + sqrt(2))*sqrt(2 - sqrt(2))/sqrt(2)", "1"},
        {"1/(sqrt(2) + sqrt(3) + sqrt(5)) - (3*sqrt(2) + 2*sqrt(3) - sqrt(30))/12", "0"},
        {"2^(1/3)*4^(1/3)", "2"},
        {"2^(1/6)/sqrt(2)*2^(1/3)", "1"},
        {"(2/3)^(-2/5)*(2/3)^(7/5)", "2/3"},
        {"(2 + sqrt(5))^(1/3) - (sqrt(5) - 2)^(1/3)", "1"},
        /* Ramanujan's. */
        {"(2^(1/3) - 1)^(1/3) - (1/9)^(1/3) + (2/9)^(1/3) - (4/9)^(1/3)", "0"},
        {"3*sqrt(5^(1/3) - 4^(1/3)) - 2^(1/3) - 20^(1/3) + 25^(1/3)", "0"},
        {"(pi^2 - 2)/(pi + sqrt(2)) + sqrt(2) - pi", "0"},
        {"sqrt(4*pi)*sqrt(2*pi)/pi/sqrt(2)", "2"},
        {"abs(1 - sqrt(2)) - sqrt(2)", "-1"},
    };
    for (size_t i = 0; i < sizeof identities / sizeof *identities; i++) {
        const fsym_number *x = number(identities[i][0]);
        require(x->rational && equal(x, number(identities[i][1])), "%s", identities[i][0]);
    }
}

TEST(seeded_sums_of_roots_obey_the_laws_of_a_field)
{
    static const char *const atoms[] = {"sqrt(2)",           "sqrt(5)",  "sqrt(10)",
                                        "sqrt(13)",          "sqrt(26)", "sqrt(1.4)",
                                        "sqrt(2 + sqrt(5))", "pi",       "3/7"};
    uint64_t seed = 14;
    for (int trial = 0; trial < 40; trial++) {
        fsym_number *x[3];
        for (int i = 0; i < 3; i++)
            x[i] = apply(number(atoms[random_between(&seed, 0, 8)]), '+',
                         number(atoms[random_between(&seed, 0, 8)]));
        const fsym_number *left = apply(apply(x[0], '-', x[1]), '/', x[2]);
        assert_true(equal(left, apply(apply(x[0], '/', x[2]), '-', apply(x[1], '/', x[2]))));
        assert_true(equal(apply(apply(x[0], '*', x[0]), '^', number("1/2")), x[0]));
        double plain =
            (fsym_number_double(x[0]) - fsym_number_double(x[1])) / fsym_number_double(x[2]);
        assert_near(fsym_number_double(left), plain, 1e-14);
    }
}

TEST(past_the_limits_a_number_is_a_ball)
{
    const char *eight = "sqrt(2)+sqrt(3)+sqrt(5)+sqrt(7)+sqrt(11)+sqrt(13)+sqrt(17)+sqrt(19)";
    const fsym_number *nine = apply(number(eight), '+', number("sqrt(23)"));
    assert_true(fsym_number_is_exact(number(eight)));
    assert_false(fsym_number_is_exact(nine));
    assert_int_equal(fsym_number_sign(apply(apply(nine, '-', number(eight)), '-', number("23^.5"))),
                     0);
    assert_false(fsym_number_is_exact(number("2^pi")));
    assert_false(fsym_number_is_exact(number("2^0.37")));
    assert_false(fsym_number_is_exact(number("pi^(1/3)")));
    assert_near(fsym_number_double(number("pi^(1/3)")), cbrt(M_PI), 1e-15);
}

TEST(symbols_cancel_and_keep_a_generic_value)
{
    const fsym_number *c = symbol("c", 0, "3"), *u = symbol("u0", 1, "0");
    const fsym_number *squares = apply(apply(c, '*', c), '-', apply(u, '*', u));
    const fsym_number *quotient = apply(squares, '/', apply(u, '+', c));
    assert_true(quotient->symbolic && equal(quotient, apply(c, '-', u)));
    assert_relative(fsym_number_double(c), 3, 1e-3);
    assert_int_not_equal(fsym_number_sign(u), 0);
    assert_int_not_equal(fsym_number_sign(apply(c, '-', number("3"))), 0);
    const fsym_number *root = apply(apply(c, '*', number("sqrt(2)")), '/', c);
    assert_true(!root->symbolic && equal(root, number("sqrt(2)")));
}

TEST(what_depends_on_the_sign_of_a_symbol_is_not_exact)
{
    const fsym_number *c = symbol("c", 0, "3"), *square = apply(c, '*', c), *half = number("1/2");
    fsym_number *size = fsym_numbers_new(&pool, 1);
    fsym_number_abs(size, c);
    const fsym_number *refused[] = {size, apply(c, '^', half), apply(square, '^', half),
                                    apply(square, '^', number("3/2")), apply(half, '^', c)};
    for (int i = 0; i < 5; i++)
        assert_true(refused[i]->symbolic && !fsym_number_is_exact(refused[i]));
    fsym_number_abs(size, apply(number("-1"), '-', square));
    assert_true(equal(size, apply(square, '+', number("1"))));
    assert_true(equal(apply(apply(square, '*', square), '^', half), square));
}

static void check_spelling(const fsym_number *x, const char *sympy, const char *mathematica,
                           const char *latex)
{
    assert_string_equal(fsym_number_spell(&pool, x, FSYM_SYMPY), sympy);
    assert_string_equal(fsym_number_spell(&pool, x, FSYM_MATHEMATICA), mathematica);
    assert_string_equal(fsym_number_spell(&pool, x, FSYM_LATEX), latex);
}

TEST(numbers_are_spelled_with_radicals)
{
    check_spelling(number("0"), "0", "0", "0");
    check_spelling(number("-3/4"), "-3/4", "-3/4", "-\\frac{3}{4}");
    check_spelling(number("sqrt(1.4)"), "sqrt(35)/5", "Sqrt[35]/5", "\\frac{\\sqrt{35}}{5}");
    check_spelling(number("2/(sqrt(5) - 1)"), "(sqrt(5) + 1)/2", "(Sqrt[5] + 1)/2",
                   "\\frac{\\sqrt{5} + 1}{2}");
    check_spelling(number("sqrt(2 + sqrt(2))/pi"), "sqrt(sqrt(2) + 2)/pi", "Sqrt[Sqrt[2] + 2]/Pi",
                   "\\frac{\\sqrt{\\sqrt{2} + 2}}{\\pi}");
    check_spelling(number("sqrt(6)*sqrt(10)"), "2*sqrt(15)", "2*Sqrt[15]", "2 \\sqrt{15}");
    check_spelling(number("2^(2/3)"), "root(2, 3)**2", "Surd[2, 3]^2", "\\sqrt[3]{2}^{2}");
    assert_null(fsym_number_spell(&pool, number("2^pi"), FSYM_SYMPY));
}

TEST(names_stay_plain_symbols_in_every_syntax)
{
    static const char *const names[][4] = {
        {"c", "c", "c", "c"},
        {"rho0", "rho0", "rho0", "\\rho_{0}"},
        {"lambda", "Symbol('lambda')", "lambda", "\\lambda"},
        {"gamma", "Symbol('gamma')", "gamma", "\\gamma"},
        {"Gamma", "Gamma", "Gamma$", "\\Gamma"},
        {"E", "Symbol('E')", "E$", "E"},
        {"I", "Symbol('I')", "I$", "I"},
        {"S", "Symbol('S')", "S", "S"},
        {"c_s", "c_s", "c$s", "c_{s}"},
        {"uv", "uv", "uv", "\\mathit{uv}"},
        {"sign", "Symbol('sign')", "sign", "\\mathit{sign}"},
        {"a_b_c", "Symbol('a_b_c')", "a$b$c", "a_{\\mathit{b\\_c}}"},
        {"\u03c1", "Symbol('\u03c1')", "\u03c1", "{\\rho}"},
    };
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        check_spelling(symbol(names[i][0], 0, "1"), names[i][1], names[i][2], names[i][3]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_rational_result_says_so),
        cmocka_unit_test(seeded_sums_of_roots_obey_the_laws_of_a_field),
        cmocka_unit_test(past_the_limits_a_number_is_a_ball),
        cmocka_unit_test(symbols_cancel_and_keep_a_generic_value),
        cmocka_unit_test(what_depends_on_the_sign_of_a_symbol_is_not_exact),
        cmocka_unit_test(numbers_are_spelled_with_radicals),
        cmocka_unit_test(names_stay_plain_symbols_in_every_syntax),
    };
    return cmocka_run_group_tests(tests, NULL, release_numbers);
}
