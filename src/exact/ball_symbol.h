/* Symbols and waves in ball arithmetic, in the orthonormal basis. */
#ifndef FSYM_EXACT_BALL_SYMBOL_H
#define FSYM_EXACT_BALL_SYMBOL_H

#include <complex.h>

#include "exact/point.h"

/* E x, or E itself if x is NULL. */
acb_mat_struct *fsym_ball_symbol(fsym_pool *pool, const fsym_scheme *scheme,
                                 const fsym_point *point, const acb_mat_struct *x, slong precision);

/* i J.k + S. */
acb_mat_struct *fsym_ball_pde_symbol(fsym_pool *pool, const fsym_system *system,
                                     const fsym_number *wave);

/* The DOFs of the waves whose amplitudes are the columns of `amplitudes`; no angle is generic. */
acb_mat_struct *fsym_ball_dof_hat(fsym_pool *pool, const fsym_scheme *scheme,
                                  const fsym_point *point, const acb_mat_struct *amplitudes,
                                  slong precision);

/* A wave vector with no special relation among its entries. */
const fsym_number *fsym_generic_wave(fsym_pool *pool);

acb_mat_struct *fsym_ball_column(fsym_pool *pool, const fsym_complex *values, int count);

/* Exactly these values, given by columns. */
acb_mat_struct *fsym_ball_matrix_of(fsym_pool *pool, const double complex *values, int rows,
                                    int cols);

/* The midpoints times 2^-exponent, by columns. */
void fsym_ball_midpoints(const acb_mat_struct *matrix, slong exponent, double complex *values);

#endif
