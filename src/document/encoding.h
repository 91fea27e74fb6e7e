/* Files as editors save them, turned into UTF-8. */
#ifndef FSYM_DOCUMENT_ENCODING_H
#define FSYM_DOCUMENT_ENCODING_H

#include "number/pool.h"

/* Stands for a byte that is valid in no Unicode encoding, such as a Latin-1 letter. That does no
 * harm in a comment; elsewhere its meaning would be a guess. */
#define FSYM_UNDECODABLE "\xef\xbf\xbd"

/* Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. NULL if the C library lacks
 * the encoding. */
char *fsym_decode_text(fsym_pool *pool, const unsigned char *bytes, size_t length,
                       size_t *decoded_length);

/* The number of characters in the first `length` bytes. */
int fsym_count_characters(const char *text, size_t length);

#endif
