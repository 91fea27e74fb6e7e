#include "model/warnings.h"

#include "base/names.h"

enum { MOST_WARNINGS = 100 }; /* more than anybody reads */

struct fsym_warnings *fsym_warnings_of(fsym_system *system)
{
    if (!system->warnings)
        system->warnings = FSYM_POOLED(&system->pool, struct fsym_warnings, 1);
    return system->warnings;
}

void fsym_system_warn(fsym_system *system, const char *message)
{
    struct fsym_warnings *list = fsym_warnings_of(system);
    if (list->count == MOST_WARNINGS || fsym_name_index(message, list->messages, list->count) >= 0)
        return;
    list->messages = fsym_pool_grow(&system->pool, list->messages, list->count, sizeof message);
    list->messages[list->count++] = fsym_pool_print(&system->pool, "%s", message);
}

fsym_names fsym_system_warnings(const fsym_system *system)
{
    const struct fsym_warnings *list = system->warnings;
    return list ? (fsym_names){list->count, list->messages} : (fsym_names){0};
}
