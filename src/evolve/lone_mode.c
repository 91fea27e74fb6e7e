/* A stationary mode needs no field: on the grid it is one wave vector and its opposite. */
#include <math.h>

#include "evolve/experiment.h"
#include "exact/ball_projection.h"

enum { BITS = 1024 }; /* a squared error is a difference of squared norms */

/* The share of a wave's squared norm that its projection onto the polynomials loses. */
static double lost_share(fsym_pool *pool, const fsym_scheme *scheme, const fsym_point *point)
{
    if (!scheme->stencil.galerkin)
        return 0;
    acb_mat_struct *unit = fsym_pool_ball_matrix(pool, scheme->system->info.variables.count, 1);
    acb_one(acb_mat_entry(unit, 0, 0));
    const acb_mat_struct *dofs = fsym_ball_dof_hat(pool, scheme, point, unit, BITS);
    arb_ptr kept =
        acb_realref(acb_mat_entry(fsym_ball_inner_products(pool, dofs, dofs, BITS), 0, 0));
    arb_sub_ui(kept, kept, 1, BITS);
    return fabs(fsym_ball_double(kept));
}

size_t fsym_experiment_lone_mode(const fsym_experiment *experiment, double complex *mode,
                                 fsym_evolve_sample *sample)
{
    const fsym_scheme *scheme = experiment->scheme;
    const fsym_stationary_state *state = &experiment->state;
    fsym_pool pool = {0};
    fsym_point point =
        fsym_point_of_wave(&pool, scheme, fsym_stationary_wave(&pool, state), experiment->dx);
    const acb_mat_struct *amplitude =
        fsym_ball_matrix_of(&pool, state->amplitude, state->variables, 1);
    /* The real part of a wave is half of it, plus half of its conjugate. */
    fsym_ball_midpoints(fsym_ball_dof_hat(&pool, scheme, &point, amplitude, BITS), 1, mode);
    double distance = sqrt(lost_share(&pool, scheme, &point) / 2);
    int pressure = state->roles.pressure;
    *sample = (fsym_evolve_sample){
        distance, pressure < 0 ? NAN : distance * cabs(state->amplitude[pressure]), 0};
    fsym_pool_release(&pool);
    size_t number = fsym_grid_number(&experiment->grid, state->wave),
           opposite = fsym_grid_opposite(&experiment->grid, number);
    for (int i = 0; opposite < number && i < scheme->info.size; i++)
        mode[i] = conj(mode[i]);
    return FLINT_MIN(number, opposite);
}
