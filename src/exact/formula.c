#include "exact/formula.h"

#include <string.h>

#include "number/number.h"

enum { VARIABLES = FSYM_GRID_VARIABLES };

typedef struct {
    const char *variables[VARIABLES];
    const char *times, *power[2], *root[2], *fraction[3];
    bool brackets_divisor;
} notation;

static const notation notations[] = {
    [FSYM_SYMPY] = {{"tx", "ty", "tz", "dx", "dy", "dz", "dt"},
                    "*",
                    {"**", ""},
                    {"sqrt(", ")"},
                    {"", "/", ""},
                    true},
    [FSYM_MATHEMATICA] = {{"tx", "ty", "tz", "dx", "dy", "dz", "dt"},
                          "*",
                          {"^", ""},
                          {"Sqrt[", "]"},
                          {"", "/", ""},
                          true},
    [FSYM_LATEX] = {{"t_x", "t_y", "t_z", "\\Delta x", "\\Delta y", "\\Delta z", "\\Delta t"},
                    " ",
                    {"^{", "}"},
                    {"\\sqrt{", "}"},
                    {"\\frac{", "}{", "}"},
                    false},
};

typedef struct {
    fsym_pool *pool;
    const notation *style;
    const fmpz_mpoly_ctx_struct *ring;
} speller;

/* A product, as text; empty for 1. */
typedef struct {
    const char *text;
    int factors;
} product;

static const product empty_product = {"", 0};

static product times(const speller *self, product a, product b)
{
    const char *sign = a.factors && b.factors ? self->style->times : "";
    return (product){fsym_pool_print(self->pool, "%s%s%s", a.text, sign, b.text),
                     a.factors + b.factors};
}

static product power_of(const speller *self, const char *base, ulong exponent)
{
    const char *const *marks = self->style->power;
    if (exponent <= 1)
        return exponent ? (product){base, 1} : empty_product;
    return (product){fsym_pool_print(self->pool, "%s%s%lu%s", base, marks[0], exponent, marks[1]),
                     1};
}

/* Without its sign. */
static product integer(const speller *self, const fmpz_t value)
{
    if (fmpz_is_pm1(value))
        return empty_product;
    char *digits = FSYM_POOLED(self->pool, char, fmpz_sizeinbase(value, 10) + 2);
    fmpz_get_str(digits, 10, value);
    return (product){digits + (fmpz_sgn(value) < 0), 1};
}

/* Cell sizes come first, as in the paper. */
static product monomial(const speller *self, const fmpz_mpoly_t p, slong term)
{
    ulong exponents[VARIABLES];
    fmpz_mpoly_get_term_exp_ui(exponents, p, term, self->ring);
    product result = empty_product;
    for (int i = 0; i < VARIABLES; i++) {
        int variable = (i + FSYM_MAX_AXES) % VARIABLES;
        result = times(self, result,
                       power_of(self, self->style->variables[variable], exponents[variable]));
    }
    return result;
}

/* In brackets. The leading coefficient is positive. */
static const char *expanded(const speller *self, const fmpz_mpoly_t p)
{
    slong count = fmpz_mpoly_length(p, self->ring);
    const char **terms = FSYM_POOLED(self->pool, const char *, count);
    size_t length = 3;
    for (slong i = 0; i < count; i++) {
        product term = times(self, integer(self, p->coeffs + i), monomial(self, p, i));
        const char *sign = i == 0 ? "(" : fmpz_sgn(p->coeffs + i) < 0 ? " - " : " + ";
        terms[i] = fsym_pool_print(self->pool, "%s%s", sign, term.factors ? term.text : "1");
        length += strlen(terms[i]);
    }
    char *text = FSYM_POOLED(self->pool, char, length), *end = text;
    for (slong i = 0; i < count; i++)
        end = stpcpy(end, terms[i]);
    *end = ')';
    return text;
}

/* Returns p without its integer factor, which goes to `constant`. */
static product polynomial(const speller *self, const fmpz_mpoly_t p, fmpz_t constant)
{
    const fmpz_mpoly_ctx_struct *ring = self->ring;
    fmpz_mpoly_t content, rest;
    fmpz_mpoly_init(content, ring);
    fmpz_mpoly_init(rest, ring);
    fmpz_mpoly_term_content(content, p, ring);
    if (fmpz_sgn(p->coeffs) != fmpz_sgn(content->coeffs))
        fmpz_mpoly_neg(content, content, ring);
    fmpz_set(constant, content->coeffs);
    fmpz_mpoly_divides(rest, p, content, ring);
    product result = monomial(self, content, 0);
    if (!fmpz_mpoly_is_one(rest, ring)) {
        product best = {expanded(self, rest), 1}, factored = empty_product;
        fmpz_mpoly_factor_t factors;
        fmpz_mpoly_factor_init(factors, ring);
        if (fmpz_mpoly_factor(factors, rest, ring) && fmpz_is_one(factors->constant)) {
            fmpz_mpoly_factor_sort(factors, ring);
            for (slong i = 0; i < factors->num; i++)
                factored = times(self, factored,
                                 power_of(self, expanded(self, factors->poly + i),
                                          fmpz_get_ui(factors->exp + i)));
            best = strlen(factored.text) <= strlen(best.text) ? factored : best;
        }
        fmpz_mpoly_factor_clear(factors, ring);
        result = times(self, result, best);
    }
    fmpz_mpoly_clear(content, ring);
    fmpz_mpoly_clear(rest, ring);
    return result;
}

/* sqrt(a/b) = sqrt(a b)/b, with the squares under the root moved into `constant`. */
static product square_root(const speller *self, const fsym_formula *formula, fmpq_t constant)
{
    enum { LARGEST_FACTOR = 1000 }; /* a square that is missed only leaves the root longer */
    fmpz *radicand = fsym_pool_integers(self->pool, 2), *root = radicand + 1;
    fmpz_mul(radicand, fmpq_numref(formula->radicand), fmpq_denref(formula->radicand));
    fmpz_mul(fmpq_denref(constant), fmpq_denref(constant), fmpq_denref(formula->radicand));
    for (slong factor = 2; factor <= LARGEST_FACTOR && fmpz_cmp_si(radicand, factor * factor) >= 0;
         factor++)
        while (fmpz_divisible_si(radicand, factor * factor)) {
            fmpz_divexact_si(radicand, radicand, factor * factor);
            fmpz_mul_si(fmpq_numref(constant), fmpq_numref(constant), factor);
        }
    if (fmpz_is_square(radicand)) {
        fmpz_sqrt(root, radicand);
        fmpz_mul(fmpq_numref(constant), fmpq_numref(constant), root);
        return empty_product;
    }
    const char *const *marks = self->style->root;
    return (product){
        fsym_pool_print(self->pool, "%s%s%s", marks[0], integer(self, radicand).text, marks[1]), 1};
}

const char *fsym_formula_spell(fsym_pool *pool, const fsym_formula *formula, fsym_syntax syntax)
{
    fsym_pool scratch = {0};
    const speller self = {&scratch, notations + syntax, formula->ring};
    fmpq *constant = &fsym_numbers_new(&scratch, 1)->fraction;
    product above = polynomial(&self, formula->numerator, fmpq_numref(constant));
    product below = polynomial(&self, formula->denominator, fmpq_denref(constant));
    above = times(&self, square_root(&self, formula, constant), above);
    fmpq_canonicalise(constant);
    above = times(&self, integer(&self, fmpq_numref(constant)), above);
    below = times(&self, integer(&self, fmpq_denref(constant)), below);
    const char *sign = fmpq_sgn(constant) < 0 ? "-" : "", *top = above.factors ? above.text : "1";
    const char *const *marks = self.style->fraction;
    bool brackets = below.factors > 1 && self.style->brackets_divisor;
    const char *text =
        below.factors == 0
            ? fsym_pool_print(pool, "%s%s", sign, top)
            : fsym_pool_print(pool, "%s%s%s%s%s%s%s%s", sign, marks[0], top, marks[1],
                              brackets ? "(" : "", below.text, brackets ? ")" : "", marks[2]);
    fsym_pool_release(&scratch);
    return text;
}
