#!/bin/sh
# Usage: libraries.sh cflags|libs|cmocka|openmp-cflags|openmp-libs|blas-defines
# Prints the flags for the libraries that fsym needs: pkg-config's where it knows them, and else
# their usual names. libraries.mk passes the compiler and the options in the environment.
set -eu

knows() {
    $PKG_CONFIG --exists "$@" 2>/dev/null
}

# compiles SOURCE FLAGS...: whether that program compiles and links.
compiles() {
    source=$1
    shift
    folder=$(mktemp -d)
    echo "$source" >"$folder/trial.c"
    status=0
    eval "$COMPILER" '"$folder/trial.c" -o "$folder/trial"' "$*" >/dev/null 2>&1 || status=1
    rm -rf "$folder"
    return "$status"
}

links() {
    compiles 'int main(void) { return 0; }' "$@"
}

# supplies FUNCTION FLAGS...
supplies() {
    name=$1
    shift
    compiles "int $name(void); int main(void) { return $name(); }" "$@"
}

# flags_of --cflags|--libs PACKAGE FALLBACK
flags_of() {
    if knows "$2"; then
        $PKG_CONFIG "$1" "$2"
    elif [ "$1" = --libs ]; then
        echo "$3"
    fi
}

blas_flags() {
    case $BLAS in
    '') ;;
    -* | /*) [ "$1" = --cflags ] || echo "$BLAS"; return ;;
    *) flags_of "$1" "$BLAS" "-l$BLAS"; return ;;
    esac
    for name in openblas flexiblas cblas blas; do
        if knows "$name" || links "-l$name"; then break; fi
    done
    flags_of "$1" "$name" "-l$name"
}

# Other libraries' headers count as the system's, or our warnings would apply to them.
cflags() {
    {
        blas_flags --cflags
        for name in lapacke gsl flint mpfr gmp yaml-0.1 cmocka; do flags_of --cflags "$name"; done
    } | tr '\n' ' ' | sed 's/^/ /; s/ -I/ -isystem /g'
}

# FLINT 3 contains Arb, and an older Arb beside it would be built on another FLINT. The header that
# the compiler finds says which one this is.
arb_libs() {
    if compiles '#include <flint/flint.h>
        int main(void) { return sizeof(char[__FLINT_VERSION >= 3 ? 1 : -1]); }' -c "$(cflags)"; then
        return
    fi
    if links -lflint-arb; then echo -lflint-arb; else echo -larb; fi
}

# GSL's own slow CBLAS is left out, since it would supply cblas_*. Some BLAS contain LAPACKE.
libs() {
    blas_libs=$(blas_flags --libs)
    supplies LAPACKE_zgesdd_work "$blas_libs" -lm || flags_of --libs lapacke -llapacke
    flags_of --libs gsl -lgsl | sed 's/-lgslcblas//'
    echo "$blas_libs"
    arb_libs
    for name in flint mpfr gmp; do flags_of --libs "$name" "-l$name"; done
    flags_of --libs yaml-0.1 -lyaml
    if [ "$SYSTEM" = Darwin ]; then echo -liconv -lm; else echo -ldl -lm; fi
}

# Apple's clang knows OpenMP, but its driver refuses -fopenmp, and the runtime comes from Homebrew.
# openmp FLAGS-FOR-APPLE OPTION FOLDER
openmp() {
    if [ "$SYSTEM" != Darwin ] || links -fopenmp; then
        echo -fopenmp
    elif runtime=$(brew --prefix libomp 2>/dev/null); then
        echo "$2$runtime/$3 $1"
    else
        echo "$1"
    fi
}

case $1 in
cflags | libs) "$1" ;;
cmocka) flags_of --libs cmocka -lcmocka ;;
openmp-cflags) openmp '-Xpreprocessor -fopenmp' -I include ;;
openmp-libs) openmp -lomp -L lib ;;
blas-defines) if supplies openblas_get_parallel "$2"; then echo -DFSYM_OPENBLAS; fi ;;
esac
