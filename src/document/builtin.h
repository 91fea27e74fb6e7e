/* The YAML files under data/, which the build compiles into the library. */
#ifndef FSYM_DOCUMENT_BUILTIN_H
#define FSYM_DOCUMENT_BUILTIN_H

typedef struct {
    const char *name;
    const unsigned char *text;
} fsym_builtin;

/* Each is sorted by name, and ends with a NULL name. */
extern const fsym_builtin fsym_builtins[];            /* data/systems */
extern const fsym_builtin fsym_builtin_methods[];     /* data/methods */
extern const fsym_builtin fsym_builtin_integrators[]; /* data/integrators */

#endif
