/* FLINT, Arb, GMP and MPFR cannot report a failed allocation: they abort, and FLINT writes to
 * standard output first. The program gives them allocators that end it in good order. */
#ifndef FSYM_DRIVER_OUT_OF_MEMORY_H
#define FSYM_DRIVER_OUT_OF_MEMORY_H

/* Before any of these libraries is used. */
void out_of_memory_prepare(void);

/* `rescue` gets the chance to write what is finished and to end the program; NULL for none. */
void out_of_memory_set_rescue(void (*rescue)(void *data), void *data);

/* Ends the program with status 1 and a message, from any thread. */
_Noreturn void out_of_memory(void);

#endif
