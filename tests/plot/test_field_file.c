/* Fields as NumPy arrays, VTK files and pictures. */
#include "plot/field_file.h"
#include "support/scratch.h"

/* Two points along x and one along y; the velocity is (3, 4) and then (-2, 0). */
static const double values[] = {12, 3, 4, 1, -2, 0};
static const char *const names[] = {"ρ 1%", "u", "velocity"};
static const field_samples field = {"a_b `c`", {2, 1}, 3, names, {1, 2}, 1, values};

static const char *written(const field_samples *fields, int count, const char *name, size_t *size)
{
    assert_ok(field_file_write(fields, count, scratch_path(name), &error));
    return scratch_read(scratch_path(name), size);
}

TEST(npy_is_indexed_by_y_then_x_then_variable)
{
    size_t size;
    const char *bytes = written(&field, 1, "a.npy", &size);
    assert_contains(bytes + 10, "'shape': (1, 2, 3)");
    assert_memory_equal(bytes + size - sizeof values, values, sizeof values);
}

/* The two leading bytes of a big-endian double, and the six zeros of a small integer. */
#define DOUBLE(bytes) bytes "\0\0\0\0\0\0"

TEST(vtk_holds_each_variable_and_the_velocity_by_cells)
{
    /* clang-format off */
    static const char expected[] =
        "# vtk DataFile Version 3.0\nfsym " FSYM_VERSION "\nBINARY\nDATASET STRUCTURED_POINTS\n"
        "DIMENSIONS 3 2 1\nORIGIN 0 0 0\nSPACING 0.5 1 1\nCELL_DATA 2\n"
        "SCALARS %CF%81%201%25 double 1\nLOOKUP_TABLE default\n"
        DOUBLE("\x40\x28") DOUBLE("\x3f\xf0")
        "\nSCALARS u double 1\nLOOKUP_TABLE default\n"
        DOUBLE("\x40\x08") DOUBLE("\xc0\0")
        "\nSCALARS velocity double 1\nLOOKUP_TABLE default\n"
        DOUBLE("\x40\x10") DOUBLE("\0\0")
        "\nVECTORS velocity_vector double\n"
        DOUBLE("\x40\x08") DOUBLE("\x40\x10") DOUBLE("\0\0")
        DOUBLE("\xc0\0") DOUBLE("\0\0") DOUBLE("\0\0") "\n";
    /* clang-format on */
    size_t size;
    const char *bytes = written(&field, 1, "a.vtk", &size);
    assert_int_equal(size, sizeof expected - 1);
    assert_memory_equal(bytes, expected, size);
}

TEST(a_picture_shows_the_speed_on_one_scale)
{
    field_samples fields[] = {field, field};
    fields[1].velocity[0] = fields[1].velocity[1] = -1;
    const char *script = written(fields, 2, "a.gp", NULL);
    assert_contains(script, "$panel1_1 << END\n5 2\n");
    assert_contains(script, "$panel2_1 << END\n13 2.236\n");
    assert_contains(script, "set cbrange [0:13]");
    assert_contains(written(fields, 2, "a.svg", NULL), "a_b `c`");
}

TEST(a_field_that_is_zero_or_not_finite_is_still_drawn)
{
    field_samples broken = field;
    broken.values = (double[]){0, NAN, 0, 0, INFINITY, 0};
    assert_memory_equal(written(&broken, 1, "a.png", NULL), "\x89PNG", 4);
    broken.values = (double[6]){0};
    assert_memory_equal(written(&broken, 1, "a.pdf", NULL), "%PDF", 4);
}

TEST(wrong_requests_are_refused)
{
    const field_samples fields[] = {field, field};
    assert_fails(field_file_check_path("a.csv", &error), FSYM_BAD_INPUT, ".npy, .vtk, .png");
    assert_fails(field_file_write(fields, 2, scratch_path("b.vtk"), &error), FSYM_BAD_INPUT,
                 "holds one field");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(npy_is_indexed_by_y_then_x_then_variable),
        cmocka_unit_test(vtk_holds_each_variable_and_the_velocity_by_cells),
        cmocka_unit_test(a_picture_shows_the_speed_on_one_scale),
        cmocka_unit_test(a_field_that_is_zero_or_not_finite_is_still_drawn),
        cmocka_unit_test(wrong_requests_are_refused),
    };
    return cmocka_run_group_tests(tests, scratch_open, scratch_close);
}
