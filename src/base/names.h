/* Looking names up in lists. */
#ifndef FSYM_BASE_NAMES_H
#define FSYM_BASE_NAMES_H

#define FSYM_COUNT(array) ((int)(sizeof(array) / sizeof(array)[0]))

/* The position of `name` in `names`, or -1. */
int fsym_name_index(const char *name, const char *const *names, int count);

/* The position of the name that `name` is most likely a misspelling of, or -1 if none is close. */
int fsym_name_nearest(const char *name, const char *const *names, int count);

#endif
