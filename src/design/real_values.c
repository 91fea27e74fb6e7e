#include "design/real_values.h"

#include "number/exact_roots.h"

#if __FLINT_RELEASE >= 30000
#include <flint/acb_poly.h>
#endif

enum { FIRST_PRECISION = 128 };

fsym_number *fsym_point_new(fsym_family *family)
{
    fsym_number *point = fsym_numbers_new(family->ring.pool, family->ring.count);
    fsym_tower tower = fsym_number_field_open(family->field);
    for (int level = family->parameter_count; level < tower.count; level++) {
        fsym_poly atom = fsym_poly_power(&tower, fsym_atom_variable(level), 1);
        fsym_number_set_element(point + 1 + level, &tower, fsym_quotient_whole(&tower, atom));
    }
    fsym_tower_close(&tower);
    return point;
}

/* By Horner's rule, in the first variable that p holds. */
const fsym_number *fsym_point_value(fsym_ring *ring, fsym_poly p, const fsym_number *point)
{
    fsym_number *sum = fsym_numbers_new(ring->pool, 1);
    fsym_variables held = fsym_ring_support(ring, p);
    if (!held) {
        fmpz_mpoly_get_fmpz(fmpq_numref(&sum->fraction), p, ring->context);
        return sum;
    }
    int variable = __builtin_ctzll(held);
    for (slong power = fsym_ring_degree(ring, p, variable); power >= 0; power--) {
        fsym_number_mul(sum, sum, point + variable);
        fsym_number_add(
            sum, sum,
            fsym_point_value(ring, fsym_ring_coefficient(ring, p, variable, power), point));
    }
    return sum;
}

bool fsym_point_meets(fsym_ring *ring, fsym_polys polys, const fsym_number *point)
{
    for (int i = 0; i < polys.count; i++)
        if (fsym_number_sign(fsym_point_value(ring, polys.items[i], point)))
            return false;
    return true;
}

/* For a monic p. */
static int quadratic_roots(fsym_pool *pool, fsym_polynomial p, fsym_number *roots)
{
    fsym_number *middle = fsym_numbers_new(pool, 3), *radius = middle + 1, *half = middle + 2;
    fsym_number_scale(middle, p.coefficients + 1, -1, 2);
    fsym_number_mul(radius, middle, middle);
    fsym_number_sub(radius, radius, p.coefficients);
    if (fsym_number_sign(radius) <= 0)
        return fsym_number_sign(radius) ? 0 : -1;
    fsym_number_set_ratio(half, 1, 2);
    fsym_number_pow(radius, radius, half);
    fsym_number_add(roots, middle, radius);
    fsym_number_sub(roots + 1, middle, radius);
    return 2;
}

/* Arb isolates all complex roots, and proves that those whose balls touch the real axis are real.
 */
static int isolate_roots(fsym_pool *pool, fsym_polynomial p, bool exact, fsym_number *roots)
{
    acb_ptr coefficients = fsym_pool_balls(pool, p.degree + 1);
    acb_ptr found = fsym_pool_balls(pool, p.degree), start = fsym_pool_balls(pool, p.degree);
    bool isolated = false;
    for (slong precision = FIRST_PRECISION; precision <= FSYM_PRECISION && (exact || !isolated);
         precision *= 2) {
        for (int i = 0; i <= p.degree; i++)
            fsym_number_ball(acb_realref(coefficients + i), p.coefficients + i, precision);
        isolated = _acb_poly_find_roots(found, coefficients,
                                        precision > FIRST_PRECISION ? start : NULL, p.degree + 1,
                                        isolated ? 4 : 200 + 4 * p.degree, precision) == p.degree &&
                   _acb_poly_validate_real_roots(found, coefficients, p.degree + 1, precision);
        _acb_vec_set(start, found, p.degree);
    }
    int count = 0;
    for (int i = 0; isolated && i < p.degree; i++)
        if (arb_contains_zero(acb_imagref(found + i)))
            fsym_number_set_ball(roots + count++, acb_realref(found + i));
    for (int i = 0; exact && i < count; i++)
        fsym_make_roots_exact(p, roots + i, 1); /* each in its own field, which is smaller */
    return isolated ? count : -1;
}

int fsym_point_roots(fsym_ring *ring, fsym_poly p, int variable, const fsym_number *point,
                     bool exact, fsym_number **roots)
{
    fsym_polynomial monic = {.degree = (int)fsym_ring_degree(ring, p, variable)};
    const fsym_number *leading =
        fsym_point_value(ring, fsym_ring_leading(ring, p, variable), point);
    if (!fsym_number_sign(leading))
        return -1;
    monic.coefficients = fsym_numbers_new(ring->pool, monic.degree + 1);
    for (int i = 0; i <= monic.degree; i++)
        fsym_number_div(monic.coefficients + i,
                        fsym_point_value(ring, fsym_ring_coefficient(ring, p, variable, i), point),
                        leading);
    *roots = fsym_numbers_new(ring->pool, monic.degree);
    if (monic.degree == 1) {
        fsym_number_scale(*roots, monic.coefficients, -1, 1);
        return 1;
    }
    return monic.degree == 2 && exact ? quadratic_roots(ring->pool, monic, *roots)
                                      : isolate_roots(ring->pool, monic, exact, *roots);
}
