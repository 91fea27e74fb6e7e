/* Where GSL allocates, a full memory must give a status and not GSL's abort. */
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/room.h"
#include "evolve/transform.h"
#include "stepper/legendre.h"
#include "support/check.h"

/* The sanitizer's allocator ends the program under a limit, and Linux alone enforces one. */
#ifndef __has_feature
#define __has_feature(name) 0 /* NOLINT(bugprone-reserved-identifier) */
#endif
#if defined __linux__ && !defined __SANITIZE_ADDRESS__ && !__has_feature(address_sanitizer)
#define CAN_FILL_MEMORY

static void fill_memory(void)
{
    static void *volatile taken;
    setrlimit(RLIMIT_AS, &(struct rlimit){0, 0});
    /* Freed blocks wait in a list for each size. */
    for (size_t size = 2048; size > 0; size -= 8)
        while ((taken = malloc(size))) {
        }
}

static void assert_out_of_memory(fsym_status (*work)(void))
{
    assert_int_equal(work(), FSYM_OK);
    pid_t child = fork();
    if (child == 0) {
        fill_memory();
        _exit((int)work());
    }
    int status;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(WIFEXITED(status));
    assert_int_equal(WEXITSTATUS(status), FSYM_NO_MEMORY);
}

static fsym_status tabulate(void)
{
    static fsym_legendre basis;
    return fsym_legendre_tabulate(&basis, 2, 21, NULL); /* GSL has no stored rule of 21 points */
}

static fsym_status transform(void)
{
    double coefficients[9] = {0};
    double complex modes[9];
    fsym_field field = {.cells = {3, 3}, .variables = 1, .coefficients = coefficients};
    return fsym_field_to_modes(&field, modes, NULL);
}

TEST(a_full_memory_gives_a_status)
{
    assert_out_of_memory(tabulate);
    assert_out_of_memory(transform);
}
#endif

TEST(there_is_room_for_little_but_not_for_everything)
{
    assert_true(fsym_has_room(1000));
    assert_false(fsym_has_room(SIZE_MAX));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(there_is_room_for_little_but_not_for_everything),
#ifdef CAN_FILL_MEMORY
        cmocka_unit_test(a_full_memory_gives_a_status),
#endif
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
