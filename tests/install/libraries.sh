#!/bin/bash
# The flags that make picks for libraries in other places, and for macOS. Mocks stand in for both.
source tests/install/common.sh
export MAKEFLAGS=
build=$scratch/build
prefix=$scratch/prefix

# plan OPTIONS...: what make would run, or the part of it about the files that are out of date.
plan() {
    make -n V=1 BUILD="$build" "$@" >"$scratch/plan"
}

has() {
    grep -qF -e "$1" "$scratch/plan" || fail "'$1' is not in: $(grep -m 3 line= "$scratch/plan")"
}

lacks() {
    ! grep -m 1 -E -e "$1" "$scratch/plan" || fail "'$1' is in that command"
}

# package NAME FLAGS-FOR-THE-LINKER
package() {
    printf '%s\n' "Name: $1" "Description: mock" "Version: 3" "Cflags: -I$prefix/include" \
        "Libs: -L$prefix/lib $2" >"$prefix/lib/pkgconfig/$1.pc"
}

mkdir -p "$prefix"/{bin,include/flint,lib/pkgconfig}
echo '#define __FLINT_VERSION 3' >"$prefix/include/flint/flint.h"
package flint -lflint
package otherblas -lotherblas

plan all
has -DFSYM_OPENBLAS
lacks gslcblas

# A private FLINT 3, known to pkg-config or not, gets no Arb.
plan all PKG_CONFIG_PATH="$prefix/lib/pkgconfig"
has "-isystem $prefix/include"
has "-L$prefix/lib -lflint"
lacks '-l(flint-)?arb'
plan all CPPFLAGS="-I$prefix/include"
lacks '-l(flint-)?arb'

plan all PKG_CONFIG=false
has "-lgsl -lopenblas"
for blas in otherblas "-L$prefix/lib -lotherblas"; do
    plan all BLAS="$blas" PKG_CONFIG_PATH="$prefix/lib/pkgconfig"
    has "-L$prefix/lib -lotherblas"
    lacks '-lopenblas|FSYM_OPENBLAS'
done

plan install LDFLAGS="-L$prefix/lib -Wl,-rpath,$prefix/lib"
has "-lfsym -L$prefix/lib -Wl,-rpath,$prefix/lib"

# A compiler that only makes its output and notes its name. Like Apple's, it refuses -fopenmp.
cat >"$prefix/bin/cc" <<END
#!/bin/sh
case " \$* " in *" -Xpreprocessor -fopenmp "*) ;; *" -fopenmp "*) exit 1 ;; esac
while [ \$# -gt 1 ]; do [ "\$1" != -o ] || { : >"\$2" && echo "\${2##*/}" >>"$scratch/made"; }; shift; done
END
printf '#!/bin/sh\necho /brew/libomp\n' >"$prefix/bin/brew"
chmod +x "$prefix"/bin/*
PATH=$prefix/bin:$PATH
plan install SYSTEM=Darwin CC=cc
for flag in "-I/brew/libomp/include -Xpreprocessor -fopenmp" "-L/brew/libomp/lib -lomp" -liconv \
    "-include xlocale.h" "-dynamiclib -install_name @rpath/libfsym.0.dylib"; do
    has "$flag"
done
lacks 'soname|version-script|libfsym\.so'

# made_anew OPTIONS...
made_anew() {
    : >"$scratch/made"
    quietly make BUILD="$build" SYSTEM=Darwin CC=cc "$build/fsym" "$@"
    grep -v '^trial$' "$scratch/made" | sort | xargs
}
made_anew LIBS=-lone >/dev/null
expect_equal "made with the same LIBS" "$(made_anew LIBS=-lone || true)" ""
expect_equal "made with other LIBS" "$(made_anew LIBS=-ltwo)" "cluster.o fsym openblas.o"
