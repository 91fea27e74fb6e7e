#!/bin/bash
# Runs the quick commands of the pages $2... with the program $1, in a scratch folder: the lines of
# sh blocks that begin with "fsym " or "build/fsym ", unless they end in "# slow". A yaml block
# whose first line is "# NAME.yaml" is saved there first.
source tests/install/common.sh
folder=$scratch/folder
mkdir -p "$folder/build"
cp "$1" "$folder/build/fsym"
cp -r data "$folder"
shift

save_files() {
    awk -v folder="$folder" '
        /^ *```/ { close(file); file = ""; first = $1 == "```yaml"; indent = index($0, "`"); next }
        first && /^ *# [A-Za-z0-9_.-]+\.yaml$/ { file = folder "/" $2 }
        { first = 0 }
        file { print substr($0, indent) > file }' "$@"
}

quick_commands() {
    code_blocks sh "$1" | sed -e ':more' -e '/\\$/{N; s/\\\n//; b more}' |
        sed -nE '/# slow *$/d; s@^ *((build/)?fsym )@\1@p'
}

# 141 is the end of a program whose reader, such as head, has read enough.
run() {
    (cd "$folder" && PATH=$folder/build:$PATH timeout 120 bash -o pipefail -c "$1" </dev/null) ||
        [ $? = 141 ]
}

# A page may use another page's file, and its own come first.
save_files "$@"
count=0
for page in "$@"; do
    save_files "$page"
    while IFS= read -r command; do
        echo "$page: $command"
        quietly run "$command"
        count=$((count + 1))
    done < <(quick_commands "$page")
done
[ "$count" -gt 0 ] || fail "no command found in $*"
