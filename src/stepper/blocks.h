/* The periodic grid in blocks of consecutive cells, one for each lane of a vector. Blocks run on
 * from one row into the next, so that only the last has idle lanes. */
#ifndef FSYM_STEPPER_BLOCKS_H
#define FSYM_STEPPER_BLOCKS_H

#include <fsym/field.h>

#include "base/arena.h"
#include "stepper/kernels.h"

typedef struct {
    int cells[2];
    int lanes;
    int count; /* of blocks */
} fsym_blocks;

fsym_blocks fsym_blocks_of(const fsym_field *field, int lanes);

/* Zeros, [block][entry][lane], with the margins that gathering reads. */
double *fsym_blocks_new_array(const fsym_blocks *blocks, int entries, fsym_arena *arena);

/* Copies between a field and such an array. */
void fsym_blocks_pack(const fsym_blocks *blocks, const fsym_field *field, double *array);
void fsym_blocks_unpack(const fsym_blocks *blocks, const double *array, fsym_field *field);

/* The cell `shift` (1 or -1) along `axis` from `cell`. Cells are numbered with x running fastest.
 */
int fsym_blocks_next_cell(const fsym_blocks *blocks, int cell, int axis, int shift);

/* Where each block finds those cells, in an array of `entries` entries a block. */
fsym_neighbours *fsym_blocks_neighbours(const fsym_blocks *blocks, int axis, int shift, int entries,
                                        fsym_arena *arena);

#endif
