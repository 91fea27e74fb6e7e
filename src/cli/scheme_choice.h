/* The schemes that the options choose for one system: fluxes x degrees, and then the file's own.
 * This file alone knows which options there are, how a scheme is made from them, and what names it
 * in a message and in a row. */
#ifndef FSYM_CLI_SCHEME_CHOICE_H
#define FSYM_CLI_SCHEME_CHOICE_H

#include <fsym/scheme.h>

#include "cli/options.h"

typedef struct {
    fsym_scheme_spec spec;
    const char *label; /* "upwind, K = 2" */
} scheme_choice;

typedef struct {
    int count;
    scheme_choice *items;
} scheme_choices;

/* With `dg_only`, the file's own schemes are not chosen by default. The system must outlive the
 * choices. */
fsym_status scheme_choices_read(invocation *call, const fsym_system *system, bool dg_only,
                                scheme_choices *choices);

/* Called on any thread, and more than once for one case. */
fsym_status scheme_choice_build(const scheme_choice *choice, const fsym_system *system,
                                fsym_scheme **scheme, fsym_error *error);

/* Called once for each case, before any work: warns of what is doubtful about the scheme. */
void scheme_choice_review(invocation *call, const scheme_choice *choice, const fsym_scheme *scheme,
                          const char *label);

/* The first cells of a row. */
void scheme_choice_put(const scheme_choice *choice, table *rows);

#endif
