/* Finding a system's text: among the built-in ones, or in a file. */
#include "document/source_text.h"
#include "model/system.h"

const char *fsym_builtin_name(int index)
{
    return fsym_builtin_name_at(fsym_builtins, index);
}

fsym_status fsym_system_open_with(const char *name_or_path, const fsym_system_options *options,
                                  fsym_system **system, fsym_error *error)
{
    fsym_pool pool = {0};
    const void *bytes = NULL;
    size_t length = 0;
    *system = NULL;
    fsym_status status = fsym_find_text(&pool, fsym_builtins, "system or file", name_or_path,
                                        &bytes, &length, error);
    if (status == FSYM_OK)
        status = fsym_system_parse_with(bytes, length, name_or_path, options, system, error);
    fsym_pool_release(&pool);
    return status;
}

fsym_status fsym_system_open(const char *name_or_path, const fsym_parameter *parameters,
                             int parameter_count, fsym_system **system, fsym_error *error)
{
    fsym_system_options options = {.parameters = parameters, .parameter_count = parameter_count};
    return fsym_system_open_with(name_or_path, &options, system, error);
}
