#!/bin/bash
# `make setup` for each kind of user. Mocks stand in for the package tools: nothing is installed.
source tests/install/common.sh
mocks=$scratch/bin
export LOG=$scratch/log
mkdir "$mocks"
for tool in sh make sed grep env mkdir cmp sleep mktemp rm tr; do
    ln -s "$(type -P "$tool")" "$mocks"
done

mock() {
    { echo '#!/bin/sh' && cat; } >"$mocks/$1"
    chmod +x "$mocks/$1"
}
mock gnuplot <<<true
mock id <<'END'
echo "$MOCK_USER"
END
mock dpkg-query <<'END'
case " $MOCK_MISSING " in *" $4 "*) exit 1 ;; *) echo 'install ok installed' ;; esac
END
mock sudo <<'END'
printf 'sudo ' >>"$LOG" && exec "$@"
END
mock apt-get <<'END'
sleep 0.2 && echo "apt-get $1 $(echo "$*" | grep -o 'lib.*')" >>"$LOG"
END
mock compiler <<'END'
case $* in *-MMD*) echo compile >>"$LOG" ;; esac
END

# try_make USER-ID MISSING-PACKAGES ARGUMENTS...
try_make() {
    : >"$LOG"
    PATH=$mocks MAKEFLAGS='' MOCK_USER=$1 MOCK_MISSING=$2 make "${@:3}" >"$scratch/said" 2>&1
}

expect_calls() {
    expect_equal "$1" "$(xargs <"$LOG")" "$2"
}

said() {
    grep -q "$1" "$scratch/said" || fail "'$1' is not in: $(cat "$scratch/said")"
}

try_make 1000 "" setup
expect_calls "with nothing missing" ""

try_make 0 "libgsl-dev libopenmpi-dev" setup
expect_calls "as root" "apt-get update apt-get install libgsl-dev"
said "Installing: libgsl-dev$"

try_make 0 "libgsl-dev libopenmpi-dev" setup MPI=1
expect_calls "for MPI" "apt-get update apt-get install libgsl-dev libopenmpi-dev"

try_make 1000 libgsl-dev -j8 setup "$scratch/build/obj/src/base/error.o" BUILD="$scratch/build" \
    CC=compiler
expect_calls "as a user, with -j" "sudo apt-get update sudo apt-get install libgsl-dev compile"

rm "$mocks/sudo"
try_make 1000 libgsl-dev setup && fail "without sudo, setup must fail"
said "as root, run: apt-get install libgsl-dev"

rm "$mocks/apt-get"
try_make 1000 libgsl-dev setup
said "libgsl-dev"
expect_calls "on another system" ""
