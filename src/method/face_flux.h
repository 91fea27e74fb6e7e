/* The diffusion matrix of a flux on a face of any direction. */
#ifndef FSYM_METHOD_FACE_FLUX_H
#define FSYM_METHOD_FACE_FLUX_H

#include "model/system.h"

/* Whether a flux is defined on oblique faces. */
bool fsym_flux_has_normal_form(const fsym_system *system, int flux);

/* |normal| D(normal / |normal|), for a normal whose first component that is not 0 is positive. */
fsym_status fsym_face_diffusion(fsym_pool *pool, const fsym_system *system, int flux,
                                const fsym_number *normal, const fsym_number **diffusion,
                                fsym_error *error);

#endif
