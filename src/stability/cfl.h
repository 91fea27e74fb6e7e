/* The CFL limit, for callers inside the library. */
#ifndef FSYM_STABILITY_CFL_H
#define FSYM_STABILITY_CFL_H

#include <fsym/cfl.h>
#include <stdbool.h>

#include "number/number.h"

/* fsym_cfl at cell size dx. Tests turn symmetries and the energy estimate off. */
fsym_status fsym_cfl_at(const fsym_context *context, const fsym_scheme *scheme,
                        const fsym_number *dx, fsym_integrator integrator, bool use_shortcuts,
                        fsym_cfl_limit *limit, fsym_error *error);

#endif
