#include "design/wave_series.h"

/* The series of a DOF along one axis: exp(z rate position), or else the Legendre coefficient n of
 * exp(z rate xi), which is (2n + 1) i_n(z rate / 2) as in exact/series.c. */
static fsym_number *along_axis(fsym_pool *pool, const fsym_dof *dof, int axis, slong rate,
                               int length)
{
    fsym_number *series = fsym_numbers_new(pool, length + 1), *term = series + length;
    int n = dof->moment[axis];
    fsym_number_set_ratio(term, 1, 1);
    for (int j = 0; dof->position[axis] && j < length; j++) {
        fsym_number_set(series + j, term);
        fsym_number_mul(term, term, dof->position[axis]);
        fsym_number_scale(term, term, rate, j + 1);
    }
    if (dof->position[axis])
        return series;
    for (int i = 0; i < n; i++)
        fsym_number_scale(term, term, rate, 4 * i + 2);
    for (int k = 0; n + 2 * k < length; k++) {
        fsym_number_set(series + n + 2 * k, term);
        fsym_number_scale(term, term, rate * rate, (ulong)8 * (k + 1) * (2 * n + 2 * k + 3));
    }
    return series;
}

static void product_series(fsym_pool *pool, const fsym_dof *dof, int axes, const ulong *rates,
                           int length, fsym_number *series)
{
    fsym_number_set_ratio(series, 1, 1);
    for (int axis = 0; axis < axes; axis++) {
        const fsym_number *factor = along_axis(pool, dof, axis, (slong)rates[axis], length);
        for (int j = length - 1; j >= 0; j--) {
            fsym_number_mul(series + j, series + j, factor);
            for (int i = 1; i <= j; i++)
                fsym_number_addmul(series + j, series + j - i, factor + i);
        }
    }
}

fsym_number *fsym_dof_wave_series(fsym_pool *pool, const fsym_scheme *scheme, const ulong *rates,
                                  int length)
{
    const fsym_stencil *stencil = &scheme->stencil;
    fsym_number *series = fsym_numbers_new(pool, (size_t)stencil->dof_count * length);
    fsym_number *rate = fsym_numbers_new(pool, FSYM_MAX_AXES);
    const fsym_number *of_element = NULL;
    for (int axis = 0; axis < FSYM_MAX_AXES; axis++)
        fsym_number_set_ratio(rate + axis, (slong)rates[axis], 1);
    for (int i = 0; i < stencil->dof_count; i++) {
        const fsym_dof *dof = stencil->dofs + i;
        fsym_number *own = series + (size_t)i * length;
        if (!dof->element) {
            product_series(pool, dof, scheme->info.dimension, rates, length, own);
            continue;
        }
        if (!of_element || dof->mode == 0)
            of_element = fsym_element_wave_series(pool, dof->element, rate, length);
        for (int j = 0; j < length; j++)
            fsym_number_set(own + j, of_element + j * dof->element->powers.count + dof->mode);
    }
    return series;
}
