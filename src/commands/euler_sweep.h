/* The cases of `fsym euler`: fluxes x degrees x Mach numbers x grids. */
#ifndef FSYM_COMMANDS_EULER_SWEEP_H
#define FSYM_COMMANDS_EULER_SWEEP_H

#include <fsym/euler.h>
#include <fsym/verdict.h>

#include "driver/options.h"

typedef struct {
    fsym_euler_case run;
    const char *label;    /* "roe, K = 1, Mach 0.01" */
    fsym_verdict verdict; /* of the matching acoustic scheme */
} euler_item;

typedef struct {
    int count;
    euler_item *items;
    int per_scheme; /* consecutive items with the same flux and degree */
} euler_sweep;

/* Reads the options, and refuses bad ones. CFL numbers that are not given are left 0. */
fsym_status euler_sweep_read(invocation *call, euler_sweep *sweep);

/* Fills in the verdicts and the CFL numbers that are 0, and warns of those above the limit. */
fsym_status euler_sweep_consult_acoustics(invocation *call, euler_sweep *sweep);

/* Checks every checkpoint, and then fills in the table and the fields. */
fsym_status euler_sweep_run(invocation *call, euler_sweep *sweep);

/* A row for each time. */
void euler_add_rows(table *rows, table_format format, const euler_item *item,
                    const fsym_euler_report *reports);

#endif
