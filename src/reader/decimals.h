/* Finding the decimals in the text of an entry, and putting other text in their place. */
#ifndef FSYM_READER_DECIMALS_H
#define FSYM_READER_DECIMALS_H

#include "document/document.h"
#include "reader/simple_number.h"

typedef struct {
    int at; /* the byte of the text */
    fsym_decimal decimal;
    double scale;            /* as simple_number.h has it */
    const char *replacement; /* NULL at first */
} fsym_found_decimal;

typedef struct {
    int count;
    fsym_found_decimal *items; /* in the order of the text */
} fsym_found_decimals;

/* The absolute value of an entry that is a number or a fraction, and NaN for any other. */
double fsym_size_of_number(const fsym_node *node);

/* A decimal that is the whole entry has the scale that is given. The coefficient of a term has that
 * of the largest in its sum. A text with a fault has no decimals. */
fsym_found_decimals fsym_decimals_find(fsym_pool *pool, const fsym_node *node, bool is_equation,
                                       double scale);

/* The node with the replacements, whose bytes keep their places in the file. */
const fsym_node *fsym_decimals_replace(fsym_pool *pool, const fsym_node *node,
                                       fsym_found_decimals found);

#endif
