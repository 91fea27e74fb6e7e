/* Finding a system's text: among the built-in ones, or in a file. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "model/system.h"
#include "reader/builtin.h"
#include "reader/document.h"

const char *fsym_builtin_name(int index)
{
    for (int i = 0; fsym_builtins[i].name; i++)
        if (i == index)
            return fsym_builtins[i].name;
    return NULL;
}

static fsym_status cannot_read(fsym_pool *pool, const char *path, int cause, fsym_error *error)
{
    if (cause != ENOENT || strpbrk(path, "/."))
        return FSYM_REFUSE(error, "cannot read '%s': %s", path, strerror(cause));
    const char **names = NULL;
    int count = 0;
    for (; fsym_builtins[count].name; count++) {
        names = fsym_pool_grow(pool, names, count, sizeof *names);
        names[count] = fsym_builtins[count].name;
    }
    return FSYM_UNKNOWN(error, "system or file", path, names, count);
}

/* Reads one byte past the limit, which is enough to refuse the file. */
static fsym_status find_text(fsym_pool *pool, const char *name, const void **bytes, size_t *length,
                             fsym_error *error)
{
    for (const fsym_builtin *builtin = fsym_builtins; builtin->name; builtin++)
        if (strcmp(name, builtin->name) == 0) {
            *bytes = builtin->text;
            *length = strlen(*bytes);
            return FSYM_OK;
        }
    FILE *file = fopen(name, "rb");
    if (!file)
        return cannot_read(pool, name, errno, error);
    char *buffer = FSYM_POOLED(pool, char, FSYM_MAX_FILE_BYTES + 1);
    *bytes = buffer;
    *length = fread(buffer, 1, FSYM_MAX_FILE_BYTES + 1, file);
    int cause = ferror(file) ? errno : 0;
    fclose(file);
    return cause ? cannot_read(pool, name, cause, error) : FSYM_OK;
}

fsym_status fsym_system_open(const char *name_or_path, const fsym_parameter *parameters,
                             int parameter_count, fsym_system **system, fsym_error *error)
{
    fsym_pool pool = {0};
    const void *bytes = NULL;
    size_t length = 0;
    *system = NULL;
    fsym_status status = find_text(&pool, name_or_path, &bytes, &length, error);
    if (status == FSYM_OK)
        status = fsym_system_parse(bytes, length, name_or_path, parameters, parameter_count, system,
                                   error);
    fsym_pool_release(&pool);
    return status;
}
