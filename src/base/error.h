/* Reporting and passing on failures. */
#ifndef FSYM_BASE_ERROR_H
#define FSYM_BASE_ERROR_H

#include <fsym/status.h>

#define FSYM_PRINTF(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

/* Writes the message; `error` may be NULL. The arguments may include error->message itself. */
void fsym_error_set(fsym_error *error, const char *format, ...) FSYM_PRINTF(2);

/* Each of these writes the message and yields the status. Macros, so that analysers see which. */
#define FSYM_FAIL(error, status, ...) (fsym_error_set(error, __VA_ARGS__), (fsym_status)(status))
#define FSYM_REFUSE(error, ...) FSYM_FAIL(error, FSYM_BAD_INPUT, __VA_ARGS__)
#define FSYM_OUT_OF_MEMORY(error) FSYM_FAIL(error, FSYM_NO_MEMORY, "out of memory")

/* Returns from the calling function if `call` fails. */
#define FSYM_TRY(call)                                                                             \
    do {                                                                                           \
        fsym_status try_status = (call);                                                           \
        if (try_status != FSYM_OK)                                                                 \
            return try_status;                                                                     \
    } while (0)

/* Refuses `name` as an unknown `kind` ("flux"), with the nearest valid name and the list of all. */
void fsym_error_unknown(fsym_error *error, const char *kind, const char *name,
                        const char *const *valid, int count);
#define FSYM_UNKNOWN(error, ...) (fsym_error_unknown(error, __VA_ARGS__), FSYM_BAD_INPUT)

#endif
