/* Taking the elements of one tower into another. */
#ifndef FSYM_NUMBER_EMBEDDING_H
#define FSYM_NUMBER_EMBEDDING_H

#include "number/quotient.h"

/* Starts as {source}. The images belong to the target, and are found as they are needed. */
typedef struct {
    const fsym_atom *source; /* the top of its tower */
    fsym_quotient images[FSYM_MOST_ATOMS];
} fsym_embedding;

/* The target gains those atoms of `a` that it cannot express. Symbols go by their names. */
fsym_quotient fsym_embed(fsym_tower *target, fsym_embedding *embedding, fsym_quotient a);

/* Finds the images of all the atoms. */
void fsym_embed_all(fsym_tower *target, fsym_embedding *embedding);

/* Whether two towers were built in the same way. */
bool fsym_towers_equal(const fmpz_mpoly_ctx_t ring, const fsym_atom *a, const fsym_atom *b);

#endif
