#!/bin/bash
# The program $1 under each of Debian's builds of OpenBLAS: the same bytes with any number of
# threads, and no hang under a limit on memory.
source tests/install/common.sh
fsym=$1
libraries=/usr/lib/$(cc -print-multiarch)

# OpenBLAS shares out only large matrices. One wave vector is a lone task, and two are a loop.
same_bytes() {
    local threads
    for threads in 1 2; do
        OMP_NUM_THREADS=$threads quietly "$fsym" "$@" -o "$scratch/$threads.json"
    done
    cmp "$scratch"/{1,2}.json || fail "$build: the threads change 'fsym $*'"
}

# limited OPTION-OF-ULIMIT KILOBYTES THREADS
limited() {
    (ulimit "$1" "$2" && exec timeout 60 "$fsym" "${small[@]}" --threads "$3") \
        >"$scratch/limited" 2>"$scratch/said"
}

small=(evolve --flux upwind -K 2 --cells 12 --times 1 --format csv)
for build in pthread openmp serial; do
    export LD_LIBRARY_PATH=$libraries/openblas-$build
    "$fsym" --version >"$scratch/version"
    grep -qi "^BLAS: OpenBLAS .*($build" "$scratch/version" || fail "$build is not installed"
    grep -q '^BLAS kernel: [A-Za-z]' "$scratch/version" || fail "--version names no kernel"

    same_bytes spectrum --flux upwind -K 6 --at 0.1,0.2
    same_bytes spectrum --flux upwind,rusanov -K 6 --at 0.1,0.2
    same_bytes evolve --flux upwind -K 6 --cells 5 --initial mode --times 1,inf

    "$fsym" "${small[@]}" >"$scratch/free" 2>/dev/null
    for limit in "-v 400000 2" "-d 400000 2" "-v 1000000 16"; do
        # shellcheck disable=SC2086 # three words
        limited $limit || fail "$build: status $? under ulimit $limit: $(cat "$scratch/said")"
        cmp "$scratch"/{free,limited} || fail "$build: ulimit $limit changes the result"
        grep -q 'memory limit .* allows [12] of the' "$scratch/said" || fail "$build: no warning"
    done
    # The OpenMP build takes one buffer as it loads, before the program can say anything.
    status=0
    limited -v "$([ "$build" = openmp ] && echo 290000 || echo 160000)" 1 || status=$?
    expect_equal "$build: the status with no room for a buffer" "$status" 1
    grep -q 'out of memory: .*ulimit' "$scratch/said" || fail "$build: $(cat "$scratch/said")"
done

if grep -qw avx2 /proc/cpuinfo; then
    [[ $(OPENBLAS_CORETYPE=Prescott "$fsym" --version) == *"slow"*"set OPENBLAS_CORETYPE="* ]] ||
        fail "--version gives no remedy for the Prescott kernels"
fi
