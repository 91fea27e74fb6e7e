#!/bin/bash
# Programs made for release 0.1.0 work with the shared library $1, and compile with today's headers.
source tests/install/common.sh
released=$PWD/tests/install/released_api.h
ln -s "$(realpath "$1")" "$scratch/libfsym.so.0"

# What a binary has compiled in: the layout of each struct, and the size and values of each enum.
compiled_in() {
    {
        sed -nE 's/^(\}|typedef enum \{.*\}) (fsym_[a-z_]+);$/int size_of_\2 = sizeof(\2);/p' \
            "$released"
        grep -oE '\bFSYM_[A-Z0-9_]+' "$released" | grep -vE '_(API|H)$' | sort -u |
            sed 's/.*/long value_of_& = &;/'
    } | clang -Iinclude -include "$1" -Xclang -fdump-record-layouts -x c - -S -emit-llvm \
        -o "$scratch/values" >"$scratch/layouts"
    grep '^@' "$scratch/values"
    awk -v RS= '{ gsub(/[ \n]+/, " "); print }' "$scratch/layouts"
}
compiled_in "$released" | sort >"$scratch/then"
compiled_in fsym/fsym.h | sort >"$scratch/now"
grep -q 'fsym_verdict .* kernel_dim' "$scratch/then" || fail "clang gave no layouts"
expect_equal "released structs and constants that have changed" "$(comm -23 "$scratch"/{then,now})" ""

# To declare a function again with other types is an error.
sed -n '/^FSYM_API/{:more; /;/!{N; b more}; p}' "$released" >"$scratch/prototypes.c"
quietly cc -Iinclude -include fsym/fsym.h -fsyntax-only "$scratch/prototypes.c"
expect_equal "released functions that the library lacks" \
    "$(grep -oE 'fsym_[a-z_]+\(' "$scratch/prototypes.c" | tr -d '(' | sort |
        comm -23 - <(nm -D --defined-only "$1" | awk '{ print $3 }' | sort))" ""

quietly cc -std=c11 tests/install/released_client.c -L"$scratch" -l:libfsym.so.0 -lm \
    -o "$scratch/client"
quietly env LD_LIBRARY_PATH="$scratch" "$scratch/client"
