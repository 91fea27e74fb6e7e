/* The schemes that the options choose: parameters x (fluxes x degrees + named schemes). */
#ifndef FSYM_CLI_CASES_H
#define FSYM_CLI_CASES_H

#include <fsym/scheme.h>

#include "cli/options.h"

typedef struct {
    const fsym_system *system;
    fsym_scheme *scheme;
    const fsym_scheme_info *info;
    const fsym_parameter *parameters; /* those given with --set */
    const char *label;                /* for messages: "upwind, K = 2" */
} scheme_case;

typedef struct case_list {
    int count, axes;
    scheme_case *items;
    int system_count, parameter_count;
    fsym_system **systems;
    bool *swept; /* by parameter: it has several values, and so a column */
} case_list;

/* Makes every scheme, so that bad input is refused before any work, and sets call->cases. With
 * `dg_only`, the file's other schemes are not chosen by default. */
fsym_status cases_open(invocation *call, bool dg_only);
void cases_close(case_list *cases); /* accepts NULL */

/* Starts a row with what identifies the case. */
void case_add_row(const case_list *cases, const scheme_case *item, table *rows);

/* Refuses several cases for `what`. */
fsym_status cases_need_one(invocation *call, const char *what);

#endif
