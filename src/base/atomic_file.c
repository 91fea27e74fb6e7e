#include "base/atomic_file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    char target[PATH_MAX];
    char temporary[PATH_MAX + 64]; /* empty for a device or a pipe */
    int descriptor;
} pending_file;

static fsym_status cannot_write(const char *path, int cause, fsym_error *error)
{
    return FSYM_FAIL(error, FSYM_FAILED, "cannot write '%s': %s", path, strerror(cause));
}

static bool is_special(const char *path)
{
    struct stat found;
    return stat(path, &found) == 0 && !S_ISREG(found.st_mode) && !S_ISDIR(found.st_mode);
}

static int folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (int)(slash - path) + 1 : 0;
}

/* Unlike realpath, this also finds a target that does not exist yet. Returns 0 or an errno value.
 */
static int follow_links(const char *path, char target[PATH_MAX])
{
    enum { MOST_LINKS = 40 };
    char link[PATH_MAX];
    snprintf(target, PATH_MAX, "%s", path);
    for (int hops = 0; hops < MOST_LINKS; hops++) {
        ssize_t length = readlink(target, link, sizeof link - 1);
        if (length <= 0)
            return 0;
        int kept = link[0] == '/' ? 0 : folder_length(target);
        if (kept + length >= PATH_MAX)
            return ENAMETOOLONG;
        memcpy(target + kept, link, length);
        target[kept + length] = 0;
    }
    return ELOOP;
}

/* Returns 0 or an errno value. */
static int open_temporary(const char *path, pending_file *file)
{
    struct stat earlier;
    bool exists = stat(path, &earlier) == 0;
    if (!*path)
        return ENOENT;
    if (exists && S_ISDIR(earlier.st_mode))
        return EISDIR;
    if (exists && access(path, W_OK) != 0)
        return errno;
    if (!exists && errno != ENOENT)
        return errno;
    int cause = follow_links(path, file->target);
    if (cause)
        return cause;
    for (int attempt = 0;; attempt++) {
        snprintf(file->temporary, sizeof file->temporary, "%.*s.fsym-%ld-%d.tmp",
                 folder_length(file->target), file->target, (long)getpid(), attempt);
        file->descriptor = open(file->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (file->descriptor >= 0)
            break;
        if (errno != EEXIST)
            return errno;
    }
    if (exists)
        fchmod(file->descriptor, earlier.st_mode & 0777);
    return 0;
}

static fsym_status fill_and_close(const char *path, const pending_file *file,
                                  fsym_file_writer *writer, const void *data, fsym_error *error)
{
    FILE *stream = fdopen(file->descriptor, "wb");
    if (!stream) {
        close(file->descriptor);
        return FSYM_OUT_OF_MEMORY(error);
    }
    fsym_status status = writer(stream, data, error);
    bool stored = fflush(stream) == 0 && !ferror(stream) &&
                  (!file->temporary[0] || fsync(file->descriptor) == 0);
    if (status == FSYM_OK && !stored)
        status = cannot_write(path, errno ? errno : EIO, error);
    if (fclose(stream) != 0 && status == FSYM_OK)
        status = cannot_write(path, errno, error);
    return status;
}

fsym_status fsym_write_file(const char *path, fsym_file_writer *writer, const void *data,
                            fsym_error *error)
{
    pending_file file = {.descriptor = -1};
    if (is_special(path)) {
        file.descriptor = open(path, O_WRONLY | O_CLOEXEC);
        return file.descriptor < 0 ? cannot_write(path, errno, error)
                                   : fill_and_close(path, &file, writer, data, error);
    }
    int cause = open_temporary(path, &file);
    if (cause)
        return cannot_write(path, cause, error);
    fsym_status status = fill_and_close(path, &file, writer, data, error);
    if (status == FSYM_OK && rename(file.temporary, file.target) != 0)
        status = cannot_write(path, errno, error);
    if (status != FSYM_OK)
        unlink(file.temporary);
    return status;
}

fsym_status fsym_check_writable(const char *path, fsym_error *error)
{
    pending_file file = {.descriptor = -1};
    if (is_special(path))
        return FSYM_OK;
    int cause = open_temporary(path, &file);
    if (cause)
        return cannot_write(path, cause, error);
    close(file.descriptor);
    unlink(file.temporary);
    return FSYM_OK;
}
