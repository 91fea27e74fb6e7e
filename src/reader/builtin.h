/* The files of data/systems, which the build compiles into the library. */
#ifndef FSYM_READER_BUILTIN_H
#define FSYM_READER_BUILTIN_H

typedef struct {
    const char *name;
    const unsigned char *text;
} fsym_builtin;

/* Ends with a NULL name. */
extern const fsym_builtin fsym_builtins[];

#endif
