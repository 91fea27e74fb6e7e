#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/names.h"

const char *fsym_version(void)
{
    return FSYM_VERSION;
}

void fsym_error_set(fsym_error *error, const char *format, ...)
{
    if (!error)
        return;
    fsym_error fresh = {{0}};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fresh.message, sizeof fresh.message, format, arguments);
    va_end(arguments);
    *error = fresh;
}

void fsym_error_unknown(fsym_error *error, const char *kind, const char *name,
                        const char *const *valid, int count)
{
    enum { MOST_LISTED = 24 };
    if (!error)
        return;
    fsym_error_set(error, "unknown %s '%.80s'", kind, name);
    int nearest = fsym_name_nearest(name, valid, count);
    if (nearest >= 0)
        fsym_error_set(error, "%s (did you mean '%.80s'?)", error->message, valid[nearest]);
    if (count == 0)
        fsym_error_set(error, "%s; there is none to choose from", error->message);
    for (int i = 0; i < count && i < MOST_LISTED; i++)
        fsym_error_set(error, "%s%s%.40s", error->message, i ? ", " : "; choose from ", valid[i]);
    if (count > MOST_LISTED)
        fsym_error_set(error, "%s, ...", error->message);
}
