/* What the name of a method stands for. */
#ifndef FSYM_METHOD_CATALOGUE_H
#define FSYM_METHOD_CATALOGUE_H

#include <fsym/method.h>

#include "document/builtin.h"
#include "method/dg.h"

/* The DG family comes first. */
typedef enum {
    METHOD_DG,
    METHOD_DGSEM,
    METHOD_SD,
    METHOD_FR,
    METHOD_ADER,
    METHOD_BUILT_IN,
    METHOD_OF_FILE
} fsym_method_kind;

typedef struct {
    fsym_method_kind kind;
    const char *name; /* outlives every scheme of the system */
    int index;        /* among the built-in equations, or the file's schemes */
    fsym_method_traits traits;
    fsym_dg_choice choice; /* all but eta; the flux is -1 if there is none */
} fsym_method;

/* Looks up the names of a spec, and refuses one whose parts do not go together. */
fsym_status fsym_method_resolve(fsym_pool *pool, const fsym_system *system,
                                const fsym_method_spec *spec, fsym_method *method,
                                fsym_error *error);

#endif
