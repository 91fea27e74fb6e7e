#!/bin/sh
# Prints the C table of built-in systems, from the YAML files given as arguments.
set -eu
echo '#include "reader/builtin.h"'
echo 'const fsym_builtin fsym_builtins[] = {'
for name in $(for file in "$@"; do basename "$file" .yaml; done | LC_ALL=C sort); do
    echo "{\"$name\", (const unsigned char[]){"
    od -An -v -tu1 "$(dirname "$1")/$name.yaml" | sed 's/[0-9][0-9]*/&,/g'
    echo '0}},'
done
echo '{0, 0}};'
