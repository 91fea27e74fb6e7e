#!/bin/sh
# Runs the cmocka programs given as arguments, TEST_JOBS at a time, and keeps the output of each in
# PROGRAM.log. Shows the output of those that fail, and one total. A test that cannot run here,
# such as one that needs root, counts as skipped.
jobs=${TEST_JOBS:-$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)}
# Threads that spin while they wait would take the cores from the other programs.
export OMP_WAIT_POLICY=passive

for program in "$@"; do rm -f "$program.log"; done
# shellcheck disable=SC2016 # the inner shell expands these
printf '%s\n' "$@" | xargs -P "$jobs" -n 1 sh -c \
    '"$0" >"$0.log" 2>&1 </dev/null; printf "\nexit status %s\n" $? >>"$0.log"'

passed=0
failed=0
skipped=0
for program in "$@"; do
    good=$(grep -ac '^\[       OK \]' "$program.log")
    started=$(grep -ac '^\[ RUN      \]' "$program.log")
    # cmocka names a skipped test again in its summary.
    left_out=$(grep -a '^\[  SKIPPED \] [a-z]' "$program.log" | sort -u | wc -l)
    bad=$((started - good - left_out))
    if [ "$(tail -n 1 "$program.log")" != "exit status 0" ] || [ "$started" = 0 ]; then
        [ "$bad" != 0 ] || bad=1
    fi
    [ "$bad" = 0 ] || cat "$program.log"
    echo "${program##*/tests/}: $good of $((good + bad))"
    passed=$((passed + good))
    failed=$((failed + bad))
    skipped=$((skipped + left_out))
done
[ "$skipped" = 0 ] || echo "$skipped skipped"
echo "$passed passed, $failed failed"
[ "$failed" = 0 ]
