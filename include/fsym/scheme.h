/* A linear scheme on a periodic grid. Its Fourier modes obey dQ/dt + E Q = 0, or with a time step
 * Q' = Q - dt E Q. fsym/method.h makes further kinds. */
#ifndef FSYM_SCHEME_H
#define FSYM_SCHEME_H

#include <fsym/system.h>
#include <stdbool.h>

/* Never changes once made, so threads may share it. */
typedef struct fsym_scheme fsym_scheme;

/* Give either `flux` and `degree`, for DG, or the `name` of a scheme in the system's file. */
typedef struct {
    const char *flux;
    int degree;
    const char *name;
    const fsym_real *spacing; /* a cell size for each axis; NULL for ones */
} fsym_scheme_spec;

/* Owned by the scheme. */
typedef struct {
    const char *method; /* such as "dg", or the scheme's name */
    const char *flux;   /* NULL if it has none */
    int degree;         /* -1 if it has none */
    int design_order;   /* 0 if the file gives none */
    int dimension;
    int size; /* the unknowns of one cell */
    /* The unknowns in the order of E, such as "u_0_1": by variable, then x, y and z moment. */
    const char *const *unknowns;
    double spacing[FSYM_MAX_AXES];
} fsym_scheme_info;

/* The system must outlive the scheme. Free the result with fsym_scheme_free. */
FSYM_API fsym_status fsym_scheme_create(const fsym_system *system, const fsym_scheme_spec *spec,
                                        fsym_scheme **scheme, fsym_error *error);

FSYM_API const fsym_scheme_info *fsym_scheme_describe(const fsym_scheme *scheme);

/* What else there is to know about a scheme. Owned by it; later releases may add members. */
typedef struct {
    const int *variable_of; /* for each unknown, the number of its variable */
    int time_levels;        /* 0 if the scheme is semi-discrete */
    double dt;              /* its time step, or 0 */
} fsym_scheme_details;

FSYM_API const fsym_scheme_details *fsym_scheme_inspect(const fsym_scheme *scheme);

/* The scheme itself, unless it has more than two time levels. Then it is the same scheme with two,
 * whose further unknowns are the older values; its symbol, spectrum and left kernel are those of
 * this form. Owned by the scheme. */
FSYM_API const fsym_scheme *fsym_scheme_one_step(const fsym_scheme *scheme);

/* Accepts NULL. */
FSYM_API void fsym_scheme_free(fsym_scheme *scheme);

#endif
