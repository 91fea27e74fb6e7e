#!/bin/bash
# Installs from the "tarball" or from a "clone", removes that source, and uses what is left.
source tests/install/common.sh
tree="$scratch/source tree"
prefix="$scratch/my prefix"
stage="$scratch/staged here"

case ${1-} in
tarball)
    quietly make dist BUILD="$scratch"
    mkdir "$tree"
    tar -xzf "$scratch"/fsym-*.tar.gz --strip-components 1 -C "$tree"
    quietly make -C "$tree" test
    quietly make -C "$tree" install PREFIX="$prefix" DESTDIR="$stage"
    mv "$stage$prefix" "$prefix"
    expect_equal "files staged outside the prefix" "$(find "$stage" ! -type d)" ""
    ;;
clone)
    quietly git clone "file://$PWD" "$tree"
    quietly make -C "$tree" setup run WERROR=1
    [ -s "$tree/build/plots/order-by-degree.png" ] || fail "make run drew nothing"
    quietly make -C "$tree" install PREFIX="$prefix" WERROR=1
    expect_equal "files that git would add" "$(git -C "$tree" status --porcelain)" ""
    ;;
*) fail "say tarball or clone" ;;
esac
rm -rf "$tree"

bash tests/install/installed.sh "$prefix"

quietly make uninstall PREFIX="$prefix"
expect_equal "left after uninstall" "$(find "$prefix" ! -type d -o -name fsym)" ""
