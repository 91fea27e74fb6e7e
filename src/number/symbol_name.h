/* The names of parameters in formulas. */
#ifndef FSYM_NUMBER_SYMBOL_NAME_H
#define FSYM_NUMBER_SYMBOL_NAME_H

#include <fsym/basis.h>

#include "number/pool.h"

/* Text that the syntax reads as a plain symbol, whatever the name means there: lambda becomes
 * Symbol('lambda') for SymPy, c_s becomes c$s and E becomes E$ for Mathematica. It takes a power
 * without brackets. */
const char *fsym_name_spell(fsym_pool *pool, const char *name, fsym_syntax syntax);

#endif
