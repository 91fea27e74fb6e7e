/* Warnings, which only the first process of a cluster prints. */
#include <stdarg.h>
#include <stdio.h>

#include "cli/command.h"

void warn(invocation *call, const char *format, ...)
{
    if (!call->speaks)
        return;
    progress_clear(&call->progress);
    va_list arguments;
    va_start(arguments, format);
    fputs("fsym: warning: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
}
