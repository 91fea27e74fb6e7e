/* The common field of a set of exact numbers, in which they become quotients of polynomials in
 * the same variables. Once it is complete, threads may share it. */
#ifndef FSYM_NUMBER_FIELD_H
#define FSYM_NUMBER_FIELD_H

#include "number/embedding.h"
#include "number/number.h"

typedef struct {
    fsym_tower tower; /* its atoms, in the order in which they were first met */
    int embedding_count;
    fsym_embedding *embeddings; /* one for each tower that a number came from */
} fsym_number_field;

/* Starts as the fractions, or as `base` unless that is NULL; the base must outlive it. */
fsym_number_field *fsym_number_field_new(fsym_pool *pool, const fsym_number_field *base);

/* False, now and from then on, if a number is a mere ball or the field passes the limits.
 * It takes in the number's whole tower, as arithmetic may bring any atom of that into play. */
bool fsym_number_field_add(fsym_number_field *field, const fsym_number *numbers, size_t count);

/* A tower for one thread to compute in. Close it with fsym_tower_close. */
fsym_tower fsym_number_field_open(const fsym_number_field *field);

/* A number that was added, or was computed from such, as an element of that tower. Any other may
 * fail it. The variables of the ring that belong to no atom are the caller's to use. */
fsym_quotient fsym_number_field_element(const fsym_number_field *field, fsym_tower *tower,
                                        const fsym_number *x);

/* The same in a ring of the caller's, where atom number i is variable first + i. The two are
 * coprime and the denominator holds no root. False if x is not in the field. */
bool fsym_number_field_fraction(const fsym_number_field *field, const fsym_number *x,
                                fmpz_mpoly_t numerator, fmpz_mpoly_t denominator, int first,
                                const fmpz_mpoly_ctx_t ring);

/* The way back, for polynomials of the tower that hold its atoms only. */
void fsym_number_set_element(fsym_number *x, fsym_tower *tower, fsym_quotient element);

#endif
