/* The `fluxes` of a system file, and its other matrices of constants. */
#ifndef FSYM_READER_FLUX_FILE_H
#define FSYM_READER_FLUX_FILE_H

#include "document/definitions.h"
#include "model/system.h"

/* A matrix with a row for each variable, in `pool`. */
fsym_status fsym_read_constants(fsym_pool *pool, const fsym_system *system, fsym_definitions *names,
                                const fsym_node *node, fsym_number **matrix, fsym_error *error);

fsym_status fsym_read_fluxes(fsym_system *system, fsym_definitions *parameters,
                             const fsym_node *fluxes, fsym_error *error);

/* The matrix `normal` of a flux, at a unit normal. */
fsym_status fsym_read_flux_at(fsym_pool *pool, const fsym_system *system, const fsym_node *node,
                              const fsym_number *unit, fsym_number **matrix, fsym_error *error);

#endif
