/* A scheme with free parameters, as matrices of integer polynomials. */
#ifndef FSYM_DESIGN_FAMILY_H
#define FSYM_DESIGN_FAMILY_H

#include "design/echelon.h"
#include "model/scheme.h"
#include "number/field.h"

typedef struct {
    fsym_ring ring;
    const fsym_scheme *scheme;
    /* Atom i is the variable 1 + i. The first atoms are the parameters, in the caller's order. */
    fsym_number_field *field;
    int parameter_count;
    double defaults[FSYM_MAX_FREE];
    fsym_chain base;            /* the relations of the roots */
    fsym_polys undefined;       /* the factors of the denominators */
    fsym_ring_matrix stiffness; /* A, in the shifts and dx; each row is scaled to be polynomial */
    /* The PDE's symbol for the wave whose shifts are exp(r dx), with r in the shifts' place. */
    fsym_ring_matrix pde;
} fsym_family;

/* Refuses a scheme that is no rational function of the parameters. The ring gets `extra` further
 * variables after the atoms. */
fsym_status fsym_family_open(fsym_pool *pool, const fsym_scheme *scheme, int extra,
                             fsym_family *family, fsym_error *error);

/* Numbers of the field times their least common denominator, which is returned. */
fsym_poly fsym_family_convert(fsym_family *family, const fsym_number *numbers, size_t count,
                              fsym_poly *polys);

/* "uu*vv - uv**2 = 0, pu = 0", and each polynomial in `texts`. */
const char *fsym_family_spell(fsym_family *family, fsym_pool *pool, fsym_polys conditions,
                              const char **texts);

#endif
