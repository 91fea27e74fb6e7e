#!/bin/sh
# Installs the missing Debian packages of the groups named as arguments; elsewhere, lists them.
set -eu

packages_of() {
    case $1 in
    build) echo gcc libc6-dev pkg-config liblapacke-dev libopenblas-dev libgsl-dev libflint-dev \
        libyaml-dev libcmocka-dev fonts-dejavu-core ;;
    mpi) echo libopenmpi-dev openmpi-bin ;;
    python) echo python3-numpy python3-scipy python3-sympy python3-matplotlib python3-pandas \
        python3-nbconvert python3-ipykernel time ;;
    packaging) echo python3-build python3-setuptools python3-wheel python3-pip python3-venv git ;;
    checks) echo clang clang-format clang-tidy libomp-dev libclang-rt-dev g++ git flake8 \
        python3-mypy shellcheck man-db ;;
    browser) echo chromium ;;
    variants) echo libblas-dev liblapack-dev libopenblas0-openmp libopenblas0-serial libmpich-dev \
        mpich mmdebstrap debian-archive-keyring ;;
    *) echo "setup: unknown group '$1'; choose build, mpi, python, packaging, checks, browser" \
        "or variants" >&2
        exit 2 ;;
    esac
}

installed() {
    dpkg-query -W -f '${Status}' "$1" 2>/dev/null | grep -q 'ok installed'
}

as_root() {
    if [ "$(id -u)" = 0 ]; then env "$@"; else sudo env "$@"; fi
}

install_missing() {
    missing=
    for package in "$@"; do
        installed "$package" || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    echo "Installing:$missing"
    if [ "$(id -u)" != 0 ] && ! command -v sudo >/dev/null; then
        echo "setup: sudo is missing; as root, run: apt-get install$missing" >&2
        exit 1
    fi
    as_root apt-get update -qq
    # shellcheck disable=SC2086 # one word a package
    as_root DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
}

wanted=
for group in "$@"; do
    wanted="$wanted $(packages_of "$group")"
done
# Any of Debian's gnuplot packages will do, and they exclude one another.
command -v gnuplot >/dev/null || wanted="$wanted gnuplot-nox"

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This is not a Debian system. Install your system's equivalents of these packages,"
    echo "and Arb if your FLINT is older than 3:$wanted"
    exit 0
fi

# shellcheck disable=SC2086 # one word a package
install_missing $wanted
# Arb is a package of its own before FLINT 3.
[ -e /usr/include/flint/acb_mat.h ] || install_missing libflint-arb-dev
echo "All packages are installed."
