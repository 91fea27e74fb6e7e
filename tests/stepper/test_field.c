/* Projecting functions onto DG fields, and sampling them. */
#include "stepper/field.h"
#include "stepper/legendre.h"
#include "support/check.h"

TEST(every_gauss_rule_makes_the_basis_orthonormal)
{
    for (int points = 1; points <= FSYM_MOST_POINTS; points++) {
        fsym_legendre basis;
        int degree = (points < FSYM_MOST_MODES ? points : FSYM_MOST_MODES) - 1;
        assert_ok(fsym_legendre_tabulate(&basis, degree, points, &error));
        for (int i = 0; i <= degree; i++)
            for (int k = 0; k <= degree; k++) {
                double product = 0;
                for (int q = 0; q < points; q++)
                    product += basis.weighted_value[q][i] * basis.value[q][k];
                assert_near(product, i == k, 2e-14);
            }
    }
}

TEST(sizes_beyond_the_tables_are_refused)
{
    fsym_legendre basis;
    assert_fails(fsym_legendre_tabulate(&basis, 17, 20, &error), FSYM_BAD_INPUT, "0 to 16");
    assert_fails(fsym_legendre_tabulate(&basis, 2, 0, &error), FSYM_BAD_INPUT, "1 to 40");
}

static void powers(const void *data, double x, double y, double *values)
{
    int degree = *(const int *)data;
    values[0] = pow(x, degree) * (1 + pow(y, degree));
    values[1] = pow(x - 0.7 * y, degree);
}

TEST(polynomials_are_projected_and_sampled_exactly)
{
    enum { NX = 3, NY = 2, POINTS = 2 };
    for (int degree = 0; degree <= 16; degree++) {
        fsym_field *field = fsym_field_new((int[]){NX, NY}, 2, degree);
        double samples[NY * POINTS][NX * POINTS][2], exact[2], squares[2];
        assert_ok(fsym_field_project(field, powers, &degree, degree + 1, &error));
        assert_ok(fsym_field_distance(field, powers, &degree, degree + 3, squares, &error));
        assert_near(squares[0] + squares[1], 0, 1e-26);
        fsym_field_sample(field, POINTS, &samples[0][0][0]);
        for (int y = 0; y < NY * POINTS; y++)
            for (int x = 0; x < NX * POINTS; x++) {
                powers(&degree, (x + 0.5) / (NX * POINTS), (y + 0.5) / (NY * POINTS), exact);
                assert_near(samples[y][x][0], exact[0], 1e-13);
                assert_near(samples[y][x][1], exact[1], 1e-13);
            }
        fsym_field_free(field);
    }
}

static void coordinates(const void *data, double x, double y, double *values)
{
    (void)data;
    values[0] = x;
    values[1] = y;
}

TEST(moments_are_stored_with_y_running_fastest)
{
    const double slope = 1 / sqrt(12), expected[] = {0.5, 0, slope, 0, 0.5, slope, 0, 0};
    fsym_field *field = fsym_field_new((int[]){1, 1}, 2, 1);
    assert_ok(fsym_field_project(field, coordinates, NULL, 5, &error));
    assert_int_equal(fsym_field_length(field), 8);
    for (int i = 0; i < 8; i++)
        assert_near(field->coefficients[i], expected[i], 1e-15);
    fsym_field_free(field);
}

TEST(a_staircase_is_a_twelfth_of_the_squared_width_from_its_ramp)
{
    double squares[2];
    fsym_field *field = fsym_field_new((int[]){4, 5}, 2, 0);
    assert_ok(fsym_field_project(field, coordinates, NULL, 5, &error));
    assert_ok(fsym_field_distance(field, coordinates, NULL, 5, squares, &error));
    assert_relative(squares[0], 1.0 / (12 * 16), 1e-14);
    assert_relative(squares[1], 1.0 / (12 * 25), 1e-14);
    fsym_field_free(field);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_gauss_rule_makes_the_basis_orthonormal),
        cmocka_unit_test(sizes_beyond_the_tables_are_refused),
        cmocka_unit_test(polynomials_are_projected_and_sampled_exactly),
        cmocka_unit_test(moments_are_stored_with_y_running_fastest),
        cmocka_unit_test(a_staircase_is_a_twelfth_of_the_squared_width_from_its_ramp),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
