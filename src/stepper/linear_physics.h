/* A linear system, as its kernels read it. */
#ifndef FSYM_STEPPER_LINEAR_PHYSICS_H
#define FSYM_STEPPER_LINEAR_PHYSICS_H

#include "stepper/legendre.h"

/* The entries of a matrix that are not zero, which in most systems are few. */
typedef struct {
    int count;
    struct fsym_sparse_entry {
        int row, col;
        double value;
    } * entries;
} fsym_coupling;

typedef struct {
    fsym_coupling transport[2]; /* J / dx */
    fsym_coupling sides[2][2];  /* [axis]: (J + D) / 2 for the left state, (J - D) / 2 the right */
    fsym_coupling source;
    /* [i][k]: the integral of mode k times the derivative of mode i. */
    double stiffness[FSYM_MOST_MODES][FSYM_MOST_MODES];
    double bound; /* moments that add up to more mean that the solution has blown up */
} fsym_linear_physics;

#endif
