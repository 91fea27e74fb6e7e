/* The version, and how the library reports failure. */
#ifndef FSYM_STATUS_H
#define FSYM_STATUS_H

#define FSYM_VERSION "0.1.0"

#ifdef __cplusplus
#define FSYM_API extern "C" __attribute__((visibility("default")))
#else
#define FSYM_API __attribute__((visibility("default")))
#endif

typedef enum {
    FSYM_OK = 0,
    FSYM_BAD_INPUT,  /* an argument or a file is wrong; the message says what is allowed */
    FSYM_NO_MEMORY,  /* an allocation failed */
    FSYM_FAILED,     /* the input was valid, but the work could not be finished */
    FSYM_INTERRUPTED /* the caller asked a long run to stop */
} fsym_status;

/* A function that fails writes the cause here, in UTF-8. Passing NULL discards it. */
typedef struct {
    char message[1024];
} fsym_error;

/* The version of the library in use, which may be newer than FSYM_VERSION. */
FSYM_API const char *fsym_version(void);

#endif
