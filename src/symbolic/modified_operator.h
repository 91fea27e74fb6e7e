/* The operator L of the modified equation q_t = L q, one grade at a time; see taylor.h. */
#ifndef FSYM_SYMBOLIC_MODIFIED_OPERATOR_H
#define FSYM_SYMBOLIC_MODIFIED_OPERATOR_H

#include "symbolic/taylor.h"

enum { FSYM_HIGHEST_GRADE = 24 }; /* where the search for a term ends */

typedef struct fsym_modified_operator fsym_modified_operator;

/* Refuses a scheme that has no such equation. Lives in the workspace. */
fsym_status fsym_modified_operator_start(fsym_workspace *work, const fsym_scheme *scheme,
                                         fsym_modified_operator **started, fsym_error *error);

/* The terms of the next grade, from 0 on. Rows and columns go by unknown. */
const fsym_laurent *fsym_modified_operator_next(fsym_modified_operator *self);

#endif
