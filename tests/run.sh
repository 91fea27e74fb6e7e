#!/bin/sh
# Runs the cmocka programs given as arguments. Shows the output of those that fail, and one total.
passed=0
failed=0
for program in "$@"; do
    output=$("$program" 2>&1)
    status=$?
    good=$(printf '%s\n' "$output" | grep -c '^\[       OK \]')
    started=$(printf '%s\n' "$output" | grep -c '^\[ RUN      \]')
    bad=$((started - good))
    if [ "$status" != 0 ] || [ "$started" = 0 ]; then
        printf '%s\n' "$output"
        [ "$bad" != 0 ] || bad=1
    fi
    echo "${program##*/tests/}: $good of $((good + bad))"
    passed=$((passed + good))
    failed=$((failed + bad))
done
echo "$passed passed, $failed failed"
[ "$failed" = 0 ]
