/* What several commands do alike: common cells, defaults and size checks. */
#ifndef FSYM_DRIVER_COMMON_H
#define FSYM_DRIVER_COMMON_H

#include <fsym/system.h>

#include "driver/options.h"

extern const char *const angle_columns[FSYM_MAX_AXES];

/* A count, or FSYM_UNDECIDED, FSYM_NONE or FSYM_INFINITE. */
void put_count(table *rows, const char *column, int value);

/* theta_x, and so on for the axes there are. */
void put_angles(table *rows, int axes, const double *theta);

/* A unit wave vector in no special direction, as text. */
const char *default_wave(int axes);

/* Reads --wave, which is not 0, and gives its length. */
fsym_status option_wave(invocation *call, int axes, real_list *wave, double *length);

enum { MOST_CASES = 20000 };

fsym_status check_case_count(invocation *call, double cases);

/* Refuses a table that would only fill the memory; `advice` says how to get a smaller one. */
fsym_status check_row_count(invocation *call, double rows, const char *advice);

#endif
