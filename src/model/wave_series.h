/* The DOFs of a wave as exact power series in dx. */
#ifndef FSYM_MODEL_WAVE_SERIES_H
#define FSYM_MODEL_WAVE_SERIES_H

#include "model/scheme.h"

/* [dof * length + j]: the coefficient of z^j for the wave exp(z rate . x), with x in cells. */
fsym_number *fsym_dof_wave_series(fsym_pool *pool, const fsym_scheme *scheme,
                                  const fsym_number *rates, int length);

#endif
