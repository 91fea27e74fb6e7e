/* Files of little-endian 64-bit words that end in a checksum: the CRC-32 of zlib, as one word. */
#ifndef FSYM_EULER_CHECKED_FILE_H
#define FSYM_EULER_CHECKED_FILE_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct {
    FILE *stream;
    bool ended; /* a read went past the end, and gave 0 */
    uint32_t remainder, table[256];
} fsym_checked_file;

void fsym_checked_start(fsym_checked_file *file, FILE *stream);

void fsym_checked_put(fsym_checked_file *file, uint64_t word);
void fsym_checked_put_real(fsym_checked_file *file, double value);
void fsym_checked_put_checksum(fsym_checked_file *file);

uint64_t fsym_checked_get(fsym_checked_file *file);
double fsym_checked_get_real(fsym_checked_file *file);

/* Whether the next word is the checksum of all before it, and the last in the file. */
bool fsym_checked_get_checksum(fsym_checked_file *file);

#endif
