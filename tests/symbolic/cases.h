/* What the tests of closed forms share: schemes with free parameters, and values of formulas. */
#ifndef FSYM_TESTS_SYMBOLIC_CASES_H
#define FSYM_TESTS_SYMBOLIC_CASES_H

#include <ctype.h>

#include "support/formulas.h"

enum { MOST_SETTINGS = 4 };

/* Lists end with NULL. */
typedef struct {
    const char *source; /* a built-in name, or the text of a file if it holds a colon */
    fsym_method_spec method;
    const char *set[2 * MOST_SETTINGS + 1]; /* names and values in turn */
    const char *free[MOST_SETTINGS + 1];
} recipe;

typedef struct {
    fsym_system *system;
    fsym_scheme *scheme;
} built;

static inline built build(const recipe *wanted)
{
    fsym_parameter parameters[MOST_SETTINGS];
    fsym_system_options options = {.parameters = parameters, .free.names = wanted->free};
    for (const char *const *pair = wanted->set; *pair; pair += 2)
        parameters[options.parameter_count++] = (fsym_parameter){pair[0], {.text = pair[1]}};
    while (wanted->free[options.free.count])
        options.free.count++;
    built made;
    const char *source = wanted->source;
    assert_ok(strchr(source, ':') ? fsym_system_parse_with(source, strlen(source), "test", &options,
                                                           &made.system, &error)
                                  : fsym_system_open_with(source, &options, &made.system, &error));
    assert_ok(fsym_scheme_build(made.system, &wanted->method, &made.scheme, &error));
    return made;
}

static inline void discard(built made)
{
    fsym_scheme_free(made.scheme);
    fsym_system_free(made.system);
}

/* The recipe with seeded fractions for its free parameters, each within a fifth of 1. */
static inline recipe with_values(recipe wanted, uint64_t *seed)
{
    size_t used = 0;
    while (wanted.set[used])
        used++;
    for (int i = 0; wanted.free[i]; i++) {
        wanted.set[used++] = wanted.free[i];
        wanted.set[used++] = text_of("%d/97", random_between(seed, 78, 116));
    }
    wanted.free[0] = NULL;
    return wanted;
}

/* Puts the values of a list of names and values into a formula. */
static inline const char *substituted(const char *formula, const char *const *set)
{
    const char *done = "";
    while (*formula) {
        int length = 1;
        while (isalpha(*formula) && (isalnum(formula[length]) || formula[length] == '_'))
            length++;
        const char *word = text_of("%.*s", length, formula), *const *pair = set;
        while (*pair && strcmp(*pair, word) != 0)
            pair += 2;
        done = *pair ? text_of("%s(%s)", done, pair[1]) : text_of("%s%s", done, word);
        formula += length;
    }
    return done;
}

/* At the spacing and the time step of a scheme. NULL is 0. */
static inline double complex value_for(const char *formula, const fsym_scheme *scheme,
                                       const char *const *set, const fsym_real *theta)
{
    place at = {0};
    int axes = fsym_scheme_describe(scheme)->dimension;
    for (int axis = 0; axis < axes && axis < FSYM_MAX_AXES; axis++) {
        at.spacing[axis] = fsym_scheme_describe(scheme)->spacing[axis];
        at.theta[axis] = theta ? theta[axis].value : 0;
    }
    const char *step[] = {"dt", text_of("%.17g", fsym_scheme_inspect(scheme)->dt), NULL};
    return formula ? formula_at(substituted(substituted(formula, set), step), &at) : 0;
}

#define TEXTS(x, y, z)                                                                             \
    ((const fsym_real[FSYM_MAX_AXES]){{.text = (x)}, {.text = (y)}, {.text = (z)}})
#define NUMBER(x) (&(const fsym_real){.text = (x)})

#endif
