#!/bin/bash
# Includes point one way: cli -> output, solver, analysis -> exact -> model -> base.
set -euo pipefail

declare -A may_include=(
    [base]=""
    [output]="base"
    [model]="base"
    [exact]="base model"
    [analysis]="base model exact"
    [solver]="base model exact analysis"
    [cli]="base model exact analysis solver output"
)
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
if grep -nE 'include <fsym/' src/output/* | grep -v 'fsym/status.h' >&2; then
    refuse "of the public headers, output includes fsym/status.h only"
fi
for header in include/fsym/*.h; do
    [[ $header == */fsym.h ]] || grep -q "<${header#include/}>" include/fsym/fsym.h ||
        refuse "fsym.h promises all the public headers, and lacks ${header##*/}"
done
exit "$status"
