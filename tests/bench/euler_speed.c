/* The speed of the Euler solver, in ns per DOF per right-hand side, with (K+1)^2 DOFs a cell.
 * The tuned figures are of whole Runge-Kutta steps; the scalar one is of the bare right-hand side.
 * Things that are compared take turns, and the best turn of each counts. */
#include <math.h>
#include <omp.h>
#include <stdio.h>
#include <stdlib.h>

#include "euler/gresho.h"
#include "stepper/field.h"
#include "stepper/stepper.h"
#include "support/scalar_euler.h"

enum { TURNS = 7 };
static const double MACH = 0.01;

typedef struct {
    fsym_euler_flux flux;
    int degree, cells, points, threads;
    const fsym_kernels *kernels; /* NULL: the scalar right-hand side */
} contender;

static fsym_error error;

static void must(fsym_status status)
{
    if (status == FSYM_OK)
        return;
    fprintf(stderr, "euler_speed: %s\n", error.message);
    exit(1);
}

/* The same for all in a race. On the larger grid it spans the stepper's trials of fewer threads. */
static double turn_seconds(const contender *who)
{
    return who->cells > 25 ? 0.4 : 0.1;
}

static fsym_field *new_vortex(const contender *who)
{
    fsym_field *field = fsym_field_new((int[]){who->cells, who->cells}, 4, who->degree);
    must(field ? fsym_gresho_project(field, &error) : FSYM_OUT_OF_MEMORY(&error));
    return field;
}

static double time_scalar(const contender *who, const fsym_euler_physics *physics,
                          const fsym_field *field)
{
    fsym_legendre basis;
    must(fsym_legendre_tabulate(&basis, who->degree, who->points, &error));
    fsym_field *rate = new_vortex(who);
    double start = omp_get_wtime(), count = 0;
    while (omp_get_wtime() - start < turn_seconds(who)) {
        scalar_euler_rate(physics, &basis, field, rate);
        count++;
    }
    double seconds = omp_get_wtime() - start;
    fsym_field_free(rate);
    return seconds / count;
}

static double time_tuned(const contender *who, const fsym_euler_physics *physics,
                         const fsym_field *field)
{
    fsym_arena arena = {0};
    fsym_stepper *stepper;
    fsym_equations equations = {who->kernels, who->kernels->euler, physics, who->points};
    must(fsym_stepper_new(&(fsym_context){.threads = who->threads}, &equations, field, &arena,
                          &stepper, &error));
    double step = 0.01 / (who->cells * fsym_gresho_fastest_speed(MACH));
    double start = omp_get_wtime(), steps = 0;
    while (omp_get_wtime() - start < turn_seconds(who))
        steps += (double)fsym_stepper_burst(stepper, FSYM_CLASSIC(FSYM_RK3), step, INT64_MAX);
    double seconds = omp_get_wtime() - start;
    if (fsym_stepper_fault(stepper) >= 0)
        must(FSYM_FAIL(&error, FSYM_FAILED, "the vortex blew up"));
    fsym_arena_release(&arena);
    return seconds / (3 * steps);
}

static void race(const contender *all, int count, double *nanoseconds)
{
    for (int turn = 0; turn < TURNS; turn++)
        for (int i = 0; i < count; i++) {
            fsym_euler_physics physics = fsym_gresho_physics(all[i].flux, MACH);
            fsym_field *field = new_vortex(&all[i]);
            double seconds = (all[i].kernels ? time_tuned : time_scalar)(&all[i], &physics, field);
            double each = 1e9 * seconds / pow(all[i].cells * (all[i].degree + 1), 2);
            nanoseconds[i] = turn == 0 ? each : fmin(nanoseconds[i], each);
            fsym_field_free(field);
        }
}

static void against_scalar(void)
{
    contender all[4] = {{FSYM_EULER_ROE, 2, 25, 5, 1, NULL}};
    int count = 1;
    for (; count < 4 && fsym_kernels_available(count - 1); count++)
        all[count] = (contender){FSYM_EULER_ROE, 2, 25, 5, 1, fsym_kernels_available(count - 1)};
    double cost[4];
    race(all, count, cost);
    printf("Roe, K = 2, 25 x 25 cells, 5 points, one thread (target: 8 times scalar)\n");
    for (int i = 0; i < count; i++)
        printf("  %-9s %7.2f ns  %5.1f times scalar\n", i ? all[i].kernels->name : "scalar",
               cost[i], cost[0] / cost[i]);
}

static void two_threads(const fsym_kernels *kernels)
{
    printf("Roe, K = 2, 50 x 50 cells (target: 1.7 times faster on two threads)\n");
    for (int points = 5; points >= 3; points -= 2) {
        contender both[2] = {{FSYM_EULER_ROE, 2, 50, points, 1, kernels},
                             {FSYM_EULER_ROE, 2, 50, points, 2, kernels}};
        double cost[2];
        race(both, 2, cost);
        printf("  %d points: %.2f ns on one, %.2f ns on two, %.2f times faster\n", points, cost[0],
               cost[1], cost[0] / cost[1]);
    }
}

/* Larger grids leave the caches one by one. */
static void every_grid(const fsym_kernels *kernels)
{
    enum { GRIDS = 4 };
    contender all[GRIDS];
    double cost[GRIDS];
    for (int i = 0; i < GRIDS; i++)
        all[i] = (contender){FSYM_EULER_ROE, 2, 16 << i, 3, 1, kernels};
    race(all, GRIDS, cost);
    printf("Roe, K = 2, 3 points, one thread\n");
    for (int i = 0; i < GRIDS; i++)
        printf("  %3d x %-3d cells: %5.2f ns\n", all[i].cells, all[i].cells, cost[i]);
}

static void every_degree(const fsym_kernels *kernels)
{
    printf("25 x 25 cells, K + 1 points, one thread, %s (target: 10 ns)\n", kernels->name);
    for (int degree = 0; degree <= 5; degree++) {
        contender all[FSYM_EULER_FLUXES];
        double cost[FSYM_EULER_FLUXES];
        for (int flux = 0; flux < FSYM_EULER_FLUXES; flux++)
            all[flux] = (contender){flux, degree, 25, degree + 1, 1, kernels};
        race(all, FSYM_EULER_FLUXES, cost);
        printf("  K = %d:", degree);
        for (int flux = 0; flux < FSYM_EULER_FLUXES; flux++)
            printf("  %s %5.2f ns", fsym_euler_flux_name(flux), cost[flux]);
        printf("\n");
    }
}

int main(void)
{
    against_scalar();
    two_threads(fsym_kernels_available(0));
    every_grid(fsym_kernels_available(0));
    every_degree(fsym_kernels_available(0));
    return 0;
}
