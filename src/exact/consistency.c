/* The truncation error of a scheme on a generic wave, at a dx so small that any positive power of
 * it is below every coefficient that a file can hold. */
#include <fsym/verdict.h>

#include "exact/ball_symbol.h"

enum { HALVINGS = 1200, PRECISION = 6000 };

bool fsym_is_consistent(const fsym_scheme *scheme, fsym_error *reason)
{
    fsym_names variables = scheme->system->info.variables;
    fsym_pool pool = {0};
    const fsym_number *wave = fsym_generic_wave(&pool);
    fsym_number *dx = fsym_numbers_new(&pool, 1);
    fsym_number_set_halved(dx, HALVINGS);
    fsym_point point = fsym_point_of_wave(&pool, scheme, wave, dx);
    acb_mat_struct *units = fsym_pool_ball_matrix(&pool, variables.count, variables.count);
    acb_mat_one(units);
    acb_mat_struct *defect =
        fsym_ball_symbol(&pool, scheme, &point,
                         fsym_ball_dof_hat(&pool, scheme, &point, units, PRECISION), PRECISION);
    const acb_mat_struct *exact = fsym_ball_dof_hat(
        &pool, scheme, &point, fsym_ball_pde_symbol(&pool, scheme->system, wave), PRECISION);
    acb_mat_sub(defect, defect, exact, PRECISION);
    bool consistent = true;
    mag_t size;
    mag_init(size);
    for (int at = 0; consistent && at < scheme->info.size * variables.count; at++) {
        int row = at / variables.count, col = at % variables.count;
        acb_get_mag_lower(size, acb_mat_entry(defect, row, col));
        consistent = mag_cmp_2exp_si(size, -HALVINGS / 2) < 0;
        if (!consistent)
            fsym_error_set(reason,
                           "in the equation for %.80s, the terms in %.80s do not tend to the PDE's",
                           scheme->info.unknowns[row], variables.names[col]);
    }
    mag_clear(size);
    fsym_pool_release(&pool);
    return consistent;
}
