/* What the tests of leading errors share. */
#ifndef FSYM_TESTS_LEADING_ERRORS_H
#define FSYM_TESTS_LEADING_ERRORS_H

#include "cases.h"

static const fsym_real unit[] = {{.text = "1"}}, oblique[] = {{.text = "4/5"}, {.text = "3/5"}};

static inline fsym_leading_errors *errors_of(const fsym_scheme *scheme, const fsym_real *wave)
{
    fsym_leading_errors *errors;
    assert_ok(fsym_leading_errors_find(scheme, wave, FSYM_SYMPY, &errors, &error));
    return errors;
}

#endif
