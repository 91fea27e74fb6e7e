/* Files that would take minutes or gigabytes are refused, and their harmless neighbours are read.
 */
#include <stdio.h>

#include "model/system.h"
#include "support/check.h"

#define SCALAR "variables: [q]\njacobians: {x: 1}\n"

static char text[1 << 20];
static size_t length;

FSYM_PRINTF(1) static void add(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    length += vsnprintf(text + length, sizeof text - length, format, arguments);
    va_end(arguments);
    require(length < sizeof text, "the test's file is too long");
}

static void add_numbered(const char *before, const char *after, int count)
{
    for (int i = 0; i < count; i++)
        add("%s%d%s", before, i, after);
}

static void add_system(int size, void (*add_entry)(int row, int col))
{
    add("variables: [");
    add_numbered("q", ", ", size);
    add("]\njacobians:\n  x:\n");
    for (int at = 0; at < size * size; at++) {
        add("%s", at % size ? ", " : "    - [");
        add_entry(at / size, at % size);
        add("%s", (at + 1) % size ? "" : "]\n");
    }
}

/* Uses up the text. */
static fsym_status parse(fsym_system **system, fsym_error *error)
{
    size_t written = length;
    length = 0;
    return fsym_system_parse(text, written, "file", NULL, 0, system, error);
}

static void assert_refused(const char *words)
{
    fsym_system *system;
    assert_fails(parse(&system, &error), FSYM_BAD_INPUT, words);
    assert_null(system);
}

/* The diagonal of a triangular matrix, whose eigenvalues they are, in rising order. */
static char diagonal[FSYM_MAX_VARIABLES][40];

static void add_triangular(int row, int col)
{
    if (row == col)
        add("%s", diagonal[row]);
    else
        add("%d", col == row + 1);
}

static void assert_speeds_are_diagonal(int size)
{
    fsym_system *system;
    add_system(size, add_triangular);
    assert_ok(parse(&system, &error));
    assert_int_equal(system->speeds[0].count, size);
    for (int i = 0; i < size; i++) {
        const fsym_number *speed = system->speeds[0].values + i;
        const fsym_number *entry = system->jacobian[0] + i * size + i;
        require(speed->rational && fmpq_equal(&speed->fraction, &entry->fraction),
                "eigenvalue %d is not exactly %s", i, diagonal[i]);
    }
    fsym_system_free(system);
}

TEST(eigenvalues_that_rounding_has_split_are_found_exactly)
{
    for (int i = 0; i < 16; i++)
        snprintf(diagonal[i], sizeof *diagonal, "%d + %de-17", i < 4 ? -1 : 1, i);
    assert_speeds_are_diagonal(16);
    for (int i = 0; i < 3; i++)
        snprintf(diagonal[i], sizeof *diagonal, "1 + %de-550", i);
    assert_speeds_are_diagonal(3);
}

TEST(eigenvalues_of_any_sign_and_size_are_found_exactly)
{
    uint64_t seed = 1;
    for (int trial = 0; trial < 60; trial++) {
        int size = random_between(&seed, 1, 6), middle = random_between(&seed, -1, size);
        int decades = random_between(&seed, 1, 16);
        for (int i = 0; i < size; i++) {
            int rank = 2 * (i - middle) + trial % 2; /* even trials may have a zero */
            snprintf(diagonal[i], sizeof *diagonal, "%d*%de%d/7", (rank > 0) - (rank < 0),
                     random_between(&seed, 1, 9), decades * (abs(rank) - 1) - 99);
        }
        assert_speeds_are_diagonal(size);
    }
}

static void add_chain(int row, int col)
{
    add("%s", abs(row - col) == 1 ? "sqrt(2)" : "0");
}

/* A chain of n has the eigenvalues 2 a cos(k pi / (n + 1)). */
TEST(the_largest_system_may_have_irrational_entries)
{
    fsym_system *system;
    add_system(32, add_chain);
    assert_ok(parse(&system, &error));
    assert_int_equal(system->speeds[0].count, 32);
    for (int i = 0; i < 32; i++)
        assert_near(fsym_number_double(system->speeds[0].values + i),
                    -2 * sqrt(2) * cos((i + 1) * M_PI / 33), 1e-14);
    fsym_system_free(system);
}

static void add_long_fraction(int row, int col)
{
    add("1/(1 + %de-90)", (row + 1) * (col + 1));
}

TEST(a_dense_jacobian_of_long_fractions_is_refused)
{
    add_system(32, add_long_fraction);
    assert_refused("eigenvalues of the Jacobian x take too long");
}

TEST(eigenvalues_too_close_to_resolve_are_refused)
{
    for (int i = 0; i < 6; i++)
        snprintf(diagonal[i], sizeof *diagonal, "1 + %de-590", i);
    add_system(6, add_triangular);
    assert_refused("differ too little");
}

static void add_fluxes(int count)
{
    add(SCALAR "fluxes:\n");
    add_numbered("  f", ": {x: 1}\n", count);
}

static void add_schemes(int count, int dofs)
{
    add(SCALAR "schemes:\n  first: &s {terms: [{system: tx}], dofs: {");
    add_numbered("d", ": 0, ", dofs);
    add("}}\n");
    add_numbered("  s", ": *s\n", count - 1);
}

TEST(fluxes_and_schemes_go_up_to_256_each)
{
    fsym_system *system;
    add_fluxes(256);
    assert_ok(parse(&system, &error));
    fsym_system_free(system);
    add_schemes(256, 1);
    assert_ok(parse(&system, &error));
    fsym_system_free(system);
    add_fluxes(257);
    assert_refused("file:260:3: a system has at most 256 fluxes");
    add_schemes(257, 1);
    assert_refused("at most 256 schemes");
}

TEST(aliases_do_not_repeat_long_lists_of_dofs_for_free)
{
    add_schemes(20, 3000);
    assert_refused("runaway expansion");
}

TEST(terms_that_are_zero_still_count)
{
    add(SCALAR "schemes:\n  s:\n    dofs: {");
    add_numbered("d", ": 0, ", 1000);
    add("}\n    terms: [&t {system: 0}");
    for (int i = 0; i < 2000; i++)
        add(", *t");
    add("]\n");
    assert_refused("runaway expansion");
}

TEST(sorting_entries_by_monomial_counts)
{
    add(SCALAR "schemes:\n  s:\n    let: {many: (1 + tx)^63 * (1 + dx)^63}\n    dofs: {");
    add_numbered("d", ": 0, ", 4);
    add("}\n    terms:\n      - system: 1\n        cell: [&row [many, many, many, many], *row, "
        "*row, *row]\n");
    assert_refused("runaway expansion");
}

TEST(a_name_that_every_unknown_would_copy_is_short)
{
    add("variables: [q%0256d]\njacobians: {x: 1}\n", 0);
    assert_refused("over the limit of 256 bytes");
}

TEST(tag_directives_are_refused_after_any_line_break)
{
    static const char *const starts[] = {"", "#\n", "#\r", "#\xc2\x85", "#\u2028", "#\u2029"};
    for (size_t i = 0; i < sizeof starts / sizeof *starts; i++) {
        add("%s%%TAG ! prefix\n---\n" SCALAR, starts[i]);
        assert_refused("no use for %TAG");
    }
    fsym_system *system;
    add("%%YAML 1.1\n---\nname: 5 %%TAG\n" SCALAR);
    assert_ok(parse(&system, &error));
    fsym_system_free(system);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(eigenvalues_that_rounding_has_split_are_found_exactly),
        cmocka_unit_test(eigenvalues_of_any_sign_and_size_are_found_exactly),
        cmocka_unit_test(the_largest_system_may_have_irrational_entries),
        cmocka_unit_test(a_dense_jacobian_of_long_fractions_is_refused),
        cmocka_unit_test(eigenvalues_too_close_to_resolve_are_refused),
        cmocka_unit_test(fluxes_and_schemes_go_up_to_256_each),
        cmocka_unit_test(aliases_do_not_repeat_long_lists_of_dofs_for_free),
        cmocka_unit_test(terms_that_are_zero_still_count),
        cmocka_unit_test(sorting_entries_by_monomial_counts),
        cmocka_unit_test(a_name_that_every_unknown_would_copy_is_short),
        cmocka_unit_test(tag_directives_are_refused_after_any_line_break),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
