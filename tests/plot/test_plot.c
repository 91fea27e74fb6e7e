/* These run gnuplot, and read its SVG or the script to see what was drawn. */
#include <sys/stat.h>
#include <unistd.h>

#include "plot/plot.h"
#include "support/scratch.h"

static const char *drawn(const table *data, figure_kind kind, const char *title, const char *name)
{
    assert_ok(plot_table(data, kind, title, scratch_path(name), &error));
    return scratch_read(scratch_path(name), NULL);
}

static int occurrences(const char *text, const char *words)
{
    int count = 0;
    for (const char *at = strstr(text, words); at; at = strstr(at + 1, words))
        count++;
    return count;
}

/* With a negative degree, `name` is that of a scheme. */
static void add_case(table *data, const char *name, int degree)
{
    table_add_row(data);
    table_put_text(data, "method", degree < 0 ? name : "dg");
    table_put_text(data, "flux", degree < 0 ? NULL : name);
    table_put_real(data, "degree", degree < 0 ? (double)NAN : degree);
}

static table *orders_of(const char *flux)
{
    table *data = table_new("table");
    for (int i = 0; i < 6; i++) {
        int degree = 2 - i % 3;
        add_case(data, i < 3 ? flux : "lowmach", degree);
        table_put_parameter(data, "c", 340);
        table_put_integer(data, "order", degree + (i >= 3));
        table_put_integer(data, "design_order", degree + 1);
    }
    return data;
}

TEST(each_extension_gives_its_format)
{
    table *data = orders_of("upwind");
    assert_memory_equal(drawn(data, FIGURE_ORDER_BY_DEGREE, NULL, "|a 'b`.png"), "\x89PNG", 4);
    assert_memory_equal(drawn(data, FIGURE_ORDER_BY_DEGREE, NULL, "a.PDF"), "%PDF", 4);
    assert_contains(drawn(data, FIGURE_ORDER_BY_DEGREE, NULL, "a.svg"), "</svg>");
    assert_fails(plot_check_path("a.jpg", &error), FSYM_BAD_INPUT, ".png, .svg, .pdf or .gp");
    table_free(data);
}

TEST(curves_are_sorted_and_named_by_what_varies)
{
    table *data = orders_of("upwind");
    const char *script = drawn(data, FIGURE_ORDER_BY_DEGREE, "acoustics", "a.gp");
    assert_contains(script, "# \"upwind\"\n$panel1_2 << END\n0 0\n1 1\n2 2\nEND\n");
    assert_contains(script, "# \"lowmach\"\n$panel1_3 << END\n0 1\n1 2\n2 3\nEND\n");
    assert_contains(script, "\"acoustics, c = 340\"");
    table_free(data);
}

TEST(a_script_draws_a_pdf_beside_itself)
{
    table *data = orders_of("upwind");
    assert_null(strstr(drawn(data, FIGURE_ORDER_BY_DEGREE, NULL, "own.gp"), scratch.folder));
    setenv("SCRIPT", scratch_path("own.gp"), 1);
    assert_int_equal(system("gnuplot -d \"$SCRIPT\""), 0);
    assert_memory_equal(scratch_read(scratch_path("own.pdf"), NULL), "%PDF", 4);
    table_free(data);
}

TEST(names_stay_text_in_titles_legends_and_ticks)
{
    const char *name = "=\"1'`echo`@m$x_1^{2}%s%n\\\nEND\n";
    table *data = orders_of(name);
    add_case(data, name, -1);
    add_case(data, "&#x0;]]>", -1);
    const char *svg = drawn(data, FIGURE_ORDER_BY_DEGREE, name, "a.svg");
    assert_int_equal(occurrences(svg, "<text>=\"1'`echo`@m$x_1^{2}%s%n\\\\nEND\\n</text>"), 3);
    assert_null(strstr(svg, "&#x0;"));
    assert_null(strstr(svg, "]]></text>"));
    table_free(data);
}

TEST(zero_and_infinity_stand_apart_at_the_ends_of_a_log_axis)
{
    const double times[] = {0, 1, 100, INFINITY};
    table *data = table_new("evolve");
    for (int i = 0; i < 4; i++) {
        add_case(data, "upwind", 1);
        table_put_real(data, "time", times[i]);
        table_put_real(data, "error", i + 1);
    }
    const char *script = drawn(data, FIGURE_EVOLUTION, NULL, "a.gp");
    const char *block = strstr(script, "<< END\n");
    require(block, "no data in: %s", script);
    char *rest;
    double zero = strtod(block + 7, &rest);
    assert_memory_equal(rest, " 1\n\n1 2\n100 3\n\n", 15);
    double infinity = strtod(rest + 15, NULL);
    assert_true(zero > 0 && zero < 1 && infinity > 100 && isfinite(infinity));
    assert_contains(script,
                    fsym_arena_print(&scratch.arena, "\"0\" %.9g, \"∞\" %.9g)", zero, infinity));
    table_free(data);
}

TEST(too_many_curves_get_a_panel_each)
{
    table *data = table_new("table");
    for (int i = 0; i < 40; i++) {
        add_case(data, "family", i / 20);
        table_put_parameter(data, "a", i % 20);
        table_put_integer(data, "order", 1);
    }
    const char *script = drawn(data, FIGURE_ORDER_BY_DEGREE, NULL, "a.gp");
    assert_int_equal(occurrences(script, "# Panel"), 20);
    assert_contains(script, "\"a = 19\"");
    table_free(data);
}

TEST(a_kernel_map_names_its_values_and_slices)
{
    enum { N = 6 };
    table *data = table_new("scan");
    for (int i = 0; i < N * N * N; i++) {
        int x = i / (N * N), y = i / N % N, z = i % N;
        add_case(data, "upwind", 1);
        table_put_real(data, "theta_x", 2 * M_PI * x / N);
        table_put_real(data, "theta_y", 2 * M_PI * y / N);
        table_put_real(data, "theta_z", 2 * M_PI * z / N);
        table_put_real(data, "kernel_dim", i == 0 ? 9 : i == 1 ? (double)NAN : 5);
    }
    const char *script = drawn(data, FIGURE_KERNEL_MAP, NULL, "a.gp");
    assert_contains(script, "\"θz = 0\"");
    assert_contains(script, "\"θz = π/3\"");
    assert_contains(script, "\"θz = π\"");
    assert_int_equal(occurrences(script, "title \"5\""), 3);
    assert_int_equal(occurrences(script, "title \"undecided\""), 1);
    /* The cell at the origin, and a whole row: centres 5 pi/6 and 0, half widths pi and pi/6. */
    assert_contains(script, "# \"9\"\n$panel1_2 << END\n0 0 0.523599 0.523599\nEND");
    assert_contains(script, "$panel3_1 << END\n2.61799388 0 3.14159 0.523599\n");
    table_free(data);
}

static table *awkward_table(int rows, uint64_t *seed)
{
    static const char *const measured[] = {
        "order",    "design_order", "kernel_dim", "error",          "slope",          "re",  "im",
        "exact_re", "exact_im",     "cfl",        "pressure_error", "kinetic_energy", "time"};
    static const char *const chosen[] = {"theta_x", "theta_y", "k_dx",       "row",
                                         "col",     "vector",  "wavenumber", "physical",
                                         "branch",  "cells",   "mach"};
    static const double values[] = {NAN, 0, 0, INFINITY, -INFINITY, 1e-60, 1e300, -3, 1, 1, 2.5};
    table *data = table_new("any");
    for (int row = 0; row < rows; row++) {
        add_case(data, row % 2 ? "a" : "b", random_between(seed, -1, 1));
        table_put_text(data, "dof", row % 3 ? "u_0_10" : "u_0_2");
        for (size_t i = 0; i < sizeof measured / sizeof *measured; i++)
            table_put_real(data, measured[i], values[random_between(seed, 0, 10)]);
        for (size_t i = 0; i < sizeof chosen / sizeof *chosen; i++)
            table_put_real(data, chosen[i], random_between(seed, 0, 2));
    }
    return data;
}

TEST(every_figure_copes_with_awkward_values)
{
    static const int sizes[] = {0, 1, 1, 3, 40};
    uint64_t seed = 7;
    for (figure_kind kind = FIGURE_ORDER_BY_DEGREE; kind <= FIGURE_ENERGY; kind++)
        for (int i = 0; i < 5; i++) {
            table *data = awkward_table(sizes[i], &seed);
            assert_contains(drawn(data, kind, "", "a.svg"),
                            sizes[i] ? "</svg>" : "no values to draw");
            table_free(data);
        }
}

/* Draws with an environment variable changed for the while. */
static fsym_status plot_with(const char *variable, const char *path, fsym_error *error)
{
    const char *earlier = getenv(variable);
    earlier = fsym_arena_print(&scratch.arena, "%s", earlier ? earlier : "");
    table *data = orders_of("upwind");
    setenv(variable, scratch.folder, 1);
    fsym_status status = plot_table(data, FIGURE_ORDER_BY_DEGREE, NULL, path, error);
    setenv(variable, earlier, 1);
    table_free(data);
    return status;
}

TEST(the_start_up_file_is_not_read)
{
    scratch_write(scratch_path(".gnuplot"), "set title 'from home'\n");
    assert_ok(plot_with("HOME", scratch_path("a.svg"), &error));
    assert_null(strstr(scratch_read(scratch_path("a.svg"), NULL), "from home"));
}

TEST(a_missing_or_failing_gnuplot_leaves_the_earlier_picture)
{
    const char *path = scratch_path("kept.png"), *mock = scratch_path("gnuplot");
    scratch_write(path, "earlier");
    assert_fails(plot_with("PATH", path, &error), FSYM_FAILED, "gnuplot was not found");
    assert_ok(plot_with("PATH", scratch_path("a.gp"), &error));
    scratch_write(mock, "#!/bin/sh\necho half\necho '  no such terminal' >&2\nexit 1\n");
    assert_int_equal(chmod(mock, 0700), 0);
    assert_fails(plot_with("PATH", path, &error), FSYM_FAILED, ": no such terminal");
    assert_string_equal(scratch_read(path, NULL), "earlier");
}

TEST(a_full_disk_is_an_error)
{
    table *data = orders_of("upwind");
    const char *path = scratch_path("full.svg");
    assert_int_equal(symlink("/dev/full", path), 0);
    assert_fails(plot_table(data, FIGURE_ORDER_BY_DEGREE, NULL, path, &error), FSYM_FAILED,
                 "No space left");
    table_free(data);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_extension_gives_its_format),
        cmocka_unit_test(curves_are_sorted_and_named_by_what_varies),
        cmocka_unit_test(a_script_draws_a_pdf_beside_itself),
        cmocka_unit_test(names_stay_text_in_titles_legends_and_ticks),
        cmocka_unit_test(zero_and_infinity_stand_apart_at_the_ends_of_a_log_axis),
        cmocka_unit_test(too_many_curves_get_a_panel_each),
        cmocka_unit_test(a_kernel_map_names_its_values_and_slices),
        cmocka_unit_test(every_figure_copes_with_awkward_values),
        cmocka_unit_test(the_start_up_file_is_not_read),
        cmocka_unit_test(a_missing_or_failing_gnuplot_leaves_the_earlier_picture),
        cmocka_unit_test(a_full_disk_is_an_error),
    };
    return cmocka_run_group_tests(tests, scratch_open, scratch_close);
}
