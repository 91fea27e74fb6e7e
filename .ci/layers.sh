#!/bin/bash
# Includes point one way: a folder includes only those that docs/architecture.md lists below it.
set -euo pipefail

declare -A may_include=([base]="" [table]="base" [plot]="base table")
below="base"
for layer in number model expression document equations reader method exact analysis stability \
    symbolic design stepper evolve euler; do
    may_include[$layer]=$below
    below+=" $layer"
done
# The time stepper is a second witness, so it may not see how the symbol is assembled.
may_include[stepper]="base"
may_include[euler]="base stepper"
may_include[make]="base table"
may_include[driver]="$below table plot"
may_include[commands]="${may_include[driver]} driver"
may_include[cli]="${may_include[commands]} commands"
layers=$(IFS='|' && echo "${!may_include[*]}")
status=0

refuse() {
    echo "$1" >&2
    status=1
}

for file in src/*/*.[ch] include/fsym/*.h; do
    layer=$(basename "$(dirname "$file")")
    [[ $file == include/* || -v may_include[$layer] ]] || refuse "$file is in no known layer"
    while read -r header; do
        [[ " $layer ${may_include[$layer]-} " == *" ${header%%/*} "* && $header != *..* ]] ||
            refuse "$file must not include $header"
    done < <(sed -nE "s@^\s*#\s*include\s*(\"([^\"]*)\"|<(($layers)/[^>]*)>).*@\2\3@p" "$file")
done
# Output knows no mathematics, which the public headers would let in.
if grep -nE 'include <fsym/' src/{table,plot}/* | grep -v 'fsym/status.h' >&2; then
    refuse "of the public headers, table and plot include fsym/status.h only"
fi
# GSL's error handler aborts where an allocation fails.
while read -r file; do
    grep -q 'fsym_has_room(' "$file" || refuse "$file must call fsym_has_room before GSL allocates"
done < <(grep -lE '\bgsl_[a-z0-9_]*alloc\(' src/*/*.c)
for header in include/fsym/*.h; do
    [[ $header == */fsym.h ]] || grep -q "<${header#include/}>" include/fsym/fsym.h ||
        refuse "fsym.h promises all the public headers, and lacks ${header##*/}"
done
exit "$status"
