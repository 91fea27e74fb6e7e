/* Time integrators for tests, and a plain judge of their steps that shares no code with them. */
#ifndef FSYM_TESTS_STABILITY_METHODS_H
#define FSYM_TESTS_STABILITY_METHODS_H

#include "model/scheme.h"
#include "stability/cfl.h"
#include "support/schemes.h"

/* `source` is a built-in name, or the text of a file if it holds a colon. */
static inline fsym_time_method *method_of(const char *source)
{
    fsym_time_method *method;
    assert_ok(strchr(source, ':')
                  ? fsym_time_method_parse(source, strlen(source), "text", &method, &error)
                  : fsym_time_method_open(source, &method, &error));
    return method;
}

/* At the scheme's own spacing. */
static inline fsym_step_bound bound_with(const fsym_scheme *scheme, const char *integrator,
                                         fsym_bound_options options)
{
    fsym_time_method *method = method_of(integrator);
    fsym_step_bound bound;
    options.dx = scheme->dx;
    assert_ok(fsym_step_bounds_with(NULL, scheme, (const fsym_time_method *[]){method}, 1, options,
                                    &bound, &error));
    fsym_time_method_free(method);
    return bound;
}

static inline fsym_step_bound bound_of(const fsym_scheme *scheme, const char *integrator)
{
    return bound_with(scheme, integrator, (fsym_bound_options){0});
}

static inline void check_rounded_down(double found, double exact, double digits)
{
    require(found == exact || (found < exact && found > exact * (1 - pow(10, 1 - digits))),
            "%.10g is not %.10g, rounded down to %g digits", found, exact, digits);
}

/* An explicit or diagonally implicit tableau if `stages` is set, and else a multistep method. */
typedef struct {
    int stages, steps;
    double a[6][6], b[6], alpha[5], beta[5];
    const char *text;
} plain_method;

static inline const char *list_of(const double *values, int count)
{
    const char *text = "";
    for (int i = 0; i < count; i++)
        text = text_of("%s%s%.0f/4096", text, i ? ", " : "", 4096 * values[i]);
    return text_of("[%s]", text);
}

static inline plain_method random_tableau(uint64_t *seed, bool implicit)
{
    plain_method made = {.stages = random_between(seed, 2, 6), .b = {1}};
    const char *rows = "";
    for (int i = 0; i < made.stages; i++) {
        for (int j = 0; j < i + implicit; j++)
            made.a[i][j] = random_between(seed, j == i ? 1 : -2, 10) / 16.0;
        made.b[i] += i ? random_between(seed, 1, 6) / 16.0 : 0;
        made.b[0] -= i ? made.b[i] : 0;
        rows = text_of("%s  - %s\n", rows, list_of(made.a[i], i + implicit));
    }
    made.text = text_of("a:\n%sb: %s", rows, list_of(made.b, made.stages));
    return made;
}

/* rho is g - 1 times factors whose roots lie inside the circle. */
static inline plain_method random_multistep(uint64_t *seed, bool implicit)
{
    plain_method made = {.steps = random_between(seed, 2, 4), .alpha = {1, -1}};
    for (int k = 2; k <= made.steps; k++) {
        double root = random_between(seed, -6, 6) / 8.0;
        for (int j = k; j > 0; j--)
            made.alpha[j] -= root * made.alpha[j - 1];
    }
    for (int j = 0; j <= made.steps; j++) {
        double weight = j > 1 || (j == 0 && implicit) ? random_between(seed, -8, 8) / 16.0 : 0;
        made.beta[j] += j ? weight : fabs(weight);
        made.beta[1] -= (j ? weight : fabs(weight)) + j * made.alpha[j];
    }
    made.text = text_of("alpha: %s\nbeta: %s", list_of(made.alpha, made.steps + 1),
                        list_of(made.beta, made.steps + 1));
    return made;
}

static inline plain_method random_method(uint64_t *seed, int kind)
{
    return kind % 2 ? random_multistep(seed, kind % 8 > 5) : random_tableau(seed, kind % 8 > 5);
}

/* Whether all factors at z lie within `radius`: by taking the stages, or by Schur and Cohn's test.
 */
static inline bool is_plainly_stable(const plain_method *method, double complex z, double radius)
{
    double complex rates[6], factor = 1, p[5], reduced[5];
    for (int i = 0; i < method->stages; i++) {
        double complex known = 1;
        for (int j = 0; j < i; j++)
            known += method->a[i][j] * rates[j];
        rates[i] = z * known / (1 - method->a[i][i] * z);
        factor += method->b[i] * rates[i];
    }
    if (method->stages)
        return cabs(factor) <= radius;
    for (int j = 0; j <= method->steps; j++)
        p[j] = (method->alpha[j] - z * method->beta[j]) * pow(radius, -j);
    for (int n = method->steps; n > 0; n--) {
        if (cabs(p[n]) >= cabs(p[0]))
            return false;
        for (int j = 0; j < n; j++)
            reduced[j] = conj(p[0]) * p[j] - p[n] * conj(p[n - j]);
        memcpy(p, reduced, n * sizeof *p);
    }
    return true;
}

/* The first unstable multiple of z: in rises of 0.2% from `least` to `most`, then by bisection. */
static inline double plain_exit(const plain_method *method, double complex z, double radius,
                                double least, double most)
{
    double inside = 0, outside = least;
    while (is_plainly_stable(method, outside * z, radius)) {
        inside = outside;
        outside *= 1.002;
        if (inside > most)
            return INFINITY;
    }
    for (int step = 0; step < 40; step++) {
        double middle = (inside + outside) / 2;
        *(is_plainly_stable(method, middle * z, radius) ? &inside : &outside) = middle;
    }
    return outside;
}

#endif
