#include "exact/damping.h"

#include <fsym/scan.h>

#include "exact/residues.h"

/* The conjugate of E(t) is E(1/t), so an imaginary eigenvalue of E(t) is one of -E(1/t) too. In a
 * stable scheme no other can be, as one of the pair would have a negative real part. */
static bool draw_has_common_eigenvalue(const fsym_scheme *scheme, int region, int number)
{
    fsym_pool pool = {0};
    fsym_draw draw = fsym_draw_start(number, 1);
    fsym_residue_symbol symbol = fsym_residue_symbol_new(&pool, scheme, draw.field);
    fsym_residue_point point = fsym_residue_point_draw(&symbol, &draw);
    for (int axis = 0; axis < FSYM_MAX_AXES; axis++, region /= 3)
        if (region % 3 != FSYM_ANGLE_OTHER)
            point.shift[axis] =
                fsym_residue_of_integer(region % 3 == FSYM_ANGLE_ZERO ? 1 : -1, draw.field);
    nmod_poly_t forward, mirrored;
    nmod_poly_init(forward, draw.field.n);
    nmod_poly_init(mirrored, draw.field.n);
    nmod_mat_charpoly(forward, fsym_residue_symbol_at(&pool, &symbol, &point));
    for (int axis = 0; axis < FSYM_MAX_AXES; axis++)
        point.shift[axis] = nmod_inv(point.shift[axis], draw.field);
    nmod_mat_struct *negated = fsym_residue_symbol_at(&pool, &symbol, &point);
    nmod_mat_neg(negated, negated);
    nmod_mat_charpoly(mirrored, negated);
    nmod_poly_gcd(forward, forward, mirrored);
    bool common = false;
    for (slong power = 0; power < nmod_poly_degree(forward); power++)
        common |= nmod_poly_get_coeff_ui(forward, power) != 0;
    nmod_poly_clear(forward);
    nmod_poly_clear(mirrored);
    fsym_pool_release(&pool);
    return common;
}

bool fsym_has_undamped_waves(const fsym_scheme *scheme, int region)
{
    return draw_has_common_eigenvalue(scheme, region, 0) &&
           draw_has_common_eigenvalue(scheme, region, 1);
}
