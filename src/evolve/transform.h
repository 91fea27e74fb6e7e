/* The discrete Fourier transform of a field: q(cell i, j) = sum over modes of Q tx^i ty^j. */
#ifndef FSYM_EVOLVE_TRANSFORM_H
#define FSYM_EVOLVE_TRANSFORM_H

#include <fsym/field.h>

#include "base/complex.h"

/* modes[x index][y index][unknown], so that a wave vector has its number on an fsym_grid. */
fsym_status fsym_field_to_modes(const fsym_field *field, double complex *modes, fsym_error *error);

/* Destroys the modes. */
fsym_status fsym_field_from_modes(fsym_field *field, double complex *modes, fsym_error *error);

#endif
