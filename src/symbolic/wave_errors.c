/* The leading terms of dissipation and dispersion: from the PDE's waves to the series of the modes
 * that stand for them, in the order of the spectrum's branches. */
#include "symbolic/leading_term.h"
#include "symbolic/long_waves.h"
#include "symbolic/mirror_factor.h"
#include "symbolic/mode_choice.h"

typedef struct {
    const fsym_cluster_of_modes *modes; /* NULL if there are none */
    const fsym_scalar *errors;          /* the series of their eigenvalue, less that of the PDE */
} branch;

static bool find_pde_waves(fsym_workspace *work, fsym_expansion asked, fsym_pde_waves *waves)
{
    fsym_matrix pde = fsym_pde_matrix(work, asked.scheme->system, asked.wave);
    fsym_eigenvalues found =
        fsym_exact_eigenvalues(work, pde, fsym_matrix_identity(work, pde.rows));
    int *first = FSYM_POOLED(&work->pool, int, pde.rows + 1);
    fsym_matrix amplitudes = fsym_matrix_new(work, pde.rows, 0);
    bool inexact = work->inexact; /* a ball counts against its own waves only */
    for (int i = 0; i < found.count; i++) {
        fsym_matrix shifted = fsym_matrix_shifted(work, pde, found.values + i);
        amplitudes =
            fsym_matrix_beside(work, amplitudes, fsym_matrix_generalised_kernel(work, shifted));
        first[i + 1] = amplitudes.cols;
    }
    *waves = (fsym_pde_waves){
        found, first, fsym_expand_waves(work, asked.scheme, asked.wave, amplitudes, 1).terms[0]};
    work->inexact = inexact;
    return amplitudes.cols == pde.rows;
}

/* With a time step, an eigenvalue mu of E gives the rate -log(g) / dt for g = 1 - dt mu. Its series
 * follows from g (dt rate)' = (dt mu)'. */
static fsym_scalar *rates_of(fsym_workspace *work, fsym_expansion asked,
                             const fsym_cluster_of_modes *modes)
{
    const fsym_scalar *step = fsym_scalar_real(work, asked.scheme->aspect + FSYM_TIME);
    fsym_scalar *rates = fsym_scalars_new(work, modes->known);
    for (int j = 0; j < modes->known; j++) {
        fsym_scalar_set(rates + j, modes->terms + j);
        for (int i = 0; asked.scheme->stencil.discrete && i + asked.root <= j; i++) {
            fsym_scalar *weighted = fsym_scalar_product(work, step, rates + i);
            fsym_scalar_scale(weighted, i + asked.root, j + asked.root);
            fsym_scalar_addmul(work, rates + j, 1, weighted, modes->terms + j - asked.root - i);
        }
    }
    return rates;
}

static branch branch_of(fsym_workspace *work, fsym_expansion asked, const fsym_pde_waves *waves,
                        const fsym_cluster_of_modes *modes)
{
    if (!modes)
        return (branch){NULL, NULL};
    fsym_scalar *errors = rates_of(work, asked, modes);
    const fsym_scalar *exact = waves->eigenvalues.values + modes->limit;
    fsym_number_sub(&errors->re, &errors->re, &exact->re);
    fsym_number_sub(&errors->im, &errors->im, &exact->im);
    return (branch){modes, errors};
}

static const fsym_number *part_of(const fsym_scalar *x, int part)
{
    return part == FSYM_DISSIPATION ? &x->re : &x->im;
}

/* By the damping at small dx, and then by the frequency. */
static bool comes_before(branch a, branch b)
{
    for (int part = 0; part < 2 && a.modes && b.modes; part++)
        for (int j = 0; j < FLINT_MIN(a.modes->known, b.modes->known); j++) {
            int order =
                fsym_number_compare(part_of(a.errors + j, part), part_of(b.errors + j, part));
            if (order)
                return order < 0;
        }
    return a.modes && !b.modes;
}

static int first_power(branch wave, int part)
{
    for (int j = 0; j < wave.modes->known; j++)
        if (fsym_number_sign(part_of(wave.errors + j, part)) != 0)
            return j;
    return FSYM_UNDECIDED;
}

static fsym_leading_term leading_part(fsym_workspace *work, fsym_expansion asked, branch wave,
                                      fsym_quantity part)
{
    const fsym_cluster_of_modes *modes = wave.modes;
    fsym_leading_term term = {first_power(wave, part), .exact = !modes->inexact};
    if (term.power != FSYM_UNDECIDED) {
        term.value = part_of(wave.errors + term.power, part);
        return term;
    }
    fsym_silent_modes claim = {asked.scheme, asked.wave, modes, part,
                               first_power(wave, 1 - (int)part) == FSYM_UNDECIDED};
    if (fsym_part_vanishes(&claim) ||
        (asked.tries_hard && asked.root == 1 && fsym_modes_are_own_image(&claim))) {
        term.power = FSYM_INFINITE;
        return term;
    }
    term.wants_more = !modes->stuck;
    term.wants_root = modes->stuck;
    term.remark = fsym_pool_print(&work->pool, "it has no term up to dx^%g, %s",
                                  (modes->known - 1.0) / asked.root,
                                  modes->stuck ? "and beyond that the modes could not be told apart"
                                               : "and there is no proof that it vanishes");
    return term;
}

static fsym_leading_term without_modes(fsym_mode_clusters clusters)
{
    return (fsym_leading_term){
        FSYM_UNDECIDED, .wants_more = clusters.too_short, .wants_root = clusters.stuck,
        .remark = clusters.too_short ? "the series of E ends before its eigenvalues begin"
                  : clusters.stuck   ? "some eigenvalues grow like a fractional power of 1/dx"
                                     : "the scheme has no mode of finite frequency for this wave"};
}

static void sort_branches(branch *branches, int count)
{
    for (int i = 1; i < count; i++)
        for (int j = i; j > 0 && comes_before(branches[j], branches[j - 1]); j--) {
            branch earlier = branches[j - 1];
            branches[j - 1] = branches[j];
            branches[j] = earlier;
        }
}

/* The terms of the `count` waves of one eigenvalue. */
static void describe_waves(fsym_workspace *work, fsym_expansion asked, fsym_mode_clusters clusters,
                           branch *branches, int count, bool shared, fsym_leading_term *terms)
{
    sort_branches(branches, count);
    for (int i = 0; i < 2 * count && !work->exhausted; i++) {
        branch wave = branches[i / 2];
        if (!wave.modes)
            terms[i] = without_modes(clusters);
        else if (i >= 2 && wave.modes == branches[i / 2 - 1].modes)
            terms[i] = terms[i - 2];
        else
            terms[i] = leading_part(work, asked, wave, (fsym_quantity)(i % 2));
        if (shared && !terms[i].remark)
            terms[i].remark = "the wave is a mixture of modes, and this is the nearest of them";
    }
}

fsym_status fsym_find_wave_errors(fsym_workspace *work, fsym_expansion asked,
                                  fsym_leading_term *terms, int *stationary_branch,
                                  fsym_error *error)
{
    asked.scheme = asked.scheme->one_step;
    fsym_pde_waves waves;
    if (!find_pde_waves(work, asked, &waves) && !work->exhausted)
        return FSYM_REFUSE(error, "the PDE's eigenvalues at this wave vector lie too close to be "
                                  "told apart; choose another");
    work->numerical = asked.numerical;
    fsym_matrix_series symbol = fsym_expand_symbol(work, asked.scheme, asked.wave, asked.length);
    fsym_mode_clusters clusters =
        fsym_split_modes(work, fsym_matrix_series_spread(work, symbol, asked.root), &waves);
    *stationary_branch = -1;
    for (int i = 0; i < waves.eigenvalues.count && !work->exhausted; i++) {
        const fsym_cluster_of_modes *chosen[FSYM_MAX_VARIABLES] = {0};
        int first = waves.first[i], count = waves.first[i + 1] - first;
        bool shared;
        if (fsym_scalar_is_zero(waves.eigenvalues.values + i))
            *stationary_branch = first;
        FSYM_TRY(
            fsym_choose_modes(work, asked.scheme, &waves, i, clusters, chosen, &shared, error));
        branch branches[FSYM_MAX_VARIABLES] = {0};
        for (int j = 0; j < count; j++)
            branches[j] = branch_of(work, asked, &waves, chosen[j]);
        describe_waves(work, asked, clusters, branches, count, shared, terms + (size_t)2 * first);
    }
    return FSYM_OK;
}
