/* The `schemes` of a system file. */
#ifndef FSYM_READER_SCHEME_FILE_H
#define FSYM_READER_SCHEME_FILE_H

#include "model/system.h"
#include "reader/definitions.h"

fsym_status fsym_read_schemes(fsym_system *system, const fsym_definitions *parameters,
                              const fsym_node *schemes, fsym_error *error);

#endif
