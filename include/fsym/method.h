/* Schemes of every kind: DG and its variants on boxes and other meshes, finite volumes and
 * differences for any system, and the schemes of a system's file. */
#ifndef FSYM_METHOD_H
#define FSYM_METHOD_H

#include <fsym/scheme.h>
#include <stdbool.h>

/* What does not apply to the method is ignored, and zeros give the defaults. */
typedef struct {
    const char *method; /* a scheme of the file, or else a built-in method; NULL for "dg" */
    const char *flux;
    int degree;
    const fsym_real *eta;     /* the parameter of "fr" */
    const char *space;        /* "tensor", "total" or "serendipity"; the first only on boxes */
    const char *mesh;         /* NULL for "box" */
    const fsym_real *cfl;     /* sets the time step of a fully discrete scheme; NULL for 1/10 */
    const fsym_real *spacing; /* a cell size for each axis; NULL for ones */
} fsym_method_spec;

/* Which members of the spec a method takes. */
typedef struct {
    bool is_of_file, has_flux, has_degree, has_eta, has_time_step; /* a degree brings a space */
} fsym_method_traits;

/* The name of built-in method `index`, or NULL past the last. */
FSYM_API const char *fsym_builtin_method_name(int index);

FSYM_API fsym_status fsym_method_describe(const fsym_system *system, const char *method,
                                          fsym_method_traits *traits, fsym_error *error);

/* False if the parts of the spec do not go together, as for "dgsem" on triangles. An unknown name
 * is left for fsym_scheme_build to refuse. */
FSYM_API bool fsym_method_exists(const fsym_system *system, const fsym_method_spec *spec,
                                 fsym_error *reason);

/* As fsym_scheme_create. */
FSYM_API fsym_status fsym_scheme_build(const fsym_system *system, const fsym_method_spec *spec,
                                       fsym_scheme **scheme, fsym_error *error);

/* The name of mesh `index`, or NULL past the last: the built-in meshes, "box" first, and then those
 * of the system's file. */
FSYM_API const char *fsym_mesh_name(const fsym_system *system, int index);

/* The elements of one period, in units of the cell sizes. */
typedef struct {
    int dimension, element_count;
    const int *first_corner; /* of each element, and then the number of all corners */
    const double *corners;   /* [corner * dimension + axis]; a polygon's go anticlockwise */
} fsym_mesh_outline;

/* Refuses "box". Free the result with fsym_mesh_outline_free, which accepts NULL. */
FSYM_API fsym_status fsym_mesh_outline_find(const fsym_system *system, const char *mesh,
                                            fsym_mesh_outline **outline, fsym_error *error);
FSYM_API void fsym_mesh_outline_free(fsym_mesh_outline *outline);

#endif
