/* The paper's table for K <= 3, and the same formulas up to K = 12. */
#include "support/schemes.h"

static void check_table(int lowest, int highest)
{
    for (int k = lowest; k <= highest; k++) {
        int full = (k + 1) * (k + 1), central_order = k % 2 ? k : k + 2;
        const int dims[] = {k * k, k <= 1 ? 0 : (k - 1) * (k - 1), full, full, full};
        const int dof_orders[] = {k, k <= 1 ? 0 : k, central_order, central_order, k + 1};
        for (int flux = 0; flux < ACOUSTIC_FLUXES; flux++) {
            fsym_verdict verdict = verdict_of(dg("acoustics", acoustic_fluxes[flux], k));
            assert_true(verdict.exact);
            assert_int_equal(verdict.pde_kernel_dim, 1);
            assert_int_equal(verdict.kernel_dim, dims[flux]);
            assert_int_equal(verdict.svd_kernel_dim, dims[flux]);
            assert_int_equal(verdict.dof_order, dof_orders[flux]);
            assert_int_equal(verdict.order, dof_orders[flux] > k + 1 ? k + 1 : dof_orders[flux]);
            assert_int_equal(verdict.preserving, dims[flux] > 0);
        }
    }
}

TEST(the_table_holds_up_to_degree_3)
{
    check_table(0, 3);
}

TEST(its_formulas_hold_up_to_degree_12)
{
    check_table(4, 12);
}

TEST(pressure_diffusion_leaves_the_central_kernel_as_it_is)
{
    for (int k = 0; k <= 3; k++) {
        int size = 3 * (k + 1) * (k + 1);
        double complex *both = zeros((size_t)2 * size * size, sizeof *both);
        for (int i = 0; i < 2; i++)
            memcpy(both + i * size * size,
                   symbol_of(dg("acoustics", acoustic_fluxes[CENTRAL + i], k), REALS(1.1, 0.7)),
                   (size_t)size * size * sizeof *both);
        assert_int_equal(rank_of(both, 2 * size, size), size - (k + 1) * (k + 1));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_table_holds_up_to_degree_3),
        cmocka_unit_test(its_formulas_hold_up_to_degree_12),
        cmocka_unit_test(pressure_diffusion_leaves_the_central_kernel_as_it_is),
    };
    return RUN_TESTS(tests);
}
