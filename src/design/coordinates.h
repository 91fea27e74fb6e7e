/* A family in its natural coordinates. Where a file says uu = a^2 + 2 b, the scheme is far simpler
 * as a function of uu, and the sets that are found for uu give those for a and b by substitution.
 */
#ifndef FSYM_DESIGN_COORDINATES_H
#define FSYM_DESIGN_COORDINATES_H

#include "design/family.h"

typedef struct {
    fsym_polys coordinates; /* as polynomials in the parameters */
    int first;              /* the variable of the first; the others follow */
    fsym_family family;     /* the same matrices, with those variables for parameters */
} fsym_natural_family;

/* Coefficients of the matrices, of which all the others are affine combinations. There are none if
 * the parameters themselves are that, or if too many would be needed. */
fsym_polys fsym_find_coordinates(fsym_family *family);

/* The family has been opened with a further variable for each coordinate. */
fsym_natural_family fsym_natural_family_new(fsym_family *family);

/* The polynomials in terms of the parameters. */
fsym_polys fsym_pull_back(fsym_ring *ring, const fsym_natural_family *natural, fsym_polys polys);

#endif
