/* A random point modulo a prime shows which unknowns are free and which vanish in the whole kernel.
 * The rest follow by elimination over the polynomials. The point's kernel is at least as large as
 * the true one, so vectors that pass the final multiplication are certainly a basis. */
#include <fsym/basis.h>
#include <string.h>

#include "exact/formula.h"
#include "exact/polynomial_matrix.h"
#include "exact/residues.h"

enum { LARGEST_SIZE = 1024, VARIABLES = FSYM_GRID_VARIABLES };

typedef struct {
    fsym_basis view;
    fsym_pool pool;
} owned_basis;

typedef struct {
    const fsym_scheme *scheme;
    fsym_side side;
    fsym_syntax syntax;
    owned_basis *result;
    fsym_operator matrix; /* whose kernel is wanted */
    int size, hidden;     /* its rows, and how many of the first are not printed */
    fmpz_mpoly_ctx_t ring;
    bool *is_free, *is_bound; /* neither: zero in every vector */
    int *pivot_row;
} basis_search;

static int free_unknowns(fsym_pool *pool, const basis_search *self,
                         const fsym_residue_symbol *symbol, const fsym_residue_point *point)
{
    nmod_mat_struct *matrix = fsym_residue_symbol_at(pool, symbol, point);
    if (self->side == FSYM_LEFT_KERNEL)
        nmod_mat_transpose(matrix, matrix);
    int count = fsym_residue_free_columns(matrix, self->is_free);
    for (int col = 0, row = 0; col < symbol->size; row += !self->is_free[col++]) {
        self->is_bound[col] = false;
        for (int other = col + 1; !self->is_free[col] && other < symbol->size; other++)
            self->is_bound[col] |= nmod_mat_entry(matrix, row, other) != 0;
    }
    return count;
}

static void find_pattern(basis_search *self)
{
    fsym_pool pool = {0};
    fsym_basis *basis = &self->result->view;
    fsym_draw draw = fsym_draw_start(0, 1);
    fsym_residue_symbol symbol =
        fsym_residue_operator_new(&pool, self->scheme, &self->matrix, self->size, draw.field);
    fsym_residue_point fixed = fsym_residue_point_draw(&symbol, &draw), generic = fixed;
    for (int axis = 0; axis < FSYM_SPACETIME; axis++)
        generic.spacing[axis] = fsym_draw_next(&draw);
    int at_aspect = free_unknowns(&pool, self, &symbol, &fixed);
    basis->count = free_unknowns(&pool, self, &symbol, &generic);
    basis->fixed_aspect = at_aspect > basis->count || self->scheme->stencil.fixed_aspect;
    if (basis->fixed_aspect)
        basis->count = free_unknowns(&pool, self, &symbol, &fixed);
    fsym_pool_release(&pool);
}

/* The term's exponents, raised to be positive, and what fixing the aspect multiplies it by. */
static void read_monomial(const basis_search *self, fsym_monomial monomial, int raise_by,
                          ulong *exponents, fmpq_t factor)
{
    fmpq_t power;
    fmpq_init(power);
    fmpq_one(factor);
    for (int axis = 1; axis < FSYM_SPACETIME && self->result->view.fixed_aspect; axis++) {
        fmpq_pow_si(power, &self->scheme->aspect[axis].fraction, monomial.spacing[axis]);
        fmpq_mul(factor, factor, power);
        monomial.spacing[0] += monomial.spacing[axis];
        monomial.spacing[axis] = 0;
    }
    for (int axis = 0; axis < FSYM_MAX_AXES; axis++) {
        exponents[axis] = monomial.shift[axis] + raise_by;
    }
    for (int axis = 0; axis < FSYM_SPACETIME; axis++) {
        exponents[FSYM_MAX_AXES + axis] = monomial.spacing[axis] + raise_by;
    }
    fmpq_clear(power);
}

/* Adds `multiple` times the term to the matrix. Without a matrix, raises `multiple` until that
 * would be integral. */
static void add_term(const basis_search *self, const fsym_term *term, int raise_by, fmpz_t multiple,
                     const fsym_polynomial_matrix *matrix)
{
    fsym_pool pool = {0};
    fmpq *factor = &fsym_numbers_new(&pool, 1)->fraction;
    fmpq *value = &fsym_numbers_new(&pool, 1)->fraction;
    ulong exponents[VARIABLES];
    read_monomial(self, term->monomial, raise_by, exponents, factor);
    for (int at = 0; at < term->system.count * term->cell.count; at++) {
        const fsym_entry *outer = term->system.entries + at / term->cell.count;
        const fsym_entry *inner = term->cell.entries + at % term->cell.count;
        int row = outer->row * term->block + inner->row,
            col = outer->col * term->block + inner->col;
        fmpq_mul(value, &outer->value->fraction, &inner->value->fraction);
        fmpq_mul(value, value, factor);
        if (!matrix) {
            fmpz_lcm(multiple, multiple, fmpq_denref(value));
            continue;
        }
        fmpq_mul_fmpz(value, value, multiple);
        fmpz_mpoly_push_term_fmpz_ui(self->side == FSYM_LEFT_KERNEL
                                         ? fsym_polynomial_entry(matrix, col, row)
                                         : fsym_polynomial_entry(matrix, row, col),
                                     fmpq_numref(value), exponents, self->ring);
    }
    fsym_pool_release(&pool);
}

/* A polynomial multiple of E or its transpose, without the columns that no vector uses. */
static fsym_polynomial_matrix assemble(const basis_search *self)
{
    int size = self->size, raise_by = 0;
    fsym_polynomial_matrix matrix = fsym_polynomial_matrix_new(self->ring, size, size);
    fmpz_t multiple;
    fmpz_init_set_ui(multiple, 1);
    for (int t = 0; t < self->matrix.count; t++) {
        int highest = FSYM_SPACETIME * fsym_monomial_highest_power(&self->matrix.terms[t].monomial);
        raise_by = FLINT_MAX(raise_by, highest);
        add_term(self, self->matrix.terms + t, highest, multiple, NULL);
    }
    for (int t = 0; t < self->matrix.count; t++)
        add_term(self, self->matrix.terms + t, raise_by, multiple, &matrix);
    for (int at = 0; at < size * size; at++) {
        if (!self->is_free[at % size] && !self->is_bound[at % size])
            fmpz_mpoly_zero(matrix.entries + at, self->ring);
        fmpz_mpoly_sort_terms(matrix.entries + at, self->ring);
        fmpz_mpoly_combine_like_terms(matrix.entries + at, self->ring);
    }
    fmpz_clear(multiple);
    return matrix;
}

/* The vector that is 1 at `unit`: numerators in row 0, denominators in row 1, in lowest terms. */
static fsym_polynomial_matrix read_vector(const basis_search *self,
                                          const fsym_polynomial_matrix *reduced, int unit)
{
    fsym_polynomial_matrix vector = fsym_polynomial_matrix_new(self->ring, 2, reduced->cols);
    fmpz_mpoly_t common;
    fmpz_mpoly_init(common, self->ring);
    for (int col = 0; col < reduced->cols; col++) {
        fmpz_mpoly_struct *above = fsym_polynomial_entry(&vector, 0, col);
        fmpz_mpoly_struct *below = fsym_polynomial_entry(&vector, 1, col);
        fmpz_mpoly_set_ui(above, col == unit, self->ring);
        fmpz_mpoly_one(below, self->ring);
        if (!self->is_bound[col])
            continue;
        fmpz_mpoly_neg(above, fsym_polynomial_entry(reduced, self->pivot_row[col], unit),
                       self->ring);
        fmpz_mpoly_set(below, fsym_polynomial_entry(reduced, self->pivot_row[col], col),
                       self->ring);
        if (fmpz_mpoly_gcd(common, above, below, self->ring)) {
            fmpz_mpoly_divides(above, above, common, self->ring);
            fmpz_mpoly_divides(below, below, common, self->ring);
        }
    }
    fmpz_mpoly_clear(common, self->ring);
    return vector;
}

static bool annihilates(const fsym_polynomial_matrix *symbol, const fsym_polynomial_matrix *vector)
{
    const fmpz_mpoly_ctx_struct *ring = symbol->ring;
    int size = symbol->cols;
    fsym_polynomial_matrix work = fsym_polynomial_matrix_new(ring, 1, size + 3);
    fmpz_mpoly_struct *sums = work.entries, *multiple = sums + size, *entry = multiple + 1;
    fmpz_mpoly_struct *product = multiple + 2;
    bool zero = true;
    fmpz_mpoly_one(multiple, ring);
    for (int col = 0; col < size; col++) {
        const fmpz_mpoly_struct *below = fsym_polynomial_entry(vector, 1, col);
        zero &= fmpz_mpoly_gcd(entry, multiple, below, ring) &&
                fmpz_mpoly_divides(entry, below, entry, ring);
        fmpz_mpoly_mul(multiple, multiple, entry, ring);
    }
    for (int col = 0; col < size; col++) {
        zero &=
            fmpz_mpoly_divides(entry, multiple, fsym_polynomial_entry(vector, 1, col), ring) != 0;
        fmpz_mpoly_mul(entry, entry, fsym_polynomial_entry(vector, 0, col), ring);
        for (int row = 0; row < size; row++) {
            fmpz_mpoly_mul(product, fsym_polynomial_entry(symbol, row, col), entry, ring);
            fmpz_mpoly_add(sums + row, sums + row, product, ring);
        }
    }
    for (int row = 0; row < size; row++)
        zero &= fmpz_mpoly_is_zero(sums + row, ring) != 0;
    fsym_polynomial_matrix_clear(&work);
    return zero;
}

static void spell_vector(const basis_search *self, const fsym_polynomial_matrix *vector, int unit,
                         const char **entries)
{
    const fsym_number *unit_norm = fsym_scheme_dof(self->scheme, unit - self->hidden)->norm;
    fmpq_t radicand;
    fmpq_init(radicand);
    for (int col = self->hidden; col < vector->cols; col++) {
        const fsym_number *norm = fsym_scheme_dof(self->scheme, col - self->hidden)->norm;
        fmpq_one(radicand);
        if (norm)
            fmpq_div(radicand, &unit_norm->fraction, &norm->fraction);
        if (self->side == FSYM_LEFT_KERNEL)
            fmpq_inv(radicand, radicand);
        fsym_formula formula = {self->ring, fsym_polynomial_entry(vector, 0, col),
                                fsym_polynomial_entry(vector, 1, col), radicand};
        if (!fmpz_mpoly_is_zero(formula.numerator, self->ring))
            entries[col - self->hidden] =
                fsym_formula_spell(&self->result->pool, &formula, self->syntax);
    }
    fmpq_clear(radicand);
}

/* The rows w with w E = 0 are y M, for the y with y A = 0. So (y, w) [A, M; 0, -1] = 0. */
static void pose_with_mass(basis_search *self, fsym_pool *pool)
{
    const fsym_stencil *stencil = &self->scheme->stencil;
    int size = self->hidden = stencil->size;
    self->size = 2 * size;
    const fsym_laurent *stiffness = fsym_operator_entries(pool, &stencil->stiffness, size);
    const fsym_laurent *mass = fsym_operator_entries(pool, &stencil->mass, size);
    fsym_laurent *entries = FSYM_POOLED(pool, fsym_laurent, (size_t)self->size * self->size);
    for (int row = 0; row < size; row++) {
        memcpy(entries + row * self->size, stiffness + row * size, size * sizeof *entries);
        memcpy(entries + row * self->size + size, mass + row * size, size * sizeof *entries);
        entries[(size + row) * (self->size + 1)] = fsym_laurent_ratio(pool, -1, 1);
    }
    self->matrix = fsym_operator_from_entries(pool, entries, self->size);
}

static bool solve(const fsym_context *context, const basis_search *self)
{
    fsym_basis *basis = &self->result->view;
    const char **entries =
        FSYM_POOLED(&self->result->pool, const char *, basis->count * basis->size);
    basis->entries = entries;
    fsym_polynomial_matrix symbol = assemble(self), reduced = assemble(self);
    bool proven = fsym_polynomial_eliminate(context, &reduced, self->is_bound, self->pivot_row);
    for (int unit = self->size - 1; proven && unit >= self->hidden; unit--)
        if (self->is_free[unit]) {
            fsym_polynomial_matrix vector = read_vector(self, &reduced, unit);
            proven = annihilates(&symbol, &vector);
            spell_vector(self, &vector, unit, entries);
            entries += basis->size;
            fsym_polynomial_matrix_clear(&vector);
        }
    fsym_polynomial_matrix_clear(&symbol);
    fsym_polynomial_matrix_clear(&reduced);
    return proven;
}

fsym_status fsym_basis_find(const fsym_context *context, const fsym_scheme *scheme, fsym_side side,
                            fsym_syntax syntax, fsym_basis **basis, fsym_error *error)
{
    int size = scheme->info.size;
    *basis = NULL;
    if ((unsigned)side > FSYM_LEFT_KERNEL || (unsigned)syntax > FSYM_LATEX)
        return FSYM_REFUSE(error, "no such side or syntax");
    if (side == FSYM_LEFT_KERNEL)
        FSYM_TRY(fsym_scheme_need_one_step(scheme, "its left kernel", error));
    if (!scheme->rational)
        return FSYM_REFUSE(error, "a closed form needs rational coefficients and spacings; choose "
                                  "parameters that make these, and any wave speeds, rational");
    if (size > LARGEST_SIZE)
        return FSYM_REFUSE(error, "the matrix has %d rows; closed forms go up to %d", size,
                           LARGEST_SIZE);
    basis_search self = {.scheme = scheme,
                         .side = side,
                         .syntax = syntax,
                         .matrix = scheme->stencil.stiffness,
                         .size = size};
    self.result = flint_calloc(1, sizeof *self.result);
    self.result->view.size = size;
    if (side == FSYM_LEFT_KERNEL && scheme->stencil.mass.count)
        pose_with_mass(&self, &self.result->pool);
    self.is_free = FSYM_POOLED(&self.result->pool, bool, self.size);
    self.is_bound = FSYM_POOLED(&self.result->pool, bool, self.size);
    self.pivot_row = FSYM_POOLED(&self.result->pool, int, self.size);
    fmpz_mpoly_ctx_init(self.ring, VARIABLES, ORD_LEX);
    find_pattern(&self);
    bool proven = solve(context, &self);
    fmpz_mpoly_ctx_clear(self.ring);
    if (!proven) {
        fsym_basis_free(&self.result->view);
        return FSYM_FAIL(error, FSYM_FAILED, "the closed form failed its check, so none is given");
    }
    *basis = &self.result->view;
    return FSYM_OK;
}

void fsym_basis_free(fsym_basis *basis)
{
    if (!basis)
        return;
    fsym_pool_release(&((owned_basis *)basis)->pool);
    flint_free(basis);
}
