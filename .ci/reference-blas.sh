#!/bin/bash
# Builds in the folder $1 on Debian's reference BLAS and LAPACK, and runs the tests. Further
# arguments are options of make.
source tests/install/common.sh
build=$1
shift
libraries=/usr/lib/$(cc -print-multiarch)
# Debian would otherwise load OpenBLAS under these two libraries' names.
export LD_LIBRARY_PATH=$libraries/blas:$libraries/lapack
set -- BUILD="$build" BLAS=blas-netlib "$@"

make "$@" all test-programs
[[ $("$build/fsym" --version) == *"BLAS: $libraries/blas/libblas"* ]] ||
    fail "another BLAS is in use: $("$build/fsym" --version)"
[[ $(ldd "$build/fsym") != *openblas* ]] || fail "OpenBLAS is loaded"
make "$@" test
