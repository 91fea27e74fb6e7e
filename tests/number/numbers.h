/* Numbers for tests. They last until `release_numbers`, the teardown of a group of tests. */
#ifndef FSYM_TESTS_NUMBERS_H
#define FSYM_TESTS_NUMBERS_H

#include "expression/real.h"
#include "number/number.h"
#include "support/check.h"

static fsym_pool pool;

static inline int release_numbers(void **state __attribute__((unused)))
{
    fsym_pool_release(&pool);
    return 0;
}

static inline fsym_number *number(const char *text)
{
    fsym_number *x = fsym_numbers_new(&pool, 1);
    assert_ok(fsym_real_read((fsym_real){.text = text}, "number", x, &error));
    return x;
}

static inline fsym_number *symbol(const char *name, int index, const char *near)
{
    fsym_number *x = fsym_numbers_new(&pool, 1);
    fsym_number_set_symbol(x, name, index, number(near));
    return x;
}

static inline fsym_number *apply(const fsym_number *a, char operation, const fsym_number *b)
{
    fsym_number *x = fsym_numbers_new(&pool, 1);
    (operation == '+'   ? fsym_number_add
     : operation == '-' ? fsym_number_sub
     : operation == '*' ? fsym_number_mul
     : operation == '/' ? fsym_number_div
                        : fsym_number_pow)(x, a, b);
    return x;
}

/* Exactly, not just as balls. */
static inline bool equal(const fsym_number *a, const fsym_number *b)
{
    const fsym_number *difference = apply(a, '-', b);
    return difference->rational && fsym_number_sign(difference) == 0;
}

#endif
