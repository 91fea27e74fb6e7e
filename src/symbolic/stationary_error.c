/* The leading term of the distance from a stationary wave q to the kernel of A.
 *
 * The rows of A are combined into rows R(z) with the same kernel that stay independent at z = 0.
 * If R q = d z^p + ..., the square of the distance is d^H (R N R^H)^-1 d z^2p + ... at R(0), where
 * N holds the norms of the unknowns. The worst wave gives the largest eigenvalue of that form. */
#include <math.h>

#include "exact/nullity.h"
#include "symbolic/curve.h"
#include "symbolic/eigenvalues.h"
#include "symbolic/leading_term.h"
#include "symbolic/long_waves.h"

typedef struct {
    int rank;         /* of A, or FSYM_UNDECIDED */
    bool keeps_waves; /* exactly */
} curve_facts;

/* For mere balls: in ball arithmetic, at angles that are fractions of a radian. */
static int numerical_rank(fsym_pool *pool, fsym_expansion asked)
{
    fsym_number *dx = fsym_numbers_new(pool, 2), *size = dx + 1;
    for (int axis = 0; axis < FSYM_MAX_AXES; axis++)
        fsym_number_addmul(size, asked.wave + axis, asked.wave + axis);
    fsym_number_set_halved(dx, FLINT_MAX(ilogb(fsym_number_double(size)) / 2, 0) + 1);
    fsym_point point = fsym_point_of_wave(pool, asked.scheme, asked.wave, dx);
    int nullity = fsym_nullity_at(asked.scheme, &point, 0, NULL).dim;
    return nullity == FSYM_UNDECIDED ? nullity : asked.scheme->info.size - nullity;
}

static curve_facts examine_curve(fsym_workspace *work, fsym_expansion asked, fsym_matrix amplitudes)
{
    curve_facts facts = {.keeps_waves = true};
    for (int number = 0; number < FSYM_CURVE_DRAWS; number++) {
        fsym_curve_point at = {asked.scheme, asked.wave, fsym_scalars_new(work, 1),
                               .amplitudes = amplitudes};
        if (!fsym_curve_point_draw(&work->pool, &at, number)) {
            work->inexact = true;
            return (curve_facts){numerical_rank(&work->pool, asked), false};
        }
        facts.rank = FLINT_MAX(facts.rank, fsym_curve_rank(&work->pool, &at));
        facts.keeps_waves &= fsym_curve_keeps_waves(&work->pool, &at);
    }
    return facts;
}

static fsym_leading_term worst_distance(fsym_workspace *work, const fsym_scheme *scheme,
                                        fsym_matrix rows, fsym_matrix defects,
                                        fsym_matrix amplitudes)
{
    fsym_matrix norms = fsym_matrix_identity(work, rows.cols);
    for (int i = 0; i < rows.cols; i++)
        if (fsym_scheme_dof(scheme, i)->norm)
            fsym_number_set(&fsym_matrix_slot(work, norms, i, i)->re,
                            fsym_scheme_dof(scheme, i)->norm);
    fsym_matrix gram = fsym_matrix_product(work, fsym_matrix_product(work, rows, norms),
                                           fsym_matrix_adjoint(work, rows));
    fsym_matrix form = fsym_matrix_product(work, fsym_matrix_adjoint(work, defects),
                                           fsym_matrix_solve(work, gram, defects));
    fsym_matrix lengths =
        fsym_matrix_product(work, fsym_matrix_adjoint(work, amplitudes), amplitudes);
    fsym_eigenvalues squares = fsym_exact_eigenvalues(work, fsym_matrix_solve(work, lengths, form),
                                                      fsym_matrix_identity(work, form.rows));
    if (squares.count < 1)
        return (fsym_leading_term){FSYM_UNDECIDED, .remark = "the worst wave could not be found"};
    const fsym_number *largest = &squares.values[squares.count - 1].re;
    bool may_swap = squares.count > 1 && largest->symbolic;
    return (fsym_leading_term){
        .value = largest,
        .exact = !work->inexact,
        .remark = may_swap ? "this wave is the worst near the values in the system's file" : NULL};
}

fsym_leading_term fsym_find_stationary_error(fsym_workspace *work, fsym_expansion asked)
{
    const fsym_scheme *scheme = asked.scheme;
    int size = scheme->info.size;
    fsym_matrix amplitudes =
        fsym_matrix_kernel(work, fsym_pde_matrix(work, scheme->system, asked.wave), NULL);
    curve_facts facts = examine_curve(work, asked, amplitudes);
    if (facts.keeps_waves)
        return (fsym_leading_term){FSYM_INFINITE, .exact = true};
    if (facts.rank == FSYM_UNDECIDED)
        return (fsym_leading_term){FSYM_UNDECIDED,
                                   .remark = "the kernel's dimension could not be settled"};
    work->numerical = asked.numerical;
    fsym_matrix_series waves =
        fsym_expand_waves(work, scheme, asked.wave, amplitudes, asked.length);
    if (facts.rank == size)
        return worst_distance(work, scheme, fsym_matrix_identity(work, size), waves.terms[0],
                              amplitudes);

    fsym_matrix_series rows =
        fsym_expand_operator(work, scheme, &scheme->stencil.stiffness, asked.wave, asked.length);
    fsym_matrix_series defects = fsym_matrix_series_product(work, rows, waves);
    bool *dependent = FSYM_POOLED(&work->pool, bool, size), independent = false;
    while (rows.length > 0 && !independent && !work->exhausted)
        independent = fsym_matrix_series_saturate(work, &rows, facts.rank, &defects, dependent);
    for (int power = 0; independent && power < defects.length; power++) {
        fsym_matrix leading = fsym_matrix_pick_rows(work, defects.terms[power], dependent, false);
        if (fsym_matrix_is_zero(leading))
            continue;
        fsym_leading_term term = worst_distance(
            work, scheme, fsym_matrix_pick_rows(work, rows.terms[0], dependent, false), leading,
            amplitudes);
        term.power = term.value ? power : FSYM_UNDECIDED;
        return term;
    }
    return (fsym_leading_term){
        FSYM_UNDECIDED, .wants_more = true,
        .remark = fsym_pool_print(&work->pool,
                                  "it has no term below dx^%d, and there is no proof that it "
                                  "vanishes",
                                  defects.length)};
}
