/* The printed error terms and the conditions on the offsets a_i, for Q = (-ky, kx, 0). */
#include "support/formulas.h"

static const double kx = 0.8, ky = 0.6;
static const double tiny = 1e-7; /* a dx at which the leading term is all there is to six digits */
static const fsym_complex amplitude[] = {{-0.6, 0}, {0.8, 0}, {0, 0}};

/* The paper matches the unknowns where its vectors w_1, w_2, ... have their last entry. */
static const double complex *residual_of(const char *flux, int degree,
                                         const double complex *offsets, double dx, double *norm)
{
    const fsym_scheme *scheme = dg("acoustics", flux, degree);
    int size = size_of(scheme), selected[16];
    vectors printed = printed_kernel_at(flux, degree, &(place){{1.1, 0.7}, {1, 1}});
    for (int i = 0; i < printed.count * size; i++)
        if (printed.entries[i] != 0)
            selected[i / size] = i % size;
    fsym_projection_spec spec = {.wave = {{.value = kx}, {.value = ky}},
                                 .projector = FSYM_SELECTIVE,
                                 .selected = selected,
                                 .selected_count = printed.count,
                                 .offsets = (const void *)offsets,
                                 .amplitude = amplitude};
    fsym_projection result;
    void *residual = zeros(size, sizeof(fsym_complex));
    assert_ok(fsym_project(scheme, &spec, (fsym_real){.value = dx}, &result, residual, &error));
    *norm = result.error;
    return residual;
}

static double order_of(const char *flux, int degree, const double complex *offsets)
{
    double coarse, fine;
    residual_of(flux, degree, offsets, 2e-5, &coarse);
    residual_of(flux, degree, offsets, 1e-5, &fine);
    return log2(coarse / fine);
}

/* NaN stands for the paper's *, an entry of that order whose value it leaves out. */
static void check_leading_term(const char *flux, int degree, const double complex *offsets,
                               int power, const double complex *expected)
{
    double norm;
    const double complex *residual = residual_of(flux, degree, offsets, tiny, &norm);
    for (int i = 0; i < 3 * (degree + 1) * (degree + 1); i++) {
        double complex coefficient = residual[i] / pow(tiny, power);
        bool starred = isnan(creal(expected[i]));
        assert_near(cabs(coefficient - (starred ? 0 : expected[i])), 0, starred ? 100 : 1e-5);
    }
}

TEST(upwind_of_degree_1_has_the_printed_first_order_term)
{
    const double complex expected[12] = {
        [1] = -I * ky * ky / (2 * sqrt(3)), [6] = I * kx * kx / (2 * sqrt(3))};
    check_leading_term("upwind", 1, NULL, 1, expected);
}

/* An offset multiplies w, which grows like 1/dx, so it shows in the means at first order. The two
 * printed entries, and with them the loss of order, are the same for any offset. */
TEST(no_offset_removes_that_term)
{
    const double complex expected[12] = {[0] = NAN,
                                         [1] = -I * ky * ky / (2 * sqrt(3)),
                                         [4] = NAN,
                                         [6] = I * kx * kx / (2 * sqrt(3))};
    check_leading_term("upwind", 1, (double complex[]){0.3 - 0.2 * I}, 1, expected);
}

TEST(upwind_of_degree_2_has_the_printed_second_order_term_for_any_offsets)
{
    const double complex expected[27] = {
        NAN,       NAN,        pow(ky, 3) / (12 * sqrt(5)),
        [9] = NAN, [12] = NAN, [15] = -pow(kx, 3) / (12 * sqrt(5))};
    check_leading_term("upwind", 2, NULL, 2, expected);
    check_leading_term("upwind", 2, (double complex[]){0.3, -0.1 * I, 0.2, 0.4 + I}, 2, expected);
}

TEST(rusanov_of_degree_2_has_the_printed_term_and_needs_a_zero_offset)
{
    const double complex expected[27] = {
        NAN, 0, pow(ky, 3) / (12 * sqrt(5)), [9] = NAN, [15] = -pow(kx, 3) / (12 * sqrt(5))};
    check_leading_term("rusanov", 2, NULL, 2, expected);
    assert_near(order_of("rusanov", 2, (double complex[]){0.1}), 0, 1e-3);
}

TEST(central_of_degree_1_has_the_printed_first_order_term)
{
    const double complex expected[12] = {0, -I * ky * ky / (2 * sqrt(3)),
                                         -I * kx * ky / (6 * sqrt(3))};
    check_leading_term("central", 1, NULL, 1, expected);
}

/* The order is K + 1 with the given offsets and any others, and lower if one of `fixed` changes. */
static void check_conditions(const char *flux, int degree, unsigned fixed,
                             const double complex *given)
{
    uint64_t seed = 5;
    int count = (degree + 1) * (degree + 1);
    double complex offsets[16];
    for (int i = 0; i < count; i++)
        offsets[i] =
            fixed >> i & 1 ? given[i] : 0.1 * (random_uniform(&seed) + I * random_uniform(&seed));
    assert_near(order_of(flux, degree, offsets), degree + 1, 1e-3);
    for (int i = 0; i < count; i++)
        if (fixed >> i & 1) {
            offsets[i] += 0.1;
            assert_near(order_of(flux, degree, offsets), degree, 1e-3);
            offsets[i] = given[i];
        }
}

TEST(central_of_degree_2_is_optimal_just_if_a6_and_a7_vanish)
{
    check_conditions("central", 2, 1 << 6 | 1 << 7, (double complex[9]){0});
}

TEST(lowmach_is_optimal_just_with_the_printed_offsets)
{
    check_conditions("lowmach", 1, 1 << 2,
                     (double complex[4]){[2] = kx * ky * ky / (12 * sqrt(3))});
    /* The paper names a6 alone, but a7 must vanish too, as a13 and a14 do at the next degree. */
    check_conditions("lowmach", 2, 1 << 6 | 1 << 7,
                     (double complex[9]){[6] = I * kx * pow(ky, 3) / (120 * sqrt(5))});
    check_conditions("lowmach", 3, 7 << 12,
                     (double complex[16]){[12] = -kx * pow(ky, 4) / (1680 * sqrt(7))});
    for (int k = 1; k <= 3; k++)
        assert_near(order_of("lowmach", k, NULL), k, 1e-3);
}

static double distance_from_the_line(double dx)
{
    double complex dofs[12], tx = cexp(I * kx * dx), ty = cexp(I * ky * dx);
    assert_ok(fsym_dof_hat(dg("acoustics", "central", 1), REALS(kx * dx, ky * dx), amplitude,
                           (void *)dofs, &error));
    double complex x = (tx - 1) / (sqrt(3) * (tx + 1)), y = (ty - 1) / (sqrt(3) * (ty + 1));
    double complex moments[] = {1, y, x, x * y}, variables[] = {1, -kx / ky, 0};
    double distance = 0;
    for (int i = 0; i < 12; i++)
        distance = hypot(distance, cabs(dofs[i] - dofs[0] * variables[i / 4] * moments[i % 4]));
    return distance;
}

TEST(a_one_dimensional_subspace_can_be_of_high_order)
{
    assert_true(log2(distance_from_the_line(0.02) / distance_from_the_line(0.01)) > 2 - 1e-3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(upwind_of_degree_1_has_the_printed_first_order_term),
        cmocka_unit_test(no_offset_removes_that_term),
        cmocka_unit_test(upwind_of_degree_2_has_the_printed_second_order_term_for_any_offsets),
        cmocka_unit_test(rusanov_of_degree_2_has_the_printed_term_and_needs_a_zero_offset),
        cmocka_unit_test(central_of_degree_1_has_the_printed_first_order_term),
        cmocka_unit_test(central_of_degree_2_is_optimal_just_if_a6_and_a7_vanish),
        cmocka_unit_test(lowmach_is_optimal_just_with_the_printed_offsets),
        cmocka_unit_test(a_one_dimensional_subspace_can_be_of_high_order),
    };
    return RUN_TESTS(tests);
}
