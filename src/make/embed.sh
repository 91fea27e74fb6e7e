#!/bin/sh
# Usage: embed.sh TABLE FOLDER [TABLE FOLDER]...
# Prints each FOLDER's YAML files as the C array TABLE, which src/document/builtin.h declares.
set -eu
export LC_ALL=C

names_in() {
    for file in "$1"/*.yaml; do
        [ ! -f "$file" ] || basename "$file" .yaml
    done | sort
}

echo '#include "document/builtin.h"'
while [ $# -gt 0 ]; do
    echo "const fsym_builtin $1[] = {"
    for name in $(names_in "$2"); do
        echo "{\"$name\", (const unsigned char[]){"
        od -An -v -tu1 "$2/$name.yaml" | sed 's/[0-9][0-9]*/&,/g'
        echo '0}},'
    done
    echo '{0, 0}};'
    shift 2
done
