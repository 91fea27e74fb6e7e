/* The eigenvalues of a Jacobian, and the matrices that upwinding derives from them. */
#ifndef FSYM_MODEL_WAVE_SPEEDS_H
#define FSYM_MODEL_WAVE_SPEEDS_H

#include "number/number.h"

/* The distinct eigenvalues, in rising order. Those of an exact matrix are exact as far as the
 * limits on the degree allow. With free symbols, the order is that at their generic values, and a
 * speed is exact if it is a rational function of them. */
typedef struct {
    int count;
    const fsym_number *values;
} fsym_wave_speeds;

/* Starts as {0}, and adds up over the matrices of a system, which is refused if they take too long.
 */
typedef struct {
    double elimination;
    int root_finding;
} fsym_wave_work;

/* Refuses a matrix (by rows) that is not diagonalisable over the reals; messages call it `what`.
 * With `speeds` NULL that test is all. */
fsym_status fsym_wave_speeds_find(fsym_pool *pool, const fsym_number *matrix, int size,
                                  const char *what, fsym_wave_work *work, fsym_wave_speeds *speeds,
                                  fsym_error *error);

/* The next two give mere balls that are `symbolic` where the signs of symbols would matter. */

/* The spectral radius. */
void fsym_wave_speeds_radius(fsym_number *radius, fsym_wave_speeds speeds);

/* |J|: the same eigenvectors, with the absolute values of the eigenvalues. */
fsym_number *fsym_wave_speeds_absolute(fsym_pool *pool, const fsym_number *matrix, int size,
                                       fsym_wave_speeds speeds);

#endif
