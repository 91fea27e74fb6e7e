#!/bin/bash
# Installs the Python package with pip, from a wheel and from a git URL, and uses it with the
# program $1. Nothing comes from the network: the system's own setuptools does the building.
source tests/install/common.sh
python=${PYTHON:-/usr/bin/python3}
program=$(realpath "$1")
tree=$scratch/tree
export PIP_NO_INDEX=1 PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1
unset FSYM PYTHONPATH

quietly make dist BUILD="$scratch"
mkdir "$tree" "$scratch/bin"
ln -s "$program" "$scratch/bin/fsym"
tar -xzf "$scratch"/fsym-*.tar.gz --strip-components 1 -C "$tree"
cd "$scratch"
quietly git -C "$tree" init
quietly git -C "$tree" add .
quietly git -C "$tree" -c user.name=test -c user.email=test@localhost commit -m "The source"
quietly make -C "$tree" wheel BUILD=build PYTHON="$python"
quietly "$python" -m venv --system-site-packages --without-pip environment

for source in "$tree"/build/wheel/fsym-*-py3-none-any.whl "git+file://$tree"; do
    quietly environment/bin/python -m pip install --no-build-isolation --ignore-installed "$source"
    package=$(echo "$scratch"/environment/lib/python3*/site-packages/fsym)
    [ -e "$package/py.typed" ] || fail "$source gives no typed package"
    # The upwind flux for advection is first-order upwinding, which is stable up to CFL 1.
    expect_equal "the version and a result from $source" "$(PATH=$scratch/bin environment/bin/python -c '
import fsym
table = fsym.run("cfl", system=fsym.System(jacobians=2), flux="upwind", degree=0, integrator="rk1")
print("fsym", fsym.__version__, format(table["cfl"][0], ".3f"))')" "$("$program" --version | sed -n 1p) 1.000"
    quietly environment/bin/python -m pip uninstall --yes fsym
    [ ! -e "$package" ] || fail "pip has left $package"
done
