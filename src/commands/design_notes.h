/* What `design` says in words: where the order is kept, what to try, and what is unresolved. */
#ifndef FSYM_COMMANDS_DESIGN_NOTES_H
#define FSYM_COMMANDS_DESIGN_NOTES_H

#include <fsym/design.h>

#include "driver/case_loop.h"

/* For people, without the Symbol('...') that keeps SymPy from misreading a long name. */
const char *plain_names(fsym_arena *arena, const char *text);

/* "uu=1, uv=2" */
const char *example_text(fsym_arena *arena, const fsym_design *design, const fsym_design_set *set);

void note_unresolved(const running_case *run, fsym_arena *arena, const fsym_design *design);
void note_advice(const running_case *run, fsym_arena *arena, const fsym_design *design);

#endif
