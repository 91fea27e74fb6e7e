/* The paper's section 2: DG for the Euler equations at low Mach number, on 25 x 25 cells. */
#include <fsym/euler.h>
#include <stdio.h>

#include "support/check.h"

enum { CELLS = 25 };

/* At t = 1, with a CFL number near the limit. */
static fsym_euler_report run_vortex(fsym_euler_flux flux, int degree, double mach, int quadrature)
{
    const double upwind_cfl[] = {0.55, 0.19, 0.095}, time = 1;
    double cfl = upwind_cfl[degree] * (flux == FSYM_EULER_LOWMACH ? 0.58 : 1);
    fsym_euler_case run = {flux, degree, CELLS, quadrature, mach, cfl, &time, 1, NULL, 0, NULL};
    fsym_euler_report report;
    assert_ok(fsym_euler_run(NULL, &run, &report, NULL, &error));
    return report;
}

static fsym_euler_flux flux_called(const char *name)
{
    int flux = 0;
    while (flux < FSYM_EULER_FLUXES && strcmp(name, fsym_euler_flux_name(flux)) != 0)
        flux++;
    return flux;
}

TEST(the_kinetic_energy_that_is_kept_matches_the_reference)
{
    FILE *reference = fopen("data/reference/gresho_energy.csv", "r");
    char line[128], name[16];
    require(reference && fgets(line, sizeof line, reference), "cannot read the reference");
    int degree, cells, compared = 0;
    double mach, energy;
    while (fscanf(reference, " %15[^,],%d,%d,%lf,%lf", name, &degree, &cells, &mach, &energy) == 5)
        if (cells == CELLS && (mach == 0.1 || (mach == 0.01 && degree <= 1))) {
            assert_near(run_vortex(flux_called(name), degree, mach, 5).kinetic_energy, energy,
                        1e-4);
            compared++;
        }
    fclose(reference);
    assert_int_equal(compared, 15);
}

TEST(the_default_quadrature_changes_the_error_by_under_a_hundredth)
{
    for (int flux = 0; flux < FSYM_EULER_FLUXES; flux++)
        for (int degree = 1; degree <= 2; degree++)
            assert_relative(
                run_vortex(flux, degree, 0.5, fsym_euler_default_quadrature(degree)).velocity_error,
                run_vortex(flux, degree, 0.5, degree + 3).velocity_error, 0.01);
}

/* When the Mach number falls to a tenth. */
static double growth_of_error(fsym_euler_flux flux, int degree)
{
    return run_vortex(flux, degree, 0.02, degree + 1).velocity_error /
           run_vortex(flux, degree, 0.2, degree + 1).velocity_error;
}

TEST(rusanov_worsens_with_falling_mach_number_at_degree_1_and_less_at_degree_2)
{
    assert_true(growth_of_error(FSYM_EULER_RUSANOV, 1) > 2);
    assert_true(growth_of_error(FSYM_EULER_RUSANOV, 2) < 2);
}

TEST(the_error_of_the_low_mach_flux_does_not_depend_on_the_mach_number)
{
    for (int degree = 0; degree <= 1; degree++)
        assert_near(growth_of_error(FSYM_EULER_LOWMACH, degree), 1, 0.03);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_kinetic_energy_that_is_kept_matches_the_reference),
        cmocka_unit_test(the_default_quadrature_changes_the_error_by_under_a_hundredth),
        cmocka_unit_test(rusanov_worsens_with_falling_mach_number_at_degree_1_and_less_at_degree_2),
        cmocka_unit_test(the_error_of_the_low_mach_flux_does_not_depend_on_the_mach_number),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
