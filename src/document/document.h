/* A YAML file as a tree of bounded size, whose nodes know where they stand. */
#ifndef FSYM_DOCUMENT_DOCUMENT_H
#define FSYM_DOCUMENT_DOCUMENT_H

#include <stdbool.h>

#include "number/pool.h"

enum { FSYM_MAX_FILE_BYTES = 1 << 20 };

typedef enum { NODE_TEXT, NODE_LIST, NODE_MAP } fsym_node_kind;

typedef struct {
    int line, column;
} fsym_place;

typedef struct fsym_node {
    fsym_node_kind kind;
    const char *origin; /* the file's name */
    int line, column;   /* from 1, in characters; 0 for what is in no file */
    const char *text;
    const fsym_place *places;       /* of each byte of the text and of its end, or NULL */
    int count;                      /* of items, or of pairs */
    const struct fsym_node **items; /* a map has its keys, always text, and values in turn */
    size_t weight;                  /* the size with all aliases expanded */
    /* Of a list in square brackets: its text in the file, which has no terminating zero. */
    const char *source;
    int source_length;
} fsym_node;

fsym_status fsym_document_read(fsym_pool *pool, const void *bytes, size_t length,
                               const char *origin, const fsym_node **root, fsym_error *error);

/* Puts "file:line:column: " before the message; `byte` is an offset into the node's text. */
void fsym_node_locate(const fsym_node *node, int byte, fsym_error *error);
#define FSYM_LOCATED(node, error) (fsym_node_locate(node, 0, error), FSYM_BAD_INPUT)
#define FSYM_REFUSE_AT(node, error, ...)                                                           \
    (fsym_error_set(error, __VA_ARGS__), FSYM_LOCATED(node, error))

fsym_place fsym_node_place(const fsym_node *node, int byte);

/* The bytes of a text from `start` up to `end`, as a node that knows where they stand. */
fsym_node *fsym_node_part(fsym_pool *pool, const fsym_node *node, int start, int end);

/* An empty list that stands where `node` does, and a way to fill it. */
fsym_node *fsym_node_new_list(fsym_pool *pool, const fsym_node *node);
void fsym_node_append(fsym_pool *pool, fsym_node *list, const fsym_node *item);

const fsym_node *fsym_node_key(const fsym_node *map, int pair);
const fsym_node *fsym_node_value(const fsym_node *map, int pair);

/* Whether it is left empty, or is null, [] or {}. */
bool fsym_node_is_empty(const fsym_node *node);

/* Checks for a map from distinct names of the user's choice. Messages call it `what`. */
fsym_status fsym_node_check_map(const fsym_node *map, const char *what, fsym_error *error);

/* Reads a map with fixed keys, in any case: values[i] belongs to keys[i], and is NULL if that is
 * absent or empty. The first `required` keys must be there. */
fsym_status fsym_node_fields(const fsym_node *map, const char *what, const char *const *keys,
                             int count, int required, const fsym_node **values, fsym_error *error);

#endif
