#!/bin/bash
# The man page formats cleanly, and has an entry for just the commands and options of program $1.
source tests/install/common.sh
fsym=$1

MANWIDTH=100 LC_ALL=C man --warnings=w --nh -l docs/fsym.1 >"$scratch/page" 2>"$scratch/warnings"
[ ! -s "$scratch/warnings" ] || fail "$(cat "$scratch/warnings")"

# The options that the lines of standard input begin with.
options() {
    sed -nE 's/^ +((-[A-Za-z]), )?(--[a-z-]+)( .*)?$/\2\n\3/p' | sed '/^$/d' | sort -u
}

# The part of the page under a heading or subheading.
part() {
    awk -v name="$1" '/^ ? ? ?[^ ]/ { inside = $1 == name; next } inside' "$scratch/page"
}

commands=$("$fsym" --help | sed -n 's/^  \([a-z][a-z-]*\)  .*/\1/p')
expect_equal "the commands" "$(sed -nE 's/^\.SS ([a-z-]+)$/\1/p' docs/fsym.1)" "$commands"
for command in $commands; do
    "$fsym" "$command" --help >"$scratch/$command.help"
    expect_equal "the options of $command" "$(part "$command" | options)" \
        "$(sed -n '/^Options:/,/^$/p' "$scratch/$command.help" | options)"
done
expect_equal "the shared options" "$(part OPTIONS | options)" \
    "$({ sed -s '/^Options:/,/^$/d' "$scratch"/*.help && echo '  --version'; } | options)"
