/* Stopping and resuming an Euler run, and the stored format. */
#include <stdio.h>
#include <unistd.h>

#include "euler/checked_file.h"
#include "euler/checkpoint.h"
#include "stepper/field.h"
#include "support/scratch.h"

/* Written by release 0.1.0 for stored_case(), 5 steps after the first time. Never replace it. */
static const char FIXTURE[] = "tests/euler/version-1.checkpoint";

static const char *path;

typedef struct {
    unsigned char bytes[4096];
    size_t size;
} content;

static fsym_euler_case stored_case(void)
{
    static const double times[] = {0.05, 0.2, 0.3};
    return (fsym_euler_case){FSYM_EULER_ROE, 1, 3, 2, 0.1, 0.125, times, 2, path, 60, NULL};
}

static content read_file(const char *name)
{
    content file = {0};
    const char *bytes = scratch_read(name, &file.size);
    require(file.size < sizeof file.bytes, "%s is too long", name);
    memcpy(file.bytes, bytes, file.size);
    return file;
}

static void store(const content *file)
{
    FILE *stream = fopen(path, "wb");
    require(stream, "cannot write %s", path);
    fwrite(file->bytes, 1, file->size, stream);
    fclose(stream);
}

static void assert_stored(const content *expected)
{
    content found = read_file(path);
    assert_int_equal(found.size, expected->size);
    assert_memory_equal(found.bytes, expected->bytes, found.size);
}

static void assert_refused(const content *file, const fsym_euler_case *run, const char *words)
{
    fsym_euler_report reports[3];
    store(file);
    assert_fails(fsym_euler_run(NULL, run, reports, NULL, &error), FSYM_BAD_INPUT, words);
    assert_stored(file);
}

/* The checkpoint at the end holds every report and every bit of the solution. */
static content finish(const fsym_euler_case *run, fsym_euler_report *reports)
{
    assert_ok(fsym_euler_run(NULL, run, reports, NULL, &error));
    return read_file(path);
}

TEST(a_run_that_is_stopped_again_and_again_ends_with_the_same_bits)
{
    fsym_euler_case run = stored_case();
    fsym_euler_report reports[3];
    run.mach = 1e-4;
    run.time_count = 3;
    unlink(path);
    content unbroken = finish(&run, reports);
    unlink(path);
    run.stop = &(sig_atomic_t){1};
    int stops = 0;
    fsym_status status;
    while ((status = fsym_euler_run(&(fsym_context){.threads = 1 + stops % 2}, &run, reports, NULL,
                                    NULL)) == FSYM_INTERRUPTED)
        stops++;
    assert_int_equal(status, FSYM_OK);
    assert_true(stops >= 3);
    assert_stored(&unbroken);
}

TEST(a_finished_run_is_read_back_or_taken_on_to_later_times)
{
    fsym_euler_case run = stored_case(), longer = run;
    fsym_euler_report first[3], again[3];
    longer.time_count = 3;
    unlink(path);
    content unbroken = finish(&longer, first);
    unlink(path);
    finish(&run, again);
    finish(&longer, again);
    assert_stored(&unbroken);
    longer.stop = &(sig_atomic_t){1}; /* any step would now end the run */
    memset(again, 0, sizeof again);
    finish(&longer, again);
    assert_memory_equal(first, again, sizeof first);
}

/* Other processors and compilers round otherwise, so the bits may differ here. */
TEST(a_stored_version_1_checkpoint_still_resumes)
{
    fsym_euler_case run = stored_case();
    fsym_euler_report unbroken[2], resumed[2];
    unlink(path);
    finish(&run, unbroken);
    content fixture = read_file(FIXTURE);
    store(&fixture);
    double done;
    assert_ok(fsym_euler_check(&run, &done, &error));
    assert_near(done, (0.05 + 0.15 * 5 / 40) / 0.2, 1e-15);
    finish(&run, resumed);
    for (int i = 0; i < 2; i++) {
        assert_int_equal(resumed[i].steps, unbroken[i].steps);
        assert_relative(resumed[i].kinetic_energy, unbroken[i].kinetic_energy, 1e-12);
        assert_relative(resumed[i].velocity_error, unbroken[i].velocity_error, 1e-12);
    }
}

TEST(version_1_is_still_written_byte_for_byte)
{
    fsym_euler_case run = stored_case();
    fsym_euler_report reports[2];
    fsym_euler_state loaded = {.reports = reports, .field = fsym_field_new((int[]){3, 3}, 4, 1)};
    content fixture = read_file(FIXTURE);
    store(&fixture);
    assert_ok(fsym_checkpoint_load(&run, &loaded, &error));
    assert_int_equal(loaded.reported, 1);
    assert_int_equal(loaded.steps, 5);
    unlink(path);
    assert_ok(fsym_checkpoint_save(&run, &loaded, &error));
    assert_stored(&fixture);
    loaded.steps = 1000;
    assert_ok(fsym_checkpoint_save(&run, &loaded, &error));
    assert_fails(fsym_euler_check(&run, NULL, &error), FSYM_BAD_INPUT, "more steps than its run");
    fsym_field_free(loaded.field);
}

TEST(the_checksum_is_the_crc_32_of_zlib)
{
    FILE *stream = fopen(path, "wb");
    require(stream, "cannot write %s", path);
    fsym_checked_file file;
    fsym_checked_start(&file, stream);
    fsym_checked_put(&file, 0x3837363534333231);
    fsym_checked_put_checksum(&file);
    fclose(stream);
    /* zlib.crc32(b"12345678") is 0x9ae0daaf. */
    assert_stored(&(content){"12345678\xaf\xda\xe0\x9a", 16});
}

TEST(any_damage_is_refused_and_the_file_left_untouched)
{
    fsym_euler_case run = stored_case();
    const content sound = read_file(FIXTURE);
    for (size_t at = 0; at < sound.size; at += at < 160 || at + 20 > sound.size ? 1 : 13) {
        content flipped = sound, cut = sound;
        flipped.bytes[at] ^= 1 << at % 8;
        assert_refused(&flipped, &run, at / 8 == 1 ? "format version" : "is damaged");
        cut.size = at;
        assert_refused(&cut, &run, "is damaged");
    }
    content longer = sound;
    longer.size++;
    assert_refused(&longer, &run, "is damaged");
}

#define assert_mismatch(member, value, words)                                                      \
    do {                                                                                           \
        fsym_euler_case run = stored_case();                                                       \
        run.member = value;                                                                        \
        assert_refused(&fixture, &run, words);                                                     \
    } while (0)

TEST(the_checkpoint_of_another_run_is_refused_with_the_difference)
{
    const content fixture = read_file(FIXTURE);
    assert_mismatch(flux, FSYM_EULER_LOWMACH, "flux roe, not lowmach");
    assert_mismatch(degree, 0, "degree 1, not 0");
    assert_mismatch(cells, 4, "cells 3, not 4");
    assert_mismatch(quadrature, 5, "quadrature 2, not 5");
    assert_mismatch(mach, 0.100000001, "Mach number 0.1, not 0.100000001");
    assert_mismatch(cfl, 0.1, "CFL number 0.125, not 0.1");
    assert_mismatch(times, ((const double[]){0.04, 0.2}), "time 0.05, not 0.04");
    assert_mismatch(times, ((const double[]){0.05, 1}), "time 0.2, not 1");
    assert_mismatch(time_count, 1, "go on from 0.05 to 0.2");
}

TEST(a_path_that_cannot_hold_a_checkpoint_fails_before_the_run)
{
    fsym_euler_case run = stored_case();
    run.checkpoint = "tests";
    assert_fails(fsym_euler_check(&run, NULL, &error), FSYM_BAD_INPUT, "ordinary file");
    run.checkpoint = "tests/no-such-folder/run.ckpt";
    assert_fails(fsym_euler_check(&run, NULL, &error), FSYM_FAILED, "cannot write");
}

static int choose_path(void **state)
{
    int failed = scratch_open(state);
    path = scratch_path("checkpoint");
    return failed;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_run_that_is_stopped_again_and_again_ends_with_the_same_bits),
        cmocka_unit_test(a_finished_run_is_read_back_or_taken_on_to_later_times),
        cmocka_unit_test(a_stored_version_1_checkpoint_still_resumes),
        cmocka_unit_test(version_1_is_still_written_byte_for_byte),
        cmocka_unit_test(the_checksum_is_the_crc_32_of_zlib),
        cmocka_unit_test(any_damage_is_refused_and_the_file_left_untouched),
        cmocka_unit_test(the_checkpoint_of_another_run_is_refused_with_the_difference),
        cmocka_unit_test(a_path_that_cannot_hold_a_checkpoint_fails_before_the_run),
    };
    return cmocka_run_group_tests(tests, choose_path, scratch_close);
}
