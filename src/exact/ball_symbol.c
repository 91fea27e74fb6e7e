#include "exact/ball_symbol.h"

#include "base/complex.h"

/* Logarithms of primes stand for generic values. */
static const ulong generic_shifts[] = {5, 11, 17}, generic_dx = 3, generic_waves[] = {2, 3, 5};

static void set_real(acb_t ball, const fsym_number *x, slong precision)
{
    fsym_number_ball(acb_realref(ball), x, precision);
    arb_zero(acb_imagref(ball));
}

/* t_a then dx_a. A real t is as generic as one on the unit circle, and cheaper. */
static acb_ptr coordinates(fsym_pool *pool, const fsym_scheme *scheme, const fsym_point *point,
                           slong precision)
{
    acb_ptr shifts = fsym_pool_balls(pool, 2 * FSYM_MAX_AXES + 1),
            spacings = shifts + FSYM_MAX_AXES;
    acb_ptr dx = spacings + FSYM_MAX_AXES;
    if (point->dx)
        set_real(dx, point->dx, precision);
    else
        arb_log_ui(acb_realref(dx), generic_dx, precision);
    for (int axis = 0; axis < FSYM_MAX_AXES; axis++) {
        if (point->theta[axis]) {
            set_real(shifts + axis, point->theta[axis], FSYM_PRECISION);
            acb_mul_onei(shifts + axis, shifts + axis);
            acb_exp(shifts + axis, shifts + axis, precision);
        } else {
            arb_log_ui(acb_realref(shifts + axis), generic_shifts[axis], precision);
        }
        set_real(spacings + axis, scheme->aspect + axis, precision);
        acb_mul(spacings + axis, spacings + axis, dx, precision);
    }
    return shifts;
}

/* The entries of the cell matrix in the orthonormal basis, times the monomial. */
static acb_ptr cell_values(fsym_pool *pool, const fsym_scheme *scheme, const fsym_term *term,
                           acb_srcptr place, acb_srcptr root_norms, slong precision)
{
    acb_ptr values = fsym_pool_balls(pool, term->cell.count + 2);
    acb_ptr monomial = values + term->cell.count, power = monomial + 1;
    acb_one(monomial);
    for (int axis = 0; axis < scheme->info.dimension; axis++) {
        acb_pow_si(power, place + axis, term->monomial.shift[axis], precision);
        acb_mul(monomial, monomial, power, precision);
        acb_pow_si(power, place + FSYM_MAX_AXES + axis, term->monomial.spacing[axis], precision);
        acb_mul(monomial, monomial, power, precision);
    }
    for (int j = 0; j < term->cell.count; j++) {
        const fsym_entry *entry = term->cell.entries + j;
        set_real(values + j, entry->value, precision);
        acb_mul(values + j, values + j, root_norms + entry->col, precision);
        acb_div(values + j, values + j, root_norms + entry->row, precision);
        acb_mul(values + j, values + j, monomial, precision);
    }
    return values;
}

acb_mat_struct *fsym_ball_symbol(fsym_pool *pool, const fsym_scheme *scheme,
                                 const fsym_point *point, const acb_mat_struct *x, slong precision)
{
    const fsym_stencil *stencil = &scheme->stencil;
    int dofs = stencil->dof_count, cols = x ? (int)acb_mat_ncols(x) : scheme->info.size;
    acb_mat_struct *result = fsym_pool_ball_matrix(pool, scheme->info.size, cols);
    acb_srcptr place = coordinates(pool, scheme, point, precision);
    acb_ptr root_norms = fsym_pool_balls(pool, dofs + 2), outer = root_norms + dofs;
    acb_ptr value = outer + 1;
    for (int i = 0; i < dofs; i++)
        arb_sqrt_ui(acb_realref(root_norms + i), fsym_dof_norm(stencil->dofs + i), precision);
    for (int t = 0; t < stencil->term_count; t++) {
        const fsym_term *term = stencil->terms + t;
        fsym_pool scratch = {0};
        acb_srcptr inner = cell_values(&scratch, scheme, term, place, root_norms, precision);
        for (int i = 0; i < term->system.count; i++) {
            set_real(outer, term->system.entries[i].value, precision);
            for (int j = 0; j < term->cell.count; j++) {
                int row = term->system.entries[i].row * dofs + term->cell.entries[j].row;
                int col = term->system.entries[i].col * dofs + term->cell.entries[j].col;
                acb_mul(value, outer, inner + j, precision);
                if (!x)
                    acb_add(acb_mat_entry(result, row, col), acb_mat_entry(result, row, col), value,
                            precision);
                for (int k = 0; x && k < cols; k++)
                    acb_addmul(acb_mat_entry(result, row, k), value, acb_mat_entry(x, col, k),
                               precision);
            }
        }
        fsym_pool_release(&scratch);
    }
    return result;
}

acb_mat_struct *fsym_ball_pde_symbol(fsym_pool *pool, const fsym_system *system,
                                     const fsym_number *wave)
{
    int size = system->info.variables.count;
    acb_mat_struct *matrix = fsym_pool_ball_matrix(pool, size, size);
    fsym_number *sum = fsym_numbers_new(pool, 1);
    for (int at = 0; at < size * size; at++) {
        acb_ptr entry = acb_mat_entry(matrix, at / size, at % size);
        fsym_number_set_ratio(sum, 0, 1);
        for (int axis = 0; axis < system->info.dimension; axis++)
            fsym_number_addmul(sum, wave + axis, system->jacobian[axis] + at);
        fsym_number_ball(acb_realref(entry), system->source + at, FSYM_PRECISION);
        fsym_number_ball(acb_imagref(entry), sum, FSYM_PRECISION);
    }
    return matrix;
}

/* sqrt(2n + 1) i^n j_n(theta/2), by j_n(x) = x^n 0F1(; n + 3/2; -x^2/4) / (2n + 1)!!. */
static void legendre_moment(acb_t moment, int n, const acb_t i_theta, slong precision)
{
    fsym_pool pool = {0};
    acb_ptr half = fsym_pool_balls(&pool, 3), order = half + 1, argument = half + 2;
    acb_mul_2exp_si(half, i_theta, -1);
    acb_set_d(order, n + 1.5);
    acb_sqr(argument, half, precision);
    acb_mul_2exp_si(argument, argument, -2);
    acb_hypgeom_0f1(moment, order, argument, 0, precision);
    for (int i = 1; i <= n; i++) {
        acb_mul(moment, moment, half, precision);
        acb_div_ui(moment, moment, 2 * i + 1, precision);
    }
    arb_sqrt_ui(acb_realref(order), 2 * n + 1, precision);
    acb_mul(moment, moment, order, precision);
    fsym_pool_release(&pool);
}

acb_mat_struct *fsym_ball_dof_hat(fsym_pool *pool, const fsym_scheme *scheme,
                                  const fsym_point *point, const acb_mat_struct *amplitudes,
                                  slong precision)
{
    const fsym_stencil *stencil = &scheme->stencil;
    int cols = (int)acb_mat_ncols(amplitudes), modes = FLINT_MAX(scheme->info.degree, 0) + 1;
    acb_ptr values = fsym_pool_balls(pool, stencil->dof_count);
    acb_ptr moments = fsym_pool_balls(pool, modes + 2), i_theta = moments + modes;
    acb_ptr phase = i_theta + 1;
    for (int i = 0; i < stencil->dof_count; i++)
        acb_one(values + i);
    for (int axis = 0; axis < scheme->info.dimension; axis++) {
        fsym_number_ball(acb_imagref(i_theta), point->theta[axis], FSYM_PRECISION);
        for (int n = 0; n < modes; n++)
            legendre_moment(moments + n, n, i_theta, precision);
        for (int i = 0; i < stencil->dof_count; i++) {
            const fsym_dof *dof = stencil->dofs + i;
            if (dof->position[axis]) {
                set_real(phase, dof->position[axis], precision);
                acb_mul(phase, phase, i_theta, precision);
                acb_exp(phase, phase, precision);
            }
            acb_mul(values + i, values + i,
                    dof->position[axis] ? phase : moments + dof->moment[axis], precision);
        }
    }
    acb_mat_struct *waves = fsym_pool_ball_matrix(pool, scheme->info.size, cols);
    for (int row = 0; row < scheme->info.size; row++)
        for (int col = 0; col < cols; col++)
            acb_mul(acb_mat_entry(waves, row, col), values + row % stencil->dof_count,
                    acb_mat_entry(amplitudes, row / stencil->dof_count, col), precision);
    return waves;
}

const fsym_number *fsym_generic_wave(fsym_pool *pool)
{
    fsym_number *wave = fsym_numbers_new(pool, FSYM_MAX_AXES);
    for (int axis = 0; axis < FSYM_MAX_AXES; axis++) {
        wave[axis].rational = false;
        arb_log_ui(&wave[axis].ball, generic_waves[axis], FSYM_PRECISION);
    }
    return wave;
}

acb_mat_struct *fsym_ball_column(fsym_pool *pool, const fsym_complex *values, int count)
{
    acb_mat_struct *column = fsym_pool_ball_matrix(pool, count, 1);
    for (int i = 0; i < count; i++)
        acb_set_d_d(acb_mat_entry(column, i, 0), values[i].re, values[i].im);
    return column;
}

acb_mat_struct *fsym_ball_matrix_of(fsym_pool *pool, const double complex *values, int rows,
                                    int cols)
{
    acb_mat_struct *matrix = fsym_pool_ball_matrix(pool, rows, cols);
    for (int at = 0; at < rows * cols; at++)
        acb_set_d_d(acb_mat_entry(matrix, at % rows, at / rows), creal(values[at]),
                    cimag(values[at]));
    return matrix;
}

void fsym_ball_midpoints(const acb_mat_struct *matrix, slong exponent, double complex *values)
{
    acb_t scaled;
    acb_init(scaled);
    for (slong col = 0; col < acb_mat_ncols(matrix); col++)
        for (slong row = 0; row < acb_mat_nrows(matrix); row++) {
            acb_mul_2exp_si(scaled, acb_mat_entry(matrix, row, col), -exponent);
            *values++ = fsym_complex_of(arf_get_d(arb_midref(acb_realref(scaled)), ARF_RND_NEAR),
                                        arf_get_d(arb_midref(acb_imagref(scaled)), ARF_RND_NEAR));
        }
    acb_clear(scaled);
}
