/* The paper's modified equations of the first-order methods for acoustics. It prints them without
 * the factor 1/2 of the flux, so each coefficient here is half of its own. */
#include "support/schemes.h"

static void assert_equations(const char *flux, const char *const *expected)
{
    fsym_modified_equation *found;
    assert_ok(fsym_modified_equation_find(dg("acoustics", flux, 0), 1, FSYM_SYMPY, &found, &error));
    for (int equation = 0; equation < 3; equation++) {
        const char *text = text_of("%s =", found->left_sides[equation]);
        for (int i = 0; i < found->count; i++)
            if (found->terms[i].equation == equation)
                text = text_of("%s %s", text, found->terms[i].summand);
        assert_string_equal(text, expected[equation]);
    }
    fsym_modified_equation_free(found);
}

TEST(upwind_diffuses_each_velocity_along_its_own_axis)
{
    assert_equations("upwind",
                     (const char *[]){"u_t + p_x = + dx/2*u_xx", "v_t + p_y = + dy/2*v_yy",
                                      "p_t + u_x + v_y = + dx/2*p_xx + dy/2*p_yy"});
}

/* The paper's second equation has p_x on its left, a misprint for p_y. */
TEST(lowmach_has_no_velocity_on_the_right_of_the_velocity_equations)
{
    assert_equations(
        "lowmach",
        (const char *[]){"u_t + p_x = + dx/2*p_xx", "v_t + p_y = + dy/2*p_yy",
                         "p_t + u_x + v_y = - dx/2*u_xx - dy/2*v_yy + dx*p_xx + dy*p_yy"});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(upwind_diffuses_each_velocity_along_its_own_axis),
        cmocka_unit_test(lowmach_has_no_velocity_on_the_right_of_the_velocity_equations),
    };
    return RUN_TESTS(tests);
}
