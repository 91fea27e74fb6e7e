/* From the coefficients of a time integrator to its characteristic polynomial. */
#include "model/time_method.h"

#include <math.h>

#include "base/round_down.h"
#include "model/amplification.h"
#include "model/order_conditions.h"
#include "model/region.h"

enum { BITS = FSYM_METHOD_BITS };

/* The order conditions magnify the last digit up to a thousandfold. Some published tableaux are
 * right to ten digits only, though they print more, hence the least tolerance. */
fsym_time_method *fsym_time_method_new(const char *name, int digits)
{
    fsym_pool pool = {0};
    fsym_time_method *method = FSYM_POOLED(&pool, fsym_time_method, 1);
    method->info.name = fsym_pool_print(&pool, "%s", name);
    method->tolerance = fmax(1e-8, digits ? fmin(1e-3, pow(10, 4 - digits)) : 0);
    method->pool = pool;
    return method;
}

void fsym_time_method_free(fsym_time_method *method)
{
    if (!method)
        return;
    fsym_pool pool = method->pool;
    fsym_pool_release(&pool);
}

const fsym_time_method_info *fsym_time_method_describe(const fsym_time_method *method)
{
    return &method->info;
}

static double interval_of(double reach)
{
    return fsym_round_down_limit(reach * (1 - FSYM_REACH_ERROR), reach * (1 + FSYM_REACH_ERROR));
}

/* What follows once the terms are set. `rule` is the condition of consistency, in words. */
static fsym_status complete(fsym_time_method *method, const char *rule, fsym_error *error)
{
    fsym_time_method_info *info = &method->info;
    info->order = info->linear_order = fsym_impose_linear_order(method);
    if (info->order < 1)
        return FSYM_REFUSE(error, "the method is inconsistent: %s", rule);
    int count = (info->steps + 1) * (method->degree + 1);
    acb_ptr newest = fsym_pool_balls(&method->pool, 1);
    acb_set(newest, method->terms + info->steps * (method->degree + 1));
    method->rounded_terms = FSYM_POOLED(&method->pool, double, count);
    for (int at = 0; at < count; at++) {
        acb_div(method->terms + at, method->terms + at, newest, BITS);
        method->rounded_terms[at] = fsym_real_midpoint(method->terms + at);
    }
    FSYM_TRY(fsym_check_zero_stability(method, error));
    fsym_region region;
    FSYM_TRY(fsym_region_init(&region, method, 0, error));
    info->real_interval = interval_of(fsym_region_reach(&region, -1, INFINITY));
    info->imaginary_interval = interval_of(region.imaginary_reach);
    return FSYM_OK;
}

/* Of R = P / Q, where both have `degree` + 1 coefficients. */
static void set_quotient(fsym_time_method *method, acb_srcptr p, acb_srcptr q, int degree)
{
    while (degree > 1 && acb_contains_zero(p + degree) && acb_contains_zero(q + degree))
        degree--;
    method->info.steps = 1;
    method->degree = degree;
    method->terms = fsym_pool_balls(&method->pool, (size_t)2 * (degree + 1));
    for (int m = 0; m <= degree; m++) {
        if (!acb_contains_zero(p + m))
            acb_neg(method->terms + m, p + m);
        if (!acb_contains_zero(q + m))
            acb_set(method->terms + degree + 1 + m, q + m);
    }
}

/* Q(z) = det(I - z A), and P is Q times the series 1 + sum of b A^k 1 z^(k + 1). */
static void expand_tableau(fsym_pool *pool, fsym_time_method *method, const acb_mat_t a,
                           acb_srcptr b)
{
    int size = (int)acb_mat_nrows(a);
    acb_ptr p = fsym_pool_balls(pool, size + 1), q = fsym_pool_balls(pool, size + 1),
            series = fsym_pool_balls(pool, size + 1);
    acb_one(q);
    if (method->info.implicit) {
        _acb_mat_charpoly(p, a, BITS);
        for (int m = 0; m <= size; m++)
            acb_set(q + m, p + size - m);
    }
    acb_mat_struct *powers = fsym_pool_ball_matrix(pool, size, 1);
    acb_mat_ones(powers);
    acb_one(series);
    for (int m = 1; m <= size; m++) {
        for (int i = 0; i < size; i++)
            acb_addmul(series + m, b + i, acb_mat_entry(powers, i, 0), BITS);
        acb_mat_mul(powers, a, powers, BITS);
    }
    for (int m = 0; m <= size; m++)
        acb_dot(p + m, NULL, 0, q, 1, series + m, -1, m + 1, BITS);
    /* With an explicit stage, rounding alone can leave P a higher degree than Q. */
    if (method->info.implicit && acb_contains_zero(q + size) &&
        fabs(fsym_real_midpoint(p + size)) <=
            method->tolerance * fabs(fsym_real_midpoint(p + size - 1)))
        acb_set(p + size, q + size);
    set_quotient(method, p, q, size);
}

fsym_status fsym_time_method_set_tableau(fsym_time_method *method, const acb_mat_t a, acb_srcptr b,
                                         fsym_error *error)
{
    int stages = (int)acb_mat_nrows(a);
    for (int i = 0; i < stages; i++)
        for (int j = i; j < stages; j++)
            method->info.implicit |= !acb_contains_zero(acb_mat_entry(a, i, j));
    /* A last stage with no weight serves an error estimate, or is the next step's first. */
    while (!method->info.implicit && stages > 1 && acb_contains_zero(b + stages - 1))
        stages--;
    double *rows = FSYM_POOLED(&method->pool, double, (size_t)(stages + 1) * stages), sum = 0;
    for (int j = 0; j < stages; j++) {
        for (int i = 0; i < stages; i++)
            rows[i * stages + j] = fsym_real_midpoint(acb_mat_entry(a, i, j));
        sum += rows[stages * stages + j] = fsym_real_midpoint(b + j);
    }
    method->info.form = FSYM_TABLEAU;
    method->info.stages = stages;
    method->a = rows;
    method->b = rows + stages * stages;
    fsym_pool scratch = {0};
    expand_tableau(&scratch, method, a, b);
    fsym_pool_release(&scratch);
    FSYM_TRY(complete(method,
                      fsym_pool_print(&method->pool, "the weights 'b' add up to %.10g, not 1", sum),
                      error));
    method->info.order = fsym_tableau_order(method);
    return FSYM_OK;
}

/* Horner's rule, as a tableau in which each stage uses only the one before it. */
static void set_nested_tableau(fsym_time_method *method)
{
    int stages = method->degree;
    const double *p = method->rounded_terms;
    double *rows = FSYM_POOLED(&method->pool, double, (size_t)(stages + 1) * stages);
    for (int i = 1; i <= stages; i++) {
        if (p[stages - i] == 0)
            return;
        rows[i * stages + i - 1] = p[stages - i + 1] / p[stages - i];
    }
    method->a = rows;
    method->b = rows + stages * stages;
}

fsym_status fsym_time_method_set_polynomial(fsym_time_method *method, acb_srcptr coefficients,
                                            int degree, fsym_error *error)
{
    acb_ptr one = fsym_pool_balls(&method->pool, degree + 1);
    acb_one(one);
    set_quotient(method, coefficients, one, degree);
    method->info.form = FSYM_POLYNOMIAL;
    method->info.stages = method->degree;
    FSYM_TRY(complete(method, "R(z) must begin with 1 + z, so the list with 1, 1", error));
    set_nested_tableau(method);
    return FSYM_OK;
}

fsym_status fsym_time_method_set_multistep(fsym_time_method *method, acb_srcptr alpha,
                                           acb_srcptr beta, int steps, fsym_error *error)
{
    if (acb_contains_zero(alpha))
        return FSYM_REFUSE(error, "the first 'alpha' belongs to the new level, and cannot be 0");
    while (steps > 1 && acb_contains_zero(alpha + steps) && acb_contains_zero(beta + steps))
        steps--;
    method->info.form = FSYM_MULTISTEP;
    method->info.implicit = !acb_contains_zero(beta);
    method->info.stages = method->degree = 1;
    method->info.steps = steps;
    method->terms = fsym_pool_balls(&method->pool, (size_t)2 * (steps + 1));
    double sum = 0, slope = 0, weight = 0;
    for (int j = 0; j <= steps; j++) {
        acb_set(method->terms + 2 * (steps - j), alpha + j);
        acb_neg(method->terms + 2 * (steps - j) + 1, beta + j);
        sum += fsym_real_midpoint(alpha + j);
        slope -= j * fsym_real_midpoint(alpha + j);
        weight += fsym_real_midpoint(beta + j);
    }
    const char *rule =
        fabs(sum) > method->tolerance * fabs(fsym_real_midpoint(alpha))
            ? fsym_pool_print(&method->pool, "'alpha' adds up to %.10g, not 0", sum)
            : fsym_pool_print(&method->pool, "'beta' adds up to %.10g, but 'alpha' asks for %.10g",
                              weight, slope);
    return complete(method, rule, error);
}
