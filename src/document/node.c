/* Looking into the tree that document.c builds. */
#include <string.h>
#include <strings.h>

#include "document/document.h"

fsym_place fsym_node_place(const fsym_node *node, int byte)
{
    return byte > 0 && node->places ? node->places[byte] : (fsym_place){node->line, node->column};
}

void fsym_node_locate(const fsym_node *node, int byte, fsym_error *error)
{
    fsym_place place = fsym_node_place(node, byte);
    if (error && place.line)
        fsym_error_set(error, "%.300s:%d:%d: %s", node->origin, place.line, place.column,
                       error->message);
    else if (error)
        fsym_error_set(error, "%.300s: %s", node->origin, error->message);
}

fsym_node *fsym_node_part(fsym_pool *pool, const fsym_node *node, int start, int end)
{
    fsym_node *part = FSYM_POOLED(pool, fsym_node, 1);
    fsym_place place = node->places ? node->places[start] : fsym_node_place(node, 0);
    *part = (fsym_node){
        NODE_TEXT,
        node->origin,
        place.line,
        place.column,
        .text = memcpy(FSYM_POOLED(pool, char, end - start + 1), node->text + start, end - start),
        .places = node->places ? node->places + start : NULL};
    return part;
}

fsym_node *fsym_node_new_list(fsym_pool *pool, const fsym_node *node)
{
    fsym_node *list = FSYM_POOLED(pool, fsym_node, 1);
    *list = (fsym_node){
        .kind = NODE_LIST, .origin = node->origin, .line = node->line, .column = node->column};
    return list;
}

void fsym_node_append(fsym_pool *pool, fsym_node *list, const fsym_node *item)
{
    list->items = fsym_pool_grow(pool, list->items, list->count, sizeof(const fsym_node *));
    list->items[list->count++] = item;
}

const fsym_node *fsym_node_key(const fsym_node *map, int pair)
{
    return map->items[2 * pair];
}

const fsym_node *fsym_node_value(const fsym_node *map, int pair)
{
    return map->items[2 * pair + 1];
}

bool fsym_node_is_empty(const fsym_node *node)
{
    if (node->kind != NODE_TEXT)
        return node->count == 0;
    return !*node->text || strcmp(node->text, "~") == 0 || strcasecmp(node->text, "null") == 0;
}

static fsym_status repeated(const fsym_node *key, const fsym_node *first, fsym_error *error)
{
    return FSYM_REFUSE_AT(key, error, "repeated key '%.80s', first given in line %d", key->text,
                          first->line);
}

static fsym_status check_not_comment(const fsym_node *node, fsym_error *error)
{
    if (node->kind == NODE_TEXT && node->text[0] == '/' && strspn(node->text, "/*") >= 2)
        return FSYM_REFUSE_AT(node, error, "a comment begins with #");
    return FSYM_OK;
}

/* Refuses "c:2" or "c = 2", which YAML takes for one word. */
static fsym_status check_not_pair(const fsym_node *node, fsym_error *error)
{
    const char *sign = node->kind == NODE_TEXT ? strpbrk(node->text, ":=") : NULL;
    FSYM_TRY(check_not_comment(node, error));
    if (!sign)
        return FSYM_OK;
    int key_length = (int)strcspn(node->text, " :=");
    const char *value = sign + 1 + strspn(sign + 1, " ");
    return FSYM_REFUSE_AT(
        node, error, "YAML needs a colon and a space after a key: write '%.*s: %.*s'",
        FLINT_MIN(key_length, 80), node->text, (int)FLINT_MIN(strcspn(value, " ,"), 80), value);
}

fsym_status fsym_node_check_map(const fsym_node *map, const char *what, fsym_error *error)
{
    FSYM_TRY(check_not_pair(map, error));
    if (map->kind != NODE_MAP)
        return FSYM_REFUSE_AT(map, error, "%s must be a map, of the form 'key: value'", what);
    for (int i = 0; i < map->count; i++) {
        const fsym_node *key = fsym_node_key(map, i);
        if (!*key->text)
            return FSYM_REFUSE_AT(key, error, "a key cannot be empty");
        if (fsym_node_is_empty(fsym_node_value(map, i)))
            FSYM_TRY(check_not_pair(key, error));
        /* In {c: 1,5} YAML sees a second key, 5. */
        if (*key->text >= '0' && *key->text <= '9' && fsym_node_is_empty(fsym_node_value(map, i)))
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
            FSYM_TRY(check_not_comment(key, error));
            fsym_error_unknown(error, "key", key->text, keys, count);
            return FSYM_LOCATED(key, error);
        }
        for (int j = 0; j < i; j++)
            if (strcasecmp(key->text, fsym_node_key(map, j)->text) == 0)
                return repeated(key, fsym_node_key(map, j), error);
        values[field] = fsym_node_is_empty(value) ? NULL : value;
    }
    for (int field = 0; field < required; field++)
        if (!values[field])
            return FSYM_REFUSE_AT(map, error, "'%s' is missing from %s", keys[field], what);
    return FSYM_OK;
}
