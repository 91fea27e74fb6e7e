/* Lines on standard error, which only the first process of a cluster prints. */
#include <stdarg.h>
#include <stdio.h>

#include "driver/command.h"

static void say(invocation *call, const char *opening, const char *format, va_list arguments)
    __attribute__((format(printf, 3, 0)));

static void say(invocation *call, const char *opening, const char *format, va_list arguments)
{
    if (call->messages) {
        fsym_error line;
        va_list copy;
        va_copy(copy, arguments);
        vsnprintf(line.message, sizeof line.message, format, copy);
        va_end(copy);
        table_add_note(call->messages, "%s", line.message);
    }
    if (!call->speaks || call->whole)
        return;
    progress_clear(&call->progress);
    fputs(opening, stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
}

void warn(invocation *call, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(call, "fsym: warning: ", format, arguments);
    va_end(arguments);
}

void complain(invocation *call, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(call, "fsym: ", format, arguments);
    va_end(arguments);
}
