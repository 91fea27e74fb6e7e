#include "exact/nullity.h"

#include <math.h>
#include <string.h>

#include "exact/ball_kernel.h"
#include "exact/ball_symbol.h"
#include "exact/residues.h"

/* An angle that is a fraction of a turn has a root of unity for its t. One that is a fraction of a
 * radian has a transcendental t (Lindemann), so a random residue stands for exp(i / parts). */
typedef enum { GENERIC_ANGLE, TURNS, RADIANS } angle_kind;

typedef struct {
    angle_kind kind[FSYM_MAX_AXES];
    fsym_number *fraction;
    fmpz *parts; /* by kind: the common denominator */
} exact_angles;

static bool recognise_angles(fsym_pool *pool, const fsym_scheme *scheme, const fsym_point *point,
                             exact_angles *angles)
{
    enum { LONGEST_ORDER = 40 };
    *angles = (exact_angles){.fraction = fsym_numbers_new(pool, FSYM_MAX_AXES),
                             .parts = fsym_pool_integers(pool, RADIANS + 1)};
    fmpz_one(angles->parts + TURNS);
    fmpz_one(angles->parts + RADIANS);
    for (int axis = 0; axis < scheme->info.dimension; axis++) {
        const fsym_number *theta = point->theta[axis];
        fmpq *fraction = &angles->fraction[axis].fraction;
        if (!theta)
            continue;
        if (theta->rational)
            fmpq_set(fraction, &theta->fraction);
        else if (fsym_number_over_pi(fraction, theta))
            fmpq_div_2exp(fraction, fraction, 1);
        else
            return false;
        angles->kind[axis] = theta->rational ? RADIANS : TURNS;
        fmpz *parts = angles->parts + angles->kind[axis];
        fmpz_lcm(parts, parts, fmpq_denref(fraction));
    }
    return fmpz_bits(angles->parts + TURNS) <= LONGEST_ORDER;
}

static ulong primitive_root_of_unity(fsym_draw *draw, ulong order)
{
    n_factor_t factors;
    n_factor_init(&factors);
    n_factor(&factors, order, 1);
    for (;;) {
        ulong root = nmod_pow_ui(fsym_draw_next(draw), (draw->field.n - 1) / order, draw->field);
        bool primitive = true;
        for (int i = 0; i < factors.num; i++)
            primitive &= nmod_pow_ui(root, order / factors.p[i], draw->field) != 1;
        if (primitive)
            return root;
    }
}

static int draw_nullity(const fsym_scheme *scheme, const fsym_point *point,
                        const exact_angles *angles, int number, bool *is_free)
{
    fsym_pool pool = {0};
    ulong order = fmpz_get_ui(angles->parts + TURNS);
    fsym_draw draw = fsym_draw_start(number, order);
    fsym_residue_symbol symbol = fsym_residue_symbol_new(&pool, scheme, draw.field);
    fsym_residue_point place = fsym_residue_point_draw(&symbol, &draw);
    if (point->dx)
        fsym_residue_point_set_dx(&symbol, fsym_residue(point->dx, draw.field), &place);
    ulong bases[RADIANS + 1] = {[TURNS] = primitive_root_of_unity(&draw, order)};
    bases[RADIANS] = fsym_draw_next(&draw);
    fmpz *exponent = fsym_pool_integers(&pool, 1);
    for (int axis = 0; axis < scheme->info.dimension; axis++) {
        angle_kind kind = angles->kind[axis];
        const fmpq *fraction = &angles->fraction[axis].fraction;
        if (kind == GENERIC_ANGLE)
            continue;
        fmpz_divexact(exponent, angles->parts + kind, fmpq_denref(fraction));
        fmpz_mul(exponent, exponent, fmpq_numref(fraction));
        place.shift[axis] = fsym_residue_long_power(bases[kind], exponent, draw.field);
    }
    nmod_mat_struct *matrix = fsym_residue_symbol_at(&pool, &symbol, &place);
    int dim = is_free ? fsym_residue_free_columns(matrix, is_free)
                      : symbol.size - (int)nmod_mat_rank(matrix);
    fsym_pool_release(&pool);
    return dim;
}

static int exact_nullity(const fsym_scheme *scheme, const fsym_point *point,
                         const exact_angles *angles, int at_least, bool *is_free)
{
    int previous = FSYM_UNDECIDED;
    for (int number = 0; number < FSYM_MOST_DRAWS; number++) {
        /* A draw can only make the kernel too large, so the least possible needs no second. */
        int dim = draw_nullity(scheme, point, angles, number, is_free);
        if (dim == previous || dim == at_least)
            return dim;
        previous = dim;
    }
    return FSYM_UNDECIDED;
}

slong fsym_zero_bits(const fsym_scheme *scheme, const fsym_point *point)
{
    slong awkwardness = scheme->height + (point->dx ? fsym_number_height(point->dx) : 0);
    slong closeness = 0; /* of an angle to a multiple of pi */
    fsym_number sine;
    fsym_number_init(&sine);
    sine.rational = false;
    for (int axis = 0; axis < scheme->info.dimension; axis++)
        if (point->theta[axis]) {
            fsym_number_ball(&sine.ball, point->theta[axis], FSYM_PRECISION);
            arb_sin(&sine.ball, &sine.ball, FSYM_PRECISION / 4);
            closeness = FLINT_MAX(closeness, fsym_number_height(&sine));
        }
    fsym_number_clear(&sine);
    /* Singular values fall like the power 2 order + 2 of an angle at worst in the schemes known. */
    slong order = scheme->info.design_order ? scheme->info.design_order : 4;
    order = FLINT_MAX(order, scheme->reach);
    return 200 + 4 * awkwardness + (2 * order + 4) * closeness;
}

static fsym_nullity numerical_nullity(const fsym_scheme *scheme, const fsym_point *point,
                                      int at_least, bool *is_free)
{
    slong zero_bits = fsym_zero_bits(scheme, point);
    fsym_nullity result = {.dim = FSYM_UNDECIDED, .gap = NAN};
    slong precision = at_least > 0 ? 192 : FLINT_MIN(zero_bits + 120, FSYM_PRECISION);
    for (bool last = false; result.dim == FSYM_UNDECIDED && !last; precision *= 2) {
        last = precision >= FSYM_PRECISION;
        precision = FLINT_MIN(precision, FSYM_PRECISION);
        fsym_pool pool = {0};
        fsym_ball_kernel kernel =
            fsym_ball_kernel_find(&pool, fsym_ball_symbol(&pool, scheme, point, NULL, precision),
                                  FSYM_RIGHT_KERNEL, 0, precision);
        if (kernel.dim <= at_least || kernel.largest_dropped < (double)-zero_bits)
            result = (fsym_nullity){.dim = kernel.dim,
                                    .gap = exp2(kernel.least_pivot - kernel.largest_dropped)};
        if (is_free)
            memcpy(is_free, kernel.is_free, scheme->info.size * sizeof *is_free);
        fsym_pool_release(&pool);
    }
    return result;
}

fsym_nullity fsym_nullity_at(const fsym_scheme *scheme, const fsym_point *point, int at_least,
                             bool *is_free)
{
    fsym_pool pool = {0};
    exact_angles angles;
    fsym_nullity result = {.exact = true, .gap = INFINITY};
    if (scheme->rational && (!point->dx || point->dx->rational) &&
        recognise_angles(&pool, scheme, point, &angles))
        result.dim = exact_nullity(scheme, point, &angles, at_least, is_free);
    else
        result = numerical_nullity(scheme, point, at_least, is_free);
    fsym_pool_release(&pool);
    return result;
}
