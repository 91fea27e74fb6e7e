/* Owns FLINT objects, and whatever holds them, until it is released. Unlike the arena it allocates
 * through FLINT, which ends the program when memory runs out, so it never returns NULL. */
#ifndef FSYM_NUMBER_POOL_H
#define FSYM_NUMBER_POOL_H

#include "base/error.h"
#include "number/flint.h"

/* Starts as {0}. */
typedef struct {
    struct fsym_pool_block *blocks;
} fsym_pool;

/* `count` zeroed items. `clear`, unless NULL, is called for each on release. */
void *fsym_pool_alloc(fsym_pool *pool, size_t count, size_t size, void (*clear)(void *item))
    __attribute__((returns_nonnull));
#define FSYM_POOLED(pool, type, count) ((type *)fsym_pool_alloc(pool, count, sizeof(type), NULL))

/* Returns `items` with room for one more than its `count`, moving them when it is full. */
void *fsym_pool_grow(fsym_pool *pool, void *items, size_t count, size_t size)
    __attribute__((returns_nonnull));

char *fsym_pool_print(fsym_pool *pool, const char *format, ...) FSYM_PRINTF(2);

/* These start as zeros. */
fmpz *fsym_pool_integers(fsym_pool *pool, size_t count);
arb_ptr fsym_pool_real_ball(fsym_pool *pool);
/* The ring must outlive the pool, or have come from it. */
fmpz_mpoly_struct *fsym_pool_polynomial(fsym_pool *pool, const fmpz_mpoly_ctx_t ring);
fmpz_mpoly_factor_struct *fsym_pool_factors(fsym_pool *pool, const fmpz_mpoly_ctx_t ring);
fmpz_poly_struct *fsym_pool_univariate(fsym_pool *pool);
acb_ptr fsym_pool_balls(fsym_pool *pool, size_t count);
acb_mat_struct *fsym_pool_ball_matrix(fsym_pool *pool, int rows, int cols);
nmod_mat_struct *fsym_pool_residue_matrix(fsym_pool *pool, int rows, int cols, ulong prime);

/* Integer polynomials in lexicographic order. */
const fmpz_mpoly_ctx_struct *fsym_pool_ring(fsym_pool *pool, int variables);

void fsym_pool_release(fsym_pool *pool);

#endif
