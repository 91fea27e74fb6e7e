/* Why the acoustic table speaks for the Euler equations: linearised about a gas at rest, and with
 * f = 0, DG with each Euler flux has the symbol of its acoustic flux. */
#include <complex.h>
#include <fsym/symbol.h>

#include "stepper/euler_physics.h"
#include "stepper/field.h"
#include "stepper/stepper.h"
#include "support/check.h"

enum { NX = 5, NY = 4, MOST_SIZE = 3 * 4 * 4 };

/* Small enough that its square is lost in round-off. */
static const double AMPLITUDE = 1e-20;

typedef struct {
    fsym_real theta[2];
    int moments;
    double complex dofs[MOST_SIZE]; /* u, v, p */
} acoustic_wave;

/* With c = 1, sound has the excess density p and the excess energy p / (gamma - 1). */
static double euler_coefficient(const acoustic_wave *wave, size_t index)
{
    const int source[] = {2, 0, 1, 2};
    const double factor[] = {1, 1, 1, 2.5};
    int moment = (int)index % wave->moments, variable = (int)index / wave->moments % 4;
    int cell = (int)index / wave->moments / 4, x = cell % NX, y = cell / NX;
    double complex phase = cexp(I * (wave->theta[0].value * x + wave->theta[1].value * y));
    return factor[variable] * creal(phase * wave->dofs[source[variable] * wave->moments + moment]);
}

static acoustic_wave acoustic_rate(fsym_euler_flux flux, int degree, const acoustic_wave *wave)
{
    fsym_system *system;
    fsym_scheme *scheme;
    fsym_scheme_spec spec = {.flux = fsym_euler_acoustic_flux(flux),
                             .degree = degree,
                             .spacing = (const fsym_real[]){{0, "1/5"}, {0, "1/4"}}};
    static double complex symbol[MOST_SIZE * MOST_SIZE];
    assert_ok(fsym_system_open("acoustics", NULL, 0, &system, &error));
    assert_ok(fsym_scheme_create(system, &spec, &scheme, &error));
    assert_ok(fsym_symbol_at(scheme, wave->theta, (fsym_complex *)symbol, &error));
    fsym_scheme_free(scheme);
    fsym_system_free(system);
    acoustic_wave rate = {{wave->theta[0], wave->theta[1]}, wave->moments, {0}};
    for (int i = 0, size = 3 * wave->moments; i < size; i++)
        for (int j = 0; j < size; j++)
            rate.dofs[i] -= symbol[i * size + j] * wave->dofs[j];
    return rate;
}

static void replace_by_euler_rate(fsym_euler_flux flux, fsym_field *field)
{
    fsym_euler_physics physics = {flux, .background_pressure = 1 / FSYM_GAMMA, .least_speed = 0};
    const fsym_kernels *kernels = fsym_kernels_available(0);
    fsym_equations equations = {kernels, kernels->euler, &physics, field->degree + 1};
    fsym_arena arena = {0};
    fsym_stepper *stepper;
    assert_ok(fsym_stepper_new(NULL, &equations, field, &arena, &stepper, &error));
    fsym_stepper_rate(stepper, field);
    fsym_arena_release(&arena);
}

TEST(each_flux_linearised_at_rest_is_the_acoustic_flux_of_the_table)
{
    uint64_t seed = 2;
    for (int flux = 0; flux < FSYM_EULER_FLUXES; flux++)
        for (int degree = 0; degree <= 3; degree++) {
            acoustic_wave wave = {.theta = {{2 * M_PI * 2 / NX, NULL}, {2 * M_PI / NY, NULL}},
                                  .moments = (degree + 1) * (degree + 1)};
            for (int i = 0; i < 3 * wave.moments; i++)
                wave.dofs[i] = cexp(2 * M_PI * I * random_uniform(&seed));
            acoustic_wave rate = acoustic_rate(flux, degree, &wave);
            fsym_field *field = fsym_field_new((int[]){NX, NY}, FSYM_EULER_VARIABLES, degree);
            for (size_t i = 0; i < fsym_field_length(field); i++)
                field->coefficients[i] = AMPLITUDE * euler_coefficient(&wave, i);
            replace_by_euler_rate(flux, field);
            /* The low Mach flux moves the density otherwise, which at rest acts on nothing. */
            for (size_t i = 0; i < fsym_field_length(field); i++)
                if (flux != FSYM_EULER_LOWMACH || i / wave.moments % 4 != FSYM_DENSITY)
                    assert_near(field->coefficients[i] / AMPLITUDE, euler_coefficient(&rate, i),
                                1e-11);
            fsym_field_free(field);
        }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_flux_linearised_at_rest_is_the_acoustic_flux_of_the_table),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
