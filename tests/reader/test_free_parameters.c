/* Systems with parameters that stay symbols. */
#include "reader/free_parameters.h"
#include "support/formulas.h"

#define FREE(...)                                                                                  \
    {                                                                                              \
        FSYM_COUNT(((const char *[]){__VA_ARGS__})), (const char *[])                              \
        {                                                                                          \
            __VA_ARGS__                                                                            \
        }                                                                                          \
    }

static const place at = {{1.9, -0.8}, {0.5, 0.25}};

static fsym_scheme *scheme_on(const fsym_system *system, const char *flux, int degree)
{
    fsym_scheme *scheme;
    fsym_scheme_spec spec = {.flux = flux, .degree = degree, .spacing = REALS(0.5, 0.25)};
    assert_ok(fsym_scheme_create(system, &spec, &scheme, &error));
    return scheme;
}

/* For names of one letter, which no other word of a formula starts with. */
static const char *with_value(const char *formula, char name, int value)
{
    const char *found = strchr(formula, name);
    return found ? with_value(
                       text_of("%.*s(%d/7)%s", (int)(found - formula), formula, value, found + 1),
                       name, value)
                 : formula;
}

TEST(a_free_basis_is_the_fixed_one_at_seeded_values)
{
    fsym_system *system, *fixed;
    assert_ok(fsym_system_open_with(
        "rotating-shallow-water", &(fsym_system_options){.free = FREE("f", "c")}, &system, &error));
    fsym_scheme *scheme = scheme_on(system, "central", 1);
    fsym_basis *basis;
    assert_ok(fsym_basis_find(NULL, scheme, FSYM_RIGHT_KERNEL, FSYM_SYMPY, &basis, &error));
    fsym_names divisors = fsym_basis_divisors(basis);
    assert_int_equal(divisors.count, 1);
    assert_string_equal(divisors.names[0], "f");
    fsym_pool pool = {0};
    fsym_number *values = fsym_numbers_new(&pool, 2);
    uint64_t seed = 16;
    for (int trial = 0; trial < 4; trial++) {
        int f = random_between(&seed, -30, -1), c = random_between(&seed, 1, 30);
        fsym_number_set_ratio(values, f, 7);
        fsym_number_set_ratio(values + 1, c, 7);
        assert_ok(fsym_system_at(system, values, &fixed, &error));
        assert_int_equal(fsym_system_free_parameters(fixed).count, 0);
        fsym_scheme *plain = scheme_on(fixed, "central", 1);
        vectors expected = basis_at(plain, FSYM_RIGHT_KERNEL, FSYM_SYMPY, &at);
        assert_int_equal(basis->count, expected.count);
        for (int i = 0; i < basis->count * basis->size; i++) {
            const char *entry = basis->entries[i] ? basis->entries[i] : "0";
            double complex value = formula_at(with_value(with_value(entry, 'f', f), 'c', c), &at);
            assert_near(cabs(value - expected.entries[i]), 0, 1e-12 * (1 + cabs(value)));
        }
        fsym_scheme_free(plain);
        fsym_system_free(fixed);
    }
    fsym_pool_release(&pool);
    fsym_basis_free(basis);
    fsym_scheme_free(scheme);
    fsym_system_free(system);
}

/* With tangential = 0, its default, Active Flux has a kernel, and with other values none. */
TEST(a_symbol_is_generic_whatever_its_default)
{
    fsym_system *system, *varied;
    fsym_scheme *scheme;
    assert_ok(fsym_system_open_with(
        "acoustics-schemes", &(fsym_system_options){.free = FREE("tangential")}, &system, &error));
    assert_ok(fsym_system_vary(system, NULL, 0, &varied, &error));
    assert_string_equal(fsym_system_free_parameters(varied).names[0], "tangential");
    assert_true(fsym_system_symbols(varied)->symbolic);
    assert_ok(
        fsym_scheme_create(varied, &(fsym_scheme_spec){.name = "active-flux"}, &scheme, &error));
    assert_true(verdict_of(scheme).exact);
    assert_int_equal(verdict_of(scheme).kernel_dim, 0);
    fsym_scheme_free(scheme);
    fsym_system_free(varied);
    fsym_system_free(system);
}

TEST(upwinding_is_refused_only_where_a_speed_is_free)
{
    static const char *const names[] = {"c", "u0", "rho0"};
    for (int i = 0; i < 6; i++) {
        fsym_system *system;
        fsym_scheme *scheme;
        fsym_system_options options = {.free = {1, names + i / 2}};
        assert_ok(fsym_system_open_with("linearised-euler", &options, &system, &error));
        fsym_scheme_spec spec = {.flux = acoustic_fluxes[i % 2], .degree = 1};
        if (i < 4)
            assert_fails(fsym_scheme_create(system, &spec, &scheme, &error), FSYM_BAD_INPUT,
                         "sign of a free parameter");
        else
            fsym_scheme_free(scheme_on(system, spec.flux, 1));
        fsym_system_free(system);
    }
}

static void check_refusal(const char *entry, fsym_names free, const char *words)
{
    const char *text = text_of("variables: [q]\nparameters: {a: 2}\njacobians: {x: %s}", entry);
    fsym_system *system;
    assert_fails(fsym_system_parse_with(text, strlen(text), "test",
                                        &(fsym_system_options){.free = free}, &system, &error),
                 FSYM_BAD_INPUT, words);
}

TEST(bad_uses_of_a_free_parameter_are_refused)
{
    check_refusal("abs(a)", (fsym_names)FREE("a"), "give the parameter a value");
    check_refusal("sqrt(a^2)", (fsym_names)FREE("a"), "give the parameter a value");
    check_refusal("2^a", (fsym_names)FREE("a"), "give the parameter a value");
    check_refusal("1/(a*a - a^2)", (fsym_names)FREE("a"), "division by zero");
    check_refusal("a", (fsym_names)FREE("b"), "unknown parameter");
    check_refusal("a", (fsym_names)FREE("a", "a"), "twice");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_free_basis_is_the_fixed_one_at_seeded_values),
        cmocka_unit_test(a_symbol_is_generic_whatever_its_default),
        cmocka_unit_test(upwinding_is_refused_only_where_a_speed_is_free),
        cmocka_unit_test(bad_uses_of_a_free_parameter_are_refused),
    };
    return RUN_TESTS(tests);
}
