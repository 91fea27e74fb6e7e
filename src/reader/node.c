/* Looking into the tree that document.c builds. */
#include <string.h>
#include <strings.h>

#include "reader/document.h"
#include "reader/encoding.h"

void fsym_node_locate(const fsym_node *node, int byte, fsym_error *error)
{
    int column = node->column;
    if (byte > 0 && node->text_column)
        column = node->text_column + fsym_count_characters(node->text, byte);
    if (error)
        fsym_error_set(error, "%.300s:%d:%d: %s", node->origin, node->line, column, error->message);
}

const fsym_node *fsym_node_key(const fsym_node *map, int pair)
{
    return map->items[2 * pair];
}

const fsym_node *fsym_node_value(const fsym_node *map, int pair)
{
    return map->items[2 * pair + 1];
}

static bool is_empty(const fsym_node *node)
{
    return node->kind == NODE_TEXT &&
           (!*node->text || strcmp(node->text, "~") == 0 || strcasecmp(node->text, "null") == 0);
}

static fsym_status repeated(const fsym_node *key, const fsym_node *first, fsym_error *error)
{
    return FSYM_REFUSE_AT(key, error, "repeated key '%.80s', first given in line %d", key->text,
                          first->line);
}

fsym_status fsym_node_check_map(const fsym_node *map, const char *what, fsym_error *error)
{
    if (map->kind != NODE_MAP)
        return FSYM_REFUSE_AT(map, error, "%s must be a map, of the form 'key: value'", what);
    for (int i = 0; i < map->count; i++) {
        const fsym_node *key = fsym_node_key(map, i);
        if (!*key->text || strcmp(key->text, "<<") == 0)
            return FSYM_REFUSE_AT(key, error, "a key can be neither empty nor the merge key <<");
        /* In {c: 1,5} YAML sees a second key, 5. */
        if (*key->text >= '0' && *key->text <= '9' && is_empty(fsym_node_value(map, i)))
            return FSYM_REFUSE_AT(key, error, "a decimal comma? Write decimals with a point");
        for (int j = 0; j < i; j++)
            if (strcmp(key->text, fsym_node_key(map, j)->text) == 0)
                return repeated(key, fsym_node_key(map, j), error);
    }
    return FSYM_OK;
}

fsym_status fsym_node_fields(const fsym_node *map, const char *what, const char *const *keys,
                             int count, int required, const fsym_node **values, fsym_error *error)
{
    for (int field = 0; field < count; field++)
        values[field] = NULL;
    FSYM_TRY(fsym_node_check_map(map, what, error));
    for (int i = 0; i < map->count; i++) {
        const fsym_node *key = fsym_node_key(map, i), *value = fsym_node_value(map, i);
        int field = 0;
        while (field < count && strcasecmp(key->text, keys[field]) != 0)
            field++;
        if (field == count) {
            fsym_error_unknown(error, "key", key->text, keys, count);
            return FSYM_LOCATED(key, error);
        }
        for (int j = 0; j < i; j++)
            if (strcasecmp(key->text, fsym_node_key(map, j)->text) == 0)
                return repeated(key, fsym_node_key(map, j), error);
        values[field] = is_empty(value) ? NULL : value;
    }
    for (int field = 0; field < required; field++)
        if (!values[field])
            return FSYM_REFUSE_AT(map, error, "'%s' is missing from %s", keys[field], what);
    return FSYM_OK;
}
