/* Arrays written for numpy.load. */
#include "support/scratch.h"
#include "table/npy.h"

/* The layout is that of NumPy's format 1.0. */
static void check_file(npy_array array, const char *header, size_t doubles)
{
    const char *path = scratch_path("array.npy");
    assert_ok(npy_write(&array, path, &error));
    size_t size;
    const char *bytes = scratch_read(path, &size);
    assert_memory_equal(bytes, "\x93NUMPY\x01\x00", 8);
    size_t start = 10 + (unsigned char)bytes[8] + 256 * (unsigned char)bytes[9];
    assert_int_equal(start % 64, 0);
    assert_int_equal(bytes[start - 1], '\n');
    assert_memory_equal(bytes + 10, header, strlen(header));
    assert_int_equal(size, start + doubles * sizeof(double));
    assert_memory_equal(bytes + start, array.values, doubles * sizeof(double));
}

static const double values[12] = {1, -2, 0.1, 4, 5, 6, 7, 8, 9, 10, 11, 1e-300};

TEST(a_complex_matrix)
{
    check_file((npy_array){values, true, 2, {2, 3}},
               "{'descr': '<c16', 'fortran_order': False, 'shape': (2, 3), }", 12);
}

TEST(the_shape_of_a_vector_is_a_tuple)
{
    check_file((npy_array){values, false, 1, {5}},
               "{'descr': '<f8', 'fortran_order': False, 'shape': (5,), }", 5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_complex_matrix),
        cmocka_unit_test(the_shape_of_a_vector_is_a_tuple),
    };
    return cmocka_run_group_tests(tests, scratch_open, scratch_close);
}
