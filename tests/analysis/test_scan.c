/* Kernel dimensions at given wave vectors, above all where doubles could mislead. */
#include "analysis/rank.h"
#include "support/schemes.h"

static const fsym_scheme *with_speed(const char *speed, int flux, int degree)
{
    return scheme_of(system_with("acoustics", "c", speed),
                     (fsym_scheme_spec){.flux = acoustic_fluxes[flux], .degree = degree});
}

static int dim_at(const fsym_scheme *scheme, const char *x, const char *y)
{
    fsym_kernel_sample sample;
    assert_ok(fsym_kernel_at(scheme, (fsym_real[]){{.text = x}, {.text = y}}, &sample, &error));
    return sample.kernel_dim;
}

TEST(special_wave_vectors_have_their_reference_dimensions)
{
    static const char *const angles[][2] = {{"1.1", "0.7"}, {"0", "0"}, {"1.1", "0"}, {"pi", "pi"}};
    static const int dims[][ACOUSTIC_FLUXES] = {
        {4, 1, 9, 9, 9}, {8, 5, 11, 11, 11}, {5, 2, 9, 9, 9}, {4, 1, 11, 10, 9}};
    static const char *const speeds[] = {"1", "3e8", "sqrt(2)", "2^pi"};
    for (int speed = 0; speed < 4; speed++)
        for (int flux = 0; flux < ACOUSTIC_FLUXES; flux++)
            for (int i = 0; i < 4; i++)
                assert_int_equal(
                    dim_at(with_speed(speeds[speed], flux, 2), angles[i][0], angles[i][1]),
                    dims[i][flux]);
}

TEST(small_angles_do_not_fake_a_kernel)
{
    static const char *const speeds[] = {"1", "sqrt(2)", "2^pi"};
    for (int i = 0; i < 3; i++) {
        const char *speed = speeds[i];
        assert_int_equal(dim_at(with_speed(speed, RUSANOV, 1), "1e-4", "2e-4"), 0);
        assert_int_equal(dim_at(with_speed(speed, RUSANOV, 1), "1e-40*sqrt(3)", "2e-40"), 0);
        assert_int_equal(dim_at(with_speed(speed, RUSANOV, 3), "1e-9", "pi/1e9"), 4);
        assert_int_equal(dim_at(with_speed(speed, CENTRAL, 2), "pi - 1e-30", "pi"), 9);
        assert_int_equal(dim_at(with_speed(speed, CENTRAL, 2), "3.141592653589793", "pi"), 9);
    }
}

TEST(nor_do_they_for_a_wide_irrational_stencil)
{
    const char *text = "variables: [q]\njacobians: {x: 0}\nschemes: {s: {dofs: {m: 0}, terms: "
                       "[{system: 2^pi*(tx - 2 + 1/tx)^24}]}}";
    assert_int_equal(
        dim_at(scheme_of(system_of(text), (fsym_scheme_spec){.name = "s"}), "1e-4", "0"), 0);
}

TEST(the_svd_alone_is_undecided_without_a_clear_gap)
{
    const fsym_scheme *scheme = dg("acoustics", "rusanov", 1);
    fsym_arena arena = {0};
    fsym_sampler sampler;
    fsym_kernel_sample sample;
    fsym_rank_workspace workspace = fsym_rank_workspace_new(&arena, 12);
    assert_ok(fsym_sampler_init(&sampler, &arena, scheme, scheme->dx, true, &error));
    assert_ok(fsym_rank_by_svd(&sampler, (double complex[]){cexp(0.0055 * I), cexp(0.0035 * I)},
                               &workspace, &sample, &error));
    assert_int_equal(sample.kernel_dim, FSYM_UNDECIDED);
    fsym_arena_release(&arena);
}

TEST(what_no_precision_settles_is_undecided)
{
    const fsym_scheme *scheme = with_speed("sqrt(2)", UPWIND, 2);
    assert_int_equal(dim_at(scheme, "pi - 1e-100", "0"), 5);
    assert_int_equal(dim_at(scheme, "pi - 1e-600", "0"), FSYM_UNDECIDED);
}

/* The plain path: an SVD at every wave vector, with no symmetry, floor or shortcut. */
static void check_against_plain_svd(const fsym_scheme *scheme, int samples)
{
    int axes = fsym_scheme_describe(scheme)->dimension, size = size_of(scheme),
        total = (int)pow(samples, axes);
    fsym_kernel_sample *each = zeros(total, sizeof *each);
    fsym_scan_summary quick, full;
    assert_ok(fsym_scan(&(fsym_context){.threads = 3}, scheme, samples, &quick, NULL, &error));
    assert_ok(fsym_scan(&(fsym_context){.threads = 1}, scheme, samples, &full, each, &error));
    int least = size, most = 0, at_least = 0;
    for (int number = 0; number < total; number++) {
        fsym_real theta[FSYM_MAX_AXES];
        for (int axis = axes - 1, rest = number; axis >= 0; axis--, rest /= samples)
            theta[axis] = (fsym_real){.text = text_of("2*pi*%d/%d", rest % samples, samples)};
        int dim = size - rank_of(symbol_of(scheme, theta), size, size);
        assert_int_equal(each[number].kernel_dim, dim);
        at_least = dim < least ? 1 : at_least + (dim == least);
        least = dim < least ? dim : least;
        most = dim > most ? dim : most;
    }
    for (const fsym_tally *tally = &quick.all; tally;
         tally = tally == &quick.all ? &full.all : NULL) {
        assert_int_equal(tally->samples, total);
        assert_int_equal(tally->undecided, 0);
        assert_int_equal(tally->min_dim, least);
        assert_int_equal(tally->at_min, at_least);
        assert_int_equal(tally->max_dim, most);
    }
}

TEST(scans_agree_with_a_plain_svd)
{
    uint64_t seed = 41;
    for (int flux = 0; flux < ACOUSTIC_FLUXES; flux++)
        check_against_plain_svd(dg("acoustics", acoustic_fluxes[flux], 2), 6 + flux % 2);
    for (int trial = 0; trial < 6; trial++)
        check_against_plain_svd(dg(random_flux_system(&seed, 0.15 * trial), "random", 1), 6);
    check_against_plain_svd(with_speed("pi", CENTRAL_P, 1), 4);
    check_against_plain_svd(dg("acoustics-3d", "upwind", 1), 4);
    check_against_plain_svd(dg("acoustics-1d", "central", 2), 12);
    check_against_plain_svd(dg("acoustics", "upwind", 1), 1);
    check_against_plain_svd(
        scheme_of(system_of("acoustics-schemes"), (fsym_scheme_spec){.name = "active-flux"}), 6);
}

TEST(larger_kernels_off_the_axes_are_found_too)
{
    /* sin(theta_x) + sin(theta_y) vanishes on two diagonals. */
    check_against_plain_svd(dg("advection", "central", 0), 12);
    check_against_plain_svd(dg("advection", "central", 1), 8);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(special_wave_vectors_have_their_reference_dimensions),
        cmocka_unit_test(small_angles_do_not_fake_a_kernel),
        cmocka_unit_test(nor_do_they_for_a_wide_irrational_stencil),
        cmocka_unit_test(the_svd_alone_is_undecided_without_a_clear_gap),
        cmocka_unit_test(what_no_precision_settles_is_undecided),
        cmocka_unit_test(scans_agree_with_a_plain_svd),
        cmocka_unit_test(larger_kernels_off_the_axes_are_found_too),
    };
    return RUN_TESTS(tests);
}
