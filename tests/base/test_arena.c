/* The allocator that frees everything at once. */
#include "base/arena.h"
#include "support/check.h"

TEST(blocks_are_aligned_zeroed_and_apart)
{
    enum { COUNT = 200 };
    fsym_arena arena = {0};
    unsigned char *blocks[COUNT];
    for (int size = 0; size < COUNT; size++) {
        blocks[size] = FSYM_NEW(&arena, unsigned char, size);
        require(blocks[size] && (uintptr_t)blocks[size] % 64 == 0, "block %d", size);
        for (int i = 0; i < size; i++)
            assert_int_equal(blocks[size][i], 0);
        memset(blocks[size], size, size);
    }
    for (int size = 1; size < COUNT; size++)
        assert_true(blocks[size][0] == size && blocks[size][size - 1] == size);
    fsym_arena_release(&arena);
}

TEST(an_overflowing_size_fails_until_the_release)
{
    fsym_arena arena = {0};
    assert_null(FSYM_NEW(&arena, double, SIZE_MAX / 8 + 2));
    assert_null(FSYM_NEW(&arena, char, -1));
    assert_non_null(FSYM_NEW(&arena, char, 1));
    assert_true(arena.failed);
    fsym_arena_release(&arena);
    assert_false(arena.failed);
    assert_null(arena.blocks);
}

TEST(printed_text_is_never_cut_short)
{
    fsym_arena arena = {0};
    assert_string_equal(fsym_arena_print(&arena, "%s_%d", "u", 10), "u_10");
    assert_int_equal(strlen(fsym_arena_print(&arena, "%*s", 100000, "")), 100000);
    fsym_arena_release(&arena);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(blocks_are_aligned_zeroed_and_apart),
        cmocka_unit_test(an_overflowing_size_fails_until_the_release),
        cmocka_unit_test(printed_text_is_never_cut_short),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
