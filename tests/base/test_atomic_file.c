/* A file appears whole or not at all. */
#include <dirent.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/atomic_file.h"
#include "support/scratch.h"

static fsym_status write_text(FILE *stream, const void *text, fsym_error *error)
{
    (void)error;
    fputs(text, stream);
    return FSYM_OK;
}

static fsym_status give_up_halfway(FILE *stream, const void *text, fsym_error *error)
{
    fputs(text, stream);
    fflush(stream);
    return FSYM_REFUSE(error, "gave up");
}

static void assert_holds(const char *path, const char *text)
{
    assert_string_equal(scratch_read(path, NULL), text);
    DIR *folder = opendir(scratch.folder);
    require(folder, "cannot list %s", scratch.folder);
    for (struct dirent *entry = readdir(folder); entry; entry = readdir(folder))
        require(!strstr(entry->d_name, ".tmp"), "%s was left behind", entry->d_name);
    closedir(folder);
}

TEST(replacing_a_file_keeps_its_permissions)
{
    const char *path = scratch_path("replaced");
    assert_ok(fsym_write_file(path, write_text, "the first", &error));
    assert_int_equal(chmod(path, 0640), 0);
    assert_ok(fsym_write_file(path, write_text, "second", &error));
    assert_holds(path, "second");
    struct stat found;
    assert_int_equal(stat(path, &found), 0);
    assert_int_equal(found.st_mode & 0777, 0640);
}

TEST(a_failing_writer_leaves_the_earlier_file)
{
    const char *path = scratch_path("kept");
    scratch_write(path, "earlier");
    assert_fails(fsym_write_file(path, give_up_halfway, "new", &error), FSYM_BAD_INPUT, "gave up");
    assert_holds(path, "earlier");
}

/* A limit on the size of files fails a write partway, as a full disk does. */
TEST(a_full_disk_leaves_the_earlier_file)
{
    const char *path = scratch_path("full");
    scratch_write(path, "earlier");
    for (int size = 100; size <= 100000; size *= 1000) {
        const char *text = fsym_arena_print(&scratch.arena, "%*s", size, "");
        struct rlimit usual;
        assert_int_equal(getrlimit(RLIMIT_FSIZE, &usual), 0);
        signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){10, usual.rlim_max});
        fsym_error error;
        fsym_status status = fsym_write_file(path, write_text, text, &error);
        setrlimit(RLIMIT_FSIZE, &usual);
        assert_int_equal(status, FSYM_FAILED);
        assert_contains(error.message, "File too large");
        assert_holds(path, "earlier");
    }
    assert_fails(fsym_write_file("/dev/full", write_text, "new", &error), FSYM_FAILED,
                 "No space left");
}

static void assert_unwritable(const char *path, const char *cause)
{
    assert_fails(fsym_check_writable(path, &error), FSYM_FAILED, cause);
    assert_fails(fsym_write_file(path, write_text, "new", &error), FSYM_FAILED, cause);
}

TEST(an_unwritable_path_names_the_cause)
{
    scratch_write(scratch_path("plain"), "earlier");
    assert_unwritable(scratch_path("absent/file"), "No such file");
    assert_unwritable(scratch_path("plain/file"), "Not a directory");
    assert_unwritable(scratch.folder, "Is a directory");
    assert_unwritable("", "No such file");
    assert_int_equal(chmod(scratch_path("plain"), 0400), 0);
    if (geteuid() != 0) /* root may write anywhere */
        assert_unwritable(scratch_path("plain"), "Permission denied");
    assert_holds(scratch_path("plain"), "earlier");
}

TEST(checking_a_path_creates_nothing)
{
    scratch_write(scratch_path("checked"), "earlier");
    assert_ok(fsym_check_writable(scratch_path("checked"), &error));
    assert_ok(fsym_check_writable(scratch_path("new"), &error));
    assert_int_not_equal(access(scratch_path("new"), F_OK), 0);
    assert_holds(scratch_path("checked"), "earlier");
}

TEST(a_symbolic_link_is_followed)
{
    scratch_write(scratch_path("target"), "earlier");
    assert_int_equal(symlink("target", scratch_path("link")), 0);
    assert_ok(fsym_write_file(scratch_path("link"), write_text, "new", &error));
    assert_holds(scratch_path("target"), "new");
}

TEST(an_open_stream_is_written_at_its_position)
{
    const char *path = scratch_path("stream");
    int stream = open(path, O_WRONLY | O_CREAT, 0600);
    const char *name = fsym_arena_print(&scratch.arena, "/dev/fd/%d", stream);
    assert_int_equal(symlink(name, scratch_path("to-stream")), 0);
    assert_ok(fsym_write_file(name, write_text, "one ", &error));
    assert_ok(fsym_write_file(scratch_path("to-stream"), write_text, "two", &error));
    close(stream);
    assert_holds(path, "one two");
    assert_unwritable(name, "Bad file descriptor");
}

/* Any numbers but root's will do. */
enum { OWNER = 54321, GROUP = 54322, STRANGER = 54323 };

static const char *file_of_another_user(const char *name)
{
    const char *path = scratch_path(name);
    scratch_write(path, "earlier");
    if (chown(path, OWNER, GROUP) != 0)
        skip(); /* only root can make one */
    return path;
}

TEST(replacing_a_file_keeps_its_owner_and_group)
{
    const char *path = file_of_another_user("owned");
    assert_ok(fsym_write_file(path, write_text, "new", &error));
    struct stat found;
    assert_int_equal(stat(path, &found), 0);
    assert_int_equal(found.st_uid, OWNER);
    assert_int_equal(found.st_gid, GROUP);
}

TEST(a_file_that_a_sticky_folder_protects_fails_the_check)
{
    assert_int_equal(chmod(file_of_another_user("protected"), 0666), 0);
    assert_int_equal(chmod(scratch.folder, 01777), 0);
    pid_t child = fork();
    if (child == 0)
        _exit(chdir(scratch.folder) != 0 || setuid(STRANGER) != 0 ||
              fsym_check_writable("unprotected", NULL) != FSYM_OK ||
              fsym_check_writable("protected", NULL) != FSYM_FAILED);
    int status = -1;
    waitpid(child, &status, 0);
    assert_int_equal(chmod(scratch.folder, 0700), 0);
    assert_int_equal(status, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(replacing_a_file_keeps_its_permissions),
        cmocka_unit_test(a_failing_writer_leaves_the_earlier_file),
        cmocka_unit_test(a_full_disk_leaves_the_earlier_file),
        cmocka_unit_test(an_unwritable_path_names_the_cause),
        cmocka_unit_test(checking_a_path_creates_nothing),
        cmocka_unit_test(a_symbolic_link_is_followed),
        cmocka_unit_test(an_open_stream_is_written_at_its_position),
        cmocka_unit_test(replacing_a_file_keeps_its_owner_and_group),
        cmocka_unit_test(a_file_that_a_sticky_folder_protects_fails_the_check),
    };
    return cmocka_run_group_tests(tests, scratch_open, scratch_close);
}
