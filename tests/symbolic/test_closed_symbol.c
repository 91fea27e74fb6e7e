/* E in closed form against E at a wave vector, with free parameters at seeded values. */
#include "cases.h"

static void check_recipe(recipe wanted, fsym_syntax syntax, uint64_t *seed)
{
    recipe valued = with_values(wanted, seed);
    built general = build(&wanted), special = build(&valued);
    fsym_real theta[FSYM_MAX_AXES];
    for (int axis = 0; axis < FSYM_MAX_AXES; axis++)
        theta[axis] = (fsym_real){.value = 6 * random_uniform(seed)};
    fsym_closed_symbol *symbol;
    assert_ok(
        fsym_closed_symbol_find(fsym_scheme_one_step(general.scheme), syntax, &symbol, &error));
    const double complex *expected = symbol_of(fsym_scheme_one_step(special.scheme), theta);
    for (int at = 0; at < symbol->size * symbol->size; at++) {
        double complex value = value_for(symbol->entries[at], special.scheme, valued.set, theta);
        assert_near(cabs(value - expected[at]), 0, 1e-11 * (1 + cabs(expected[at])));
    }
    fsym_closed_symbol_free(symbol);
    discard(general);
    discard(special);
}

TEST(the_closed_form_has_the_values_of_the_symbol)
{
    const fsym_real *unequal = TEXTS("1/2", "3/4", "1");
    const recipe recipes[] = {
        {"acoustics", .method = {"dg", "upwind", 2, .spacing = unequal}},
        {"elasticity", .method = {"dg", "upwind", 1, .spacing = unequal}},
        {"acoustics-3d", .method = {"fv3", "rusanov", .spacing = unequal}},
        {"acoustics", .method = {"dg", "upwind", 1, .mesh = "triangles"}},
        {"rotating-shallow-water", .method = {"ader", "lowmach", .degree = 1}, .free = {"c", "f"}},
        {"linearised-euler", .method = {.method = "compact4"}, .free = {"rho0", "u0"}},
        {"advection-equations", .method = {.method = "crank-nicolson"}, .free = {"a"}},
        {"advection-equations", .method = {.method = "leapfrog"}, .free = {"a"}},
        {"acoustics-equations", .method = {.method = "yee"}},
    };
    uint64_t seed = 3;
    for (int i = 0; i < FSYM_COUNT(recipes); i++)
        check_recipe(recipes[i], i % 2 ? FSYM_MATHEMATICA : FSYM_SYMPY, &seed);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_closed_form_has_the_values_of_the_symbol),
    };
    return RUN_TESTS(tests);
}
