/* A program of a user of release 0.1.0. It passes that release's structs to every part of the
 * library, and expects what the paper says, or first-order upwinding gives by hand. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "released_api.h"

static fsym_error error;

static void expect(bool holds, const char *claim)
{
    if (holds)
        return;
    fprintf(stderr, "not so: %s\n%s\n", claim, error.message);
    exit(1);
}
#define EXPECT(claim) expect(claim, #claim)
#define SUCCEEDS(call) expect((call) == FSYM_OK, #call)

static const fsym_context two_threads = {.threads = 2};

/* For q_t + 2 q_x = 0, E = 2 (1 - exp(-i theta)), and forward Euler is stable up to CFL 1. */
static void use_advection(void)
{
    static const char *const names[] = {"q"};
    static const double speed[] = {2};
    fsym_system_arrays arrays = {"advection", {1, names}, {speed, NULL, NULL}, NULL, 0, NULL};
    fsym_system *system;
    SUCCEEDS(fsym_system_create(&arrays, &system, &error));
    EXPECT(fsym_system_describe(system)->max_speed == 2);
    fsym_scheme *scheme;
    SUCCEEDS(fsym_scheme_create(system, &(fsym_scheme_spec){.flux = "upwind"}, &scheme, &error));
    EXPECT(fsym_is_consistent(scheme, NULL));

    fsym_real theta = {.text = "pi/2"};
    fsym_complex symbol;
    SUCCEEDS(fsym_symbol_at(scheme, &theta, &symbol, &error));
    EXPECT(hypot(symbol.re - 2, symbol.im - 2) < 1e-14);
    fsym_mode mode;
    SUCCEEDS(fsym_spectrum_at(scheme, &theta, &mode, &error));
    EXPECT(mode.branch == 0 && hypot(mode.value.re - 2, mode.value.im - 2) < 1e-14);
    fsym_cfl_limit limit;
    SUCCEEDS(fsym_cfl(NULL, scheme, FSYM_RK1, &limit, &error));
    EXPECT(limit.stability == FSYM_STABLE && fabs(limit.cfl - 1) < 2e-3);
    fsym_scheme_free(scheme);
    fsym_system_free(system);
}

/* Upwind DG of degree 2 on acoustics has a kernel of dimension 4, and order 2. */
static void analyse(const fsym_scheme *scheme)
{
    const fsym_scheme_info *info = fsym_scheme_describe(scheme);
    EXPECT(info->size == 27 && info->design_order == 3 && strcmp(info->method, "dg") == 0);
    fsym_verdict verdict;
    SUCCEEDS(fsym_classify(&two_threads, scheme, &verdict, &error));
    EXPECT(verdict.exact && verdict.kernel_dim == 4 && verdict.order == 2);
    fsym_scan_summary summary;
    SUCCEEDS(fsym_scan(&two_threads, scheme, 5, &summary, NULL, &error));
    EXPECT(summary.all.samples == 25 && summary.all.min_dim == 4);
    fsym_basis *basis;
    SUCCEEDS(fsym_basis_find(NULL, scheme, FSYM_RIGHT_KERNEL, FSYM_SYMPY, &basis, &error));
    EXPECT(basis->count == 4 && basis->size == 27);
    fsym_basis_free(basis);

    fsym_projection_spec spec = {.wave = {{.value = 1}, {.value = 2}}};
    double dx[] = {0.02, 0.01}, errors[2];
    for (int i = 0; i < 2; i++) {
        fsym_projection result;
        SUCCEEDS(fsym_project(scheme, &spec, (fsym_real){.value = dx[i]}, &result, NULL, &error));
        errors[i] = result.error;
    }
    EXPECT(fabs(fsym_fit_order(dx, errors, 2, 2) - 2) < 0.05);
}

static void evolve_by_both_solvers(const fsym_scheme *scheme)
{
    fsym_evolve_sample samples[2];
    for (int solver = FSYM_FOURIER; solver <= FSYM_RUNGE_KUTTA; solver++) {
        fsym_evolve_spec spec = {.solver = (fsym_solver)solver,
                                 .cells = 8,
                                 .time_count = 1,
                                 .times = (const double[]){0.1},
                                 .integrator = FSYM_RK4,
                                 .cfl = 0.01};
        fsym_evolve_behaviour behaviour;
        fsym_field *field;
        SUCCEEDS(fsym_evolve(NULL, scheme, &spec, samples + solver, &behaviour, &field, &error));
        EXPECT(field->cells[1] == 8 && field->variables == 3 && field->degree == 2);
        fsym_field_free(field);
    }
    EXPECT(fabs(samples[0].error / samples[1].error - 1) < 1e-5);
}

static void conserve_mass(void)
{
    fsym_euler_case run = {.flux = FSYM_EULER_ROE,
                           .degree = 1,
                           .cells = 8,
                           .quadrature = fsym_euler_default_quadrature(1),
                           .mach = 0.1,
                           .cfl = 0.1,
                           .times = (const double[]){0.01},
                           .time_count = 1};
    fsym_euler_report report;
    SUCCEEDS(fsym_euler_run(&two_threads, &run, &report, NULL, &error));
    EXPECT(report.time == 0.01 && report.steps > 0 && fabs(report.mass_drift) < 1e-13);
}

int main(void)
{
    use_advection();
    fsym_system *system;
    EXPECT(fsym_system_open("no such system", NULL, 0, &system, &error) == FSYM_BAD_INPUT);
    SUCCEEDS(fsym_system_open("acoustics", NULL, 0, &system, &error));
    EXPECT(fsym_system_roles(system).pressure == 2);
    fsym_scheme *scheme;
    SUCCEEDS(
        fsym_scheme_create(system, &(fsym_scheme_spec){"upwind", 2, NULL, NULL}, &scheme, &error));
    analyse(scheme);
    evolve_by_both_solvers(scheme);
    fsym_scheme_free(scheme);
    fsym_system_free(system);
    conserve_mass();
    return 0;
}
