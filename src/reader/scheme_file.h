/* The `schemes` of a system file. */
#ifndef FSYM_READER_SCHEME_FILE_H
#define FSYM_READER_SCHEME_FILE_H

#include "document/builtin.h"
#include "document/definitions.h"
#include "model/scheme.h"

fsym_status fsym_read_schemes(fsym_system *system, const fsym_definitions *parameters,
                              const fsym_node *schemes, fsym_error *error);

/* Sets the stencil of a scheme that has its diffusion matrices: from the equations of a built-in
 * method, or if that is NULL from `map`, a scheme of the file. */
fsym_status fsym_read_scheme_with_flux(fsym_scheme *scheme, const fsym_node *map,
                                       const fsym_builtin *built_in, fsym_error *error);

#endif
