#include "number/laurent.h"

#include <stdlib.h>
#include <string.h>

static const fsym_monomial one = {{0}, {0}};

/* A term to be: a monomial, and the factors of its coefficient. */
typedef struct {
    fsym_monomial monomial;
    const fsym_number *first, *second;
} summand;

int fsym_monomial_compare(const fsym_monomial *a, const fsym_monomial *b)
{
    return memcmp(a, b, sizeof *a);
}

fsym_monomial fsym_monomial_product(const fsym_monomial *a, const fsym_monomial *b)
{
    fsym_monomial product = *a;
    for (int axis = 0; axis < FSYM_MAX_AXES; axis++) {
        product.shift[axis] += b->shift[axis];
        product.spacing[axis] += b->spacing[axis];
    }
    return product;
}

int fsym_monomial_highest_power(const fsym_monomial *monomial)
{
    int highest = 0;
    for (int axis = 0; axis < FSYM_MAX_AXES; axis++) {
        highest = FLINT_MAX(highest, abs(monomial->shift[axis]));
        highest = FLINT_MAX(highest, abs(monomial->spacing[axis]));
    }
    return highest;
}

fsym_laurent fsym_laurent_term(fsym_pool *pool, const fsym_number *coefficient,
                               const fsym_monomial *monomial)
{
    fsym_laurent term = {fsym_number_sign(coefficient) != 0, &one, coefficient};
    if (monomial)
        term.monomials = memcpy(FSYM_POOLED(pool, fsym_monomial, 1), monomial, sizeof *monomial);
    return term;
}

static int compare_summands(const void *a, const void *b)
{
    return fsym_monomial_compare(&((const summand *)a)->monomial, &((const summand *)b)->monomial);
}

static fsym_laurent collect(fsym_pool *pool, summand *summands, int count)
{
    qsort(summands, count, sizeof *summands, compare_summands);
    int distinct = 0;
    for (int i = 0; i < count; i++)
        distinct += i == 0 || compare_summands(summands + i - 1, summands + i) != 0;
    fsym_monomial *monomials = FSYM_POOLED(pool, fsym_monomial, distinct);
    fsym_number *coefficients = fsym_numbers_new(pool, distinct);
    int kept = 0;
    for (int i = 0; i < count; i++) {
        fsym_number_addmul(coefficients + kept, summands[i].first, summands[i].second);
        if (i + 1 < count && compare_summands(summands + i, summands + i + 1) == 0)
            continue;
        if (fsym_number_sign(coefficients + kept) != 0)
            monomials[kept++] = summands[i].monomial;
        else
            fsym_number_set_ratio(coefficients + kept, 0, 1);
    }
    return (fsym_laurent){kept, monomials, coefficients};
}

fsym_laurent fsym_laurent_add(fsym_pool *pool, fsym_laurent a, int sign, fsym_laurent b)
{
    fsym_pool scratch = {0};
    summand *summands = FSYM_POOLED(&scratch, summand, a.count + b.count);
    fsym_number *signs = fsym_numbers_new(&scratch, 2);
    fsym_number_set_ratio(signs, 1, 1);
    fsym_number_set_ratio(signs + 1, sign, 1);
    for (int i = 0; i < a.count; i++)
        summands[i] = (summand){a.monomials[i], a.coefficients + i, signs};
    for (int i = 0; i < b.count; i++)
        summands[a.count + i] = (summand){b.monomials[i], b.coefficients + i, signs + 1};
    fsym_laurent sum = collect(pool, summands, a.count + b.count);
    fsym_pool_release(&scratch);
    return sum;
}

fsym_laurent fsym_laurent_mul(fsym_pool *pool, fsym_laurent a, fsym_laurent b)
{
    fsym_pool scratch = {0};
    summand *summands = FSYM_POOLED(&scratch, summand, (size_t)a.count * b.count);
    for (int i = 0; i < a.count; i++)
        for (int j = 0; j < b.count; j++)
            summands[i * b.count + j] =
                (summand){fsym_monomial_product(a.monomials + i, b.monomials + j),
                          a.coefficients + i, b.coefficients + j};
    fsym_laurent product = collect(pool, summands, a.count * b.count);
    fsym_pool_release(&scratch);
    return product;
}

fsym_laurent fsym_laurent_invert(fsym_pool *pool, fsym_laurent a)
{
    fsym_monomial monomial;
    for (int axis = 0; axis < FSYM_MAX_AXES; axis++) {
        monomial.shift[axis] = -a.monomials->shift[axis];
        monomial.spacing[axis] = -a.monomials->spacing[axis];
    }
    fsym_number *inverse = fsym_numbers_new(pool, 1);
    fsym_number_set_ratio(inverse, 1, 1);
    fsym_number_div(inverse, inverse, a.coefficients);
    return fsym_laurent_term(pool, inverse, &monomial);
}

const fsym_number *fsym_laurent_constant(fsym_pool *pool, fsym_laurent a)
{
    if (a.count == 0)
        return fsym_numbers_new(pool, 1);
    return a.count == 1 && fsym_monomial_compare(a.monomials, &one) == 0 ? a.coefficients : NULL;
}
