#include "design/modular.h"

#include <string.h>

enum {
    TWOS = 44,            /* in the prime less one, which leaves 18 bits for its other factors */
    POINT_ATTEMPTS = 2000 /* a field of degree d has a point for at least one attempt in d */
};

nmod_t fsym_modular_field(fsym_ring *ring)
{
    ulong half = UWORD(1) << (61 - TWOS), prime;
    do
        prime = ((half + fsym_ring_random(ring, half)) << TWOS) + 1;
    while (!n_is_prime(prime));
    nmod_t field;
    nmod_init(&field, prime);
    return field;
}

fsym_modular_point fsym_modular_point_draw(fsym_ring *ring, nmod_t field)
{
    fsym_modular_point point = {{0}};
    for (int i = 0; i < ring->count; i++) {
        ulong high = fsym_ring_random(ring, UWORD(1) << 32) << 32;
        point.at[i] = 1 + (high | fsym_ring_random(ring, UWORD(1) << 32)) % (field.n - 1);
    }
    return point;
}

static ulong value_at(const fsym_ring *ring, fsym_poly p, nmod_t field,
                      const fsym_modular_point *point)
{
    return p->length ? fmpz_mpoly_evaluate_all_nmod(p, point->at, ring->context, field) : 0;
}

int fsym_modular_roots(fsym_ring *ring, const fsym_link *link, nmod_t field,
                       const fsym_modular_point *point, ulong **roots)
{
    nmod_poly_t p;
    nmod_poly_factor_t factors;
    nmod_poly_init_mod(p, field);
    nmod_poly_factor_init(factors);
    for (int power = 0; power <= link->degree; power++) {
        fsym_poly factor = fsym_ring_coefficient(ring, link->polynomial, link->variable, power);
        nmod_poly_set_coeff_ui(p, power, value_at(ring, factor, field, point));
    }
    if (nmod_poly_degree(p) == link->degree)
        nmod_poly_roots(factors, p, 0);
    int count = (int)factors->num;
    *roots = FSYM_POOLED(ring->pool, ulong, link->degree);
    for (int i = 0; i < count; i++)
        (*roots)[i] = nmod_neg(factors->p[i].coeffs[0], field);
    nmod_poly_factor_clear(factors);
    nmod_poly_clear(p);
    return count;
}

fsym_poly fsym_modular_scale(fsym_ring *ring, fsym_poly p, ulong factor, nmod_t field)
{
    fmpz_mpoly_struct *result = fsym_ring_copy(ring, p);
    for (slong term = 0; term < p->length; term++)
        fmpz_set_ui(result->coeffs + term,
                    nmod_mul(fmpz_fdiv_ui(p->coeffs + term, field.n), factor, field));
    fmpz_mpoly_combine_like_terms(result, ring->context); /* drops the zeros */
    return result;
}

/* Takes the least root, so that a link that has not changed keeps its root. */
bool fsym_modular_point_complete(fsym_ring *ring, const fsym_chain *chain, nmod_t field,
                                 fsym_modular_point *point)
{
    for (const fsym_link *link = chain->links; link < chain->links + chain->count; link++) {
        ulong *roots;
        int count = fsym_modular_roots(ring, link, field, point, &roots);
        if (!count)
            return false;
        for (int i = 1; i < count; i++)
            roots[0] = FLINT_MIN(roots[0], roots[i]);
        point->at[link->variable] = roots[0];
    }
    return true;
}

bool fsym_modular_point_find(fsym_ring *ring, const fsym_chain *chain, nmod_t *field,
                             fsym_modular_point *point)
{
    for (int attempt = 0; attempt < POINT_ATTEMPTS; attempt++) {
        *field = fsym_modular_field(ring);
        *point = fsym_modular_point_draw(ring, *field);
        if (fsym_modular_point_complete(ring, chain, *field, point))
            return true;
    }
    return false;
}

nmod_mat_struct *fsym_modular_matrix_at(fsym_ring *ring, fsym_ring_matrix matrix, nmod_t field,
                                        const fsym_modular_point *point)
{
    int size = matrix.size;
    nmod_mat_struct *values = fsym_pool_residue_matrix(ring->pool, size, size, field.n);
    for (int at = 0; at < size * size; at++)
        nmod_mat_entry(values, at / size, at % size) =
            value_at(ring, matrix.entries[at], field, point);
    return values;
}

typedef struct {
    int place, monomial;
    ulong factor;
} pencil_term;

struct fsym_pencil {
    fsym_ring *ring;
    nmod_t field;
    int size, term_count, monomial_count;
    pencil_term *terms;
    fsym_modular_point *monomials; /* their exponents */
    ulong *monomial_values, *values;
};

static int find_monomial(fsym_pencil *self, const fsym_modular_point *exponents)
{
    size_t bytes = self->ring->first_grid * sizeof(ulong);
    for (int i = 0; i < self->monomial_count; i++)
        if (memcmp(self->monomials[i].at, exponents->at, bytes) == 0)
            return i;
    self->monomials =
        fsym_pool_grow(self->ring->pool, self->monomials, self->monomial_count, sizeof *exponents);
    self->monomials[self->monomial_count] = *exponents;
    return self->monomial_count++;
}

/* Terms that differ only in the grid's variables follow each other, and are summed. */
static void add_entry(fsym_pencil *self, int place, fsym_poly p, const fsym_modular_point *grid)
{
    fsym_ring *ring = self->ring;
    for (slong term = 0; term < p->length; term++) {
        fsym_modular_point exponents;
        fmpz_mpoly_get_term_exp_ui(exponents.at, p, term, ring->context);
        pencil_term next = {place, find_monomial(self, &exponents),
                            fmpz_fdiv_ui(p->coeffs + term, self->field.n)};
        for (int i = ring->first_grid; i < ring->count; i++)
            next.factor = nmod_mul(
                next.factor, nmod_pow_ui(grid->at[i], exponents.at[i], self->field), self->field);
        pencil_term *last = term ? self->terms + self->term_count - 1 : NULL;
        if (last && last->monomial == next.monomial) {
            last->factor = nmod_add(last->factor, next.factor, self->field);
            continue;
        }
        self->terms = fsym_pool_grow(ring->pool, self->terms, self->term_count, sizeof next);
        self->terms[self->term_count++] = next;
    }
    fsym_ring_spend(ring, (double)p->length * (10 + self->monomial_count));
}

fsym_pencil *fsym_pencil_new(fsym_ring *ring, fsym_ring_matrix matrix, nmod_t field,
                             const fsym_modular_point *grid)
{
    fsym_pencil *self = FSYM_POOLED(ring->pool, fsym_pencil, 1);
    *self = (fsym_pencil){.ring = ring, .field = field, .size = matrix.size};
    for (int place = 0; place < matrix.size * matrix.size; place++)
        if (matrix.entries[place]->length)
            add_entry(self, place, matrix.entries[place], grid);
    self->monomial_values = FSYM_POOLED(ring->pool, ulong, self->monomial_count);
    self->values = FSYM_POOLED(ring->pool, ulong, (size_t)matrix.size * matrix.size);
    return self;
}

/* FLINT's determinant would take no advantage of the many zeros. */
static ulong eliminate(fsym_pencil *self)
{
    nmod_t field = self->field;
    slong size = self->size, products = self->term_count;
    ulong determinant = 1;
    for (slong last = size - 1; last >= 0; last--) {
        ulong *pivot_row = self->values + last * size, *other = pivot_row;
        while (other > self->values && !other[last])
            other -= size;
        if (!other[last])
            return 0;
        if (other != pivot_row)
            _nmod_vec_add(pivot_row, pivot_row, other, last + 1, field);
        determinant = nmod_mul(determinant, pivot_row[last], field);
        ulong inverse = nmod_neg(nmod_inv(pivot_row[last], field), field);
        for (ulong *row = self->values; row < pivot_row; row += size)
            if (row[last]) {
                _nmod_vec_scalar_addmul_nmod(row, pivot_row, last,
                                             nmod_mul(row[last], inverse, field), field);
                products += last + 10;
            }
    }
    fsym_ring_spend(self->ring, (double)(products + 100 * size) / 4);
    return determinant;
}

ulong fsym_pencil_determinant(fsym_pencil *self, const fsym_modular_point *point)
{
    nmod_t field = self->field;
    for (int m = 0; m < self->monomial_count; m++) {
        ulong value = 1;
        for (int i = 0; i < self->ring->first_grid; i++)
            if (self->monomials[m].at[i])
                value = nmod_mul(value, nmod_pow_ui(point->at[i], self->monomials[m].at[i], field),
                                 field);
        self->monomial_values[m] = value;
    }
    _nmod_vec_zero(self->values, (slong)self->size * self->size);
    for (const pencil_term *term = self->terms; term < self->terms + self->term_count; term++)
        self->values[term->place] =
            nmod_add(self->values[term->place],
                     nmod_mul(term->factor, self->monomial_values[term->monomial], field), field);
    return eliminate(self);
}
