#!/bin/bash
# Runs the README's two commands on the source tarball, in a new minimal Debian of the suite $1
# (trixie, bookworm). Then checks the MPI build with that release's Open MPI. Needs root.
source tests/install/common.sh
source .ci/debian-tree.sh
suite=${1:?name a suite of Debian, such as trixie}
tree=$scratch/tree
[ "$(id -u)" = 0 ] || fail "only root can make a Debian tree"

inside() {
    echo "$suite: $*"
    in_tree "$tree" /fsym "$@"
}

chmod 755 "$scratch" # apt downloads as a user of its own
bootstrap_tree "$suite" "$tree" || { rm -rf "$tree" && bootstrap_tree "$suite" "$tree"; }
quietly make dist BUILD="$scratch"
mkdir "$tree/fsym"
tar -xzf "$scratch"/fsym-*.tar.gz --strip-components 1 -C "$tree/fsym"

quietly inside make setup run
[ -s "$tree/fsym/build/plots/order-by-degree.png" ] || fail "make run drew nothing"
inside build/fsym --version
inside make --silent setup test | grep -vE '^  (CC|LD|AR) '

quietly inside make setup build/fsym MPI=1
inside bash .ci/mpi.sh build/fsym
