#!/bin/bash
# Uses the installation under the prefix $1 from another folder.
source tests/install/common.sh
prefix=$1
fsym=$prefix/bin/fsym
export PKG_CONFIG_PATH=$prefix/lib/pkgconfig
code_blocks c docs/library.md >"$scratch/example.c"
code_blocks text docs/library.md >"$scratch/expected"
cd "$scratch"

# GSL brings its own slow cblas_*, which wins silently if it is found first.
expect_openblas() {
    LD_BIND_NOW=1 LD_DEBUG=bindings "$@" >/dev/null 2>log
    expect_equal "who supplies cblas_* to $1" \
        "$(sed -n 's|.* to .*/\(lib[a-z]*\).* symbol .cblas_.*|\1|p' log | sort -u)" libopenblas
}

# expect_example COMPILER-AND-FLAGS...
expect_example() {
    quietly "$@" -Wall -Wextra -Wpedantic -Werror -o example
    ./example | diff expected - || fail "the example does not print what the manual says: $*"
    expect_openblas ./example
}

quietly "$fsym" table --plot order.png
expect_equal "the plot's signature" "$(head -c 4 order.png | tail -c 3)" PNG
expect_equal "an example system" \
    "$("$fsym" table --system "$prefix/share/fsym/systems/acoustics.yaml" --format csv)" \
    "$("$fsym" table --format csv)"
expect_openblas "$fsym" --version
expect_equal "the version" "fsym $(pkg-config --modversion fsym)" "$("$fsym" --version | sed -n 1p)"
quietly man -M "$prefix/share/man" fsym
quietly bash -c "source '$prefix/share/bash-completion/completions/fsym' && complete -p fsym"

expect_equal "the exported names" \
    "$(nm -D --defined-only "$prefix/lib/libfsym.so" | awk '{ print $3 }' | sort)" \
    "$(sed -n 's/^FSYM_API [^(]*\(fsym_[a-z0-9_]*\)(.*/\1/p' "$prefix"/include/fsym/*.h | sort)"
expect_equal "foreign names in the static library" \
    "$(nm -g --defined-only "$prefix/lib/libfsym.a" | awk 'NF == 3 && $3 !~ /(^|user_)fsym_/')" ""

# pkg-config escapes spaces with backslashes, which read undoes without -r.
# shellcheck disable=SC2162
{
    read -a cflags < <(pkg-config --cflags fsym)
    read -a shared < <(pkg-config --libs fsym)
    read -a static < <(pkg-config --libs --static fsym)
}
for header in "$prefix"/include/fsym/*.h; do
    quietly gcc -std=c11 -fsyntax-only "${cflags[@]}" "$header"
    quietly g++ -std=c++11 -fsyntax-only -x c++ "${cflags[@]}" "$header"
done
expect_example gcc -std=c11 example.c "${cflags[@]}" "${static[@]/#-lfsym/-l:libfsym.a}"
export LD_LIBRARY_PATH=$prefix/lib
for compiler in gcc clang; do
    expect_example "$compiler" -std=c11 example.c "${cflags[@]}" "${shared[@]}"
done
for compiler in g++ clang++; do
    expect_example "$compiler" -std=c++11 -x c++ example.c "${cflags[@]}" "${shared[@]}"
done
[[ $(readelf -d example) =~ \[libfsym\.so\.[0-9]+\] ]] || fail "the library has no soname"
