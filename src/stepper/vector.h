/* Vectors of LANES numbers, one for each cell of a block. The including file defines LANES. */
#ifndef FSYM_STEPPER_VECTOR_H
#define FSYM_STEPPER_VECTOR_H

#include <math.h>
#include <stdint.h>
#include <string.h>

typedef double vector __attribute__((vector_size(8 * LANES), may_alias));
typedef int64_t vector_mask __attribute__((vector_size(8 * LANES)));

#define INLINE static inline __attribute__((always_inline))

/* Calls an INLINE function with the number of modes as its first argument. For the usual degrees
 * that is a constant, so the compiler makes a copy with unrolled loops and sums in registers. */
#define WITH_CONSTANT_MODES(modes, function, ...)                                                  \
    ((modes) == 1   ? function(1, __VA_ARGS__)                                                     \
     : (modes) == 2 ? function(2, __VA_ARGS__)                                                     \
     : (modes) == 3 ? function(3, __VA_ARGS__)                                                     \
     : (modes) == 4 ? function(4, __VA_ARGS__)                                                     \
     : (modes) == 5 ? function(5, __VA_ARGS__)                                                     \
                    : function(modes, __VA_ARGS__))

INLINE vector load_unaligned(const double *numbers)
{
    vector loaded;
    memcpy(&loaded, numbers, sizeof loaded);
    return loaded;
}

INLINE vector_mask mask_of_bits(unsigned bits)
{
    static const int64_t lane_bits[] = {1, 2, 4, 8, 16, 32, 64, 128};
    vector_mask own;
    memcpy(&own, lane_bits, sizeof own);
    return (own & (int64_t)bits) != 0;
}

/* A bit for each lane in which the mask is false, which is rare. */
INLINE unsigned bits_outside(vector_mask mask)
{
    vector_mask own = {0};
    int64_t bits = 0;
    for (int lane = 0; lane < LANES; lane++)
        own[lane] = 1 << lane;
    own &= ~mask;
    for (int lane = 0; lane < LANES; lane++)
        bits |= own[lane];
    return (unsigned)bits;
}

INLINE vector vector_abs(vector x)
{
    return (vector)((vector_mask)x & INT64_MAX);
}

INLINE vector vector_max(vector a, vector b)
{
    vector_mask first = a > b;
    return (vector)((first & (vector_mask)a) | (~first & (vector_mask)b));
}

/* Compilers make one instruction of this, given -fno-math-errno. */
INLINE vector vector_sqrt(vector x)
{
    vector root = {0};
    for (int lane = 0; lane < LANES; lane++)
        root[lane] = sqrt(x[lane]);
    return root;
}

#endif
