/* A part of the error vanishes if the eigenvalue is its own mirror image: in the vertical line
 * through the PDE's eigenvalue for the dissipation, and in the horizontal one for the dispersion.
 * The conjugate of E is E at the inverse shifts, so the images are the eigenvalues of a known
 * matrix, and characteristic polynomials at a point of the curve tell whether the two spectra are
 * the same. If they are, the image of a mode is a mode with the same known terms, and where there
 * is only one such it is that mode. What this leaves open goes to mirror_factor.c. */
#include "symbolic/vanishing.h"

#include "symbolic/curve.h"

static void add_to_diagonal(nmod_mat_t matrix, ulong value)
{
    for (slong i = 0; i < matrix->r; i++)
        nmod_mat_entry(matrix, i, i) = nmod_add(nmod_mat_entry(matrix, i, i), value, matrix->mod);
}

/* E, or with a time step I - dt E. NULL if M is singular. */
static nmod_mat_struct *evolution_at(fsym_pool *pool, const fsym_curve_point *at, bool conjugate)
{
    fsym_residue_point point = at->point;
    for (int axis = 0; conjugate && axis < FSYM_MAX_AXES; axis++)
        point.shift[axis] = nmod_inv(point.shift[axis], at->draw.field);
    nmod_mat_struct *matrix = fsym_residue_symbol_at(pool, &at->stiffness, &point);
    if (at->mass.term_count &&
        !nmod_mat_solve(matrix, fsym_residue_symbol_at(pool, &at->mass, &point),
                        fsym_residue_symbol_at(pool, &at->stiffness, &point)))
        return NULL;
    if (at->scheme->stencil.discrete) {
        nmod_mat_scalar_mul(matrix, matrix, nmod_neg(point.spacing[FSYM_TIME], matrix->mod));
        add_to_diagonal(matrix, 1);
    }
    return matrix;
}

static bool same_spectrum(const nmod_mat_t a, const nmod_mat_t b)
{
    nmod_poly_t first, second;
    nmod_poly_init(first, a->mod.n);
    nmod_poly_init(second, a->mod.n);
    nmod_mat_charpoly(first, a);
    nmod_mat_charpoly(second, b);
    bool same = nmod_poly_equal(first, second);
    nmod_poly_clear(first);
    nmod_poly_clear(second);
    return same;
}

static bool is_mirrored(fsym_pool *pool, const fsym_curve_point *at, fsym_quantity part)
{
    nmod_t field = at->draw.field;
    nmod_mat_struct *matrix = evolution_at(pool, at, false), *image = evolution_at(pool, at, true);
    if (!matrix || !image)
        return false;
    if (at->scheme->stencil.discrete) {
        ulong factor = part == FSYM_DISSIPATION ? at->modulus : at->phase;
        if (part == FSYM_DISSIPATION && !nmod_mat_inv(image, image))
            return false;
        nmod_mat_scalar_mul(image, image, nmod_mul(factor, factor, field));
        return same_spectrum(matrix, image);
    }
    ulong centre = fsym_draw_residue(&at->draw, &at->eigenvalue->re);
    if (part == FSYM_DISSIPATION)
        nmod_mat_neg(image, image);
    else
        centre = nmod_sub(fsym_curve_residue(at, at->eigenvalue), centre, field);
    add_to_diagonal(image, nmod_add(centre, centre, field));
    return same_spectrum(matrix, image);
}

/* The dimension of the space of modes that have the PDE's eigenvalue exactly. */
static int count_exact_modes(fsym_pool *pool, const fsym_curve_point *at)
{
    nmod_t field = at->draw.field;
    nmod_mat_struct *matrix = evolution_at(pool, at, false);
    if (!matrix)
        return 0;
    ulong exact = at->scheme->stencil.discrete ? nmod_mul(at->modulus, at->phase, field)
                                               : fsym_curve_residue(at, at->eigenvalue);
    add_to_diagonal(matrix, nmod_neg(exact, field));
    return (int)(matrix->r - nmod_mat_rank(matrix));
}

/* If no mode grows, the image of a damped one is no mode. */
static bool forbids_pairs(const fsym_silent_modes *claim)
{
    return claim->part == FSYM_DISSIPATION && !claim->scheme->stencil.discrete &&
           fsym_number_sign(&claim->modes->terms->re) == 0 &&
           fsym_scheme_has_energy_estimate(claim->scheme);
}

static bool holds_in_draw(fsym_pool *pool, const fsym_silent_modes *claim, int number)
{
    const fsym_cluster_of_modes *modes = claim->modes;
    fsym_curve_point at = {claim->scheme, claim->wave, .eigenvalue = modes->terms};
    if (!fsym_curve_point_draw(pool, &at, number))
        return false;
    if (claim->both_parts && count_exact_modes(pool, &at) >= modes->dimension)
        return true;
    return is_mirrored(pool, &at, claim->part) && (modes->dimension == 1 || forbids_pairs(claim));
}

bool fsym_part_vanishes(const fsym_silent_modes *claim)
{
    bool holds = true;
    for (int number = 0; holds && number < FSYM_CURVE_DRAWS; number++) {
        fsym_pool pool = {0};
        holds = holds_in_draw(&pool, claim, number);
        fsym_pool_release(&pool);
    }
    return holds;
}
