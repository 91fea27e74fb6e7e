/* The kernel vectors that the paper prints. */
#include "support/formulas.h"

static const place places[] = {{{1.1, 0.7}, {1, 1}}, {{2.3, -0.4}, {0.3, 0.7}}};

static const fsym_scheme *acoustic_dg(const char *flux, int degree, const place *at)
{
    return scheme_of(system_of("acoustics"),
                     (fsym_scheme_spec){.flux = flux,
                                        .degree = degree,
                                        .spacing = REALS(at->spacing[0], at->spacing[1])});
}

TEST(all_73_lie_in_the_kernel_and_span_it)
{
    for (const place *at = places; at < places + 2; at++) {
        int total = 0;
        for (int flux = 0; flux < ACOUSTIC_FLUXES; flux++)
            for (int k = 1; k <= 3; k++) {
                vectors printed = printed_kernel_at(acoustic_fluxes[flux], k, at);
                const fsym_scheme *scheme = acoustic_dg(acoustic_fluxes[flux], k, at);
                const double complex *matrix = symbol_of(scheme, REALS(at->theta[0], at->theta[1]));
                int size = size_of(scheme);
                for (int i = 0; i < printed.count; i++)
                    assert_near(
                        defect_of(matrix, printed.entries + i * size, size, FSYM_RIGHT_KERNEL), 0,
                        1e-13);
                if (printed.count)
                    assert_int_equal(rank_of(printed.entries, printed.count, size),
                                     size - rank_of(matrix, size, size));
                total += printed.count;
            }
        assert_int_equal(total, 73);
    }
}

TEST(the_computed_bases_are_the_printed_ones_in_all_ten_cases)
{
    const place *at = places + 1;
    int cases = 0;
    for (int flux = 0; flux < ACOUSTIC_FLUXES; flux++)
        for (int k = 1; k <= 3; k++) {
            vectors printed = printed_kernel_at(acoustic_fluxes[flux], k, at);
            if (printed.count == 0)
                continue;
            const fsym_scheme *scheme = dg("acoustics", acoustic_fluxes[flux], k);
            vectors computed = basis_at(scheme, FSYM_RIGHT_KERNEL, FSYM_SYMPY, at);
            assert_int_equal(computed.count, printed.count);
            for (int i = 0; i < printed.count * size_of(scheme); i++)
                assert_near(cabs(computed.entries[i] - printed.entries[i]), 0, 1e-12);
            cases++;
        }
    assert_int_equal(cases, 10);
}

TEST(rusanov_of_degree_3_has_four_vectors_on_either_side)
{
    const place *at = places + 1;
    const fsym_scheme *scheme = acoustic_dg("rusanov", 3, at);
    const double complex *matrix = symbol_of(scheme, REALS(at->theta[0], at->theta[1]));
    for (fsym_side side = FSYM_RIGHT_KERNEL; side <= FSYM_LEFT_KERNEL; side++) {
        vectors found = basis_at(scheme, side, FSYM_MATHEMATICA, at);
        assert_int_equal(found.count, 4);
        assert_int_equal(rank_of(found.entries, 4, 48), 4);
        for (int i = 0; i < 4; i++)
            assert_near(defect_of(matrix, found.entries + i * 48, 48, side), 0, 1e-13);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(all_73_lie_in_the_kernel_and_span_it),
        cmocka_unit_test(the_computed_bases_are_the_printed_ones_in_all_ten_cases),
        cmocka_unit_test(rusanov_of_degree_3_has_four_vectors_on_either_side),
    };
    return RUN_TESTS(tests);
}
