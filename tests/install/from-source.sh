#!/bin/bash
# Installs from the source tarball, removes that source, and uses what is left.
source tests/install/common.sh
tree="$scratch/source tree"
prefix="$scratch/my prefix"
stage="$scratch/staged here"

quietly make dist BUILD="$scratch"
mkdir "$tree"
tar -xzf "$scratch"/fsym-*.tar.gz --strip-components 1 -C "$tree"
# Without optimisation, which has no bearing on installing and takes most of the time.
quietly make -C "$tree" install PREFIX="$prefix" DESTDIR="$stage" CFLAGS=-O0 KERNEL_CFLAGS=
mv "$stage$prefix" "$prefix"
expect_equal "files staged outside the prefix" "$(find "$stage" ! -type d)" ""
rm -rf "$tree"

bash tests/install/installed.sh "$prefix"
# Python leaves its caches there, which `uninstall` must remove too.
expect_equal "the program of the Python package" \
    "$(env -u FSYM PYTHONPATH="$(echo "$prefix"/lib/python3*/*-packages)" \
        "${PYTHON:-/usr/bin/python3}" -c 'import fsym; print(fsym.program())')" "$prefix/bin/fsym"

quietly make uninstall PREFIX="$prefix"
expect_equal "left after uninstall" "$(find "$prefix" ! -type d -o -name fsym)" ""
