/* The merge key << of YAML 1.1, which libyaml leaves to its user. */
#ifndef FSYM_DOCUMENT_YAML_MERGE_H
#define FSYM_DOCUMENT_YAML_MERGE_H

#include "document/document.h"

/* Replaces << by the pairs of its map, or list of maps. They come first, and in their order. The
 * map's own values win, and then those that were merged earlier. */
fsym_status fsym_merge_keys(fsym_pool *pool, fsym_node *map, fsym_error *error);

#endif
