#!/bin/bash
# Two ranks of the MPI build $1 give the bytes of one process, and an error on one ends both.
source tests/install/common.sh
fsym=$(realpath "$1")
[[ $("$fsym" --version) == *"with MPI" ]] || fail "$1 was built without MPI=1"
mkdir "$scratch"/{one,two}
cp data/systems/acoustics.yaml "$scratch/one/only-here.yaml"
cd "$scratch"

# On this machine only, whatever its cores and whoever the user.
launch() {
    timeout 120 mpirun --allow-run-as-root --oversubscribe --bind-to none --stdin none \
        --mca plm isolated --mca pml ob1 --mca btl self,vader --mca oob_tcp_if_include lo \
        --mca btl_vader_single_copy_mechanism none --mca mpi_yield_when_idle 1 "$@"
}

in_folder() {
    (cd "$1" && shift && "$@" >table)
}

same() {
    echo "fsym $*"
    rm -f {one,two}/field.npy
    quietly in_folder one "$fsym" "$@"
    quietly in_folder two launch -n 2 "$fsym" "$@" --threads 1
    [ -s one/table ] || fail "it printed nothing"
    diff -r --exclude only-here.yaml one two || fail "two ranks differ from one process"
}

# ends_all STATUS MESSAGE ARGUMENTS-OF-MPIRUN...
ends_all() {
    local expected=$1 message=$2 status=0
    shift 2
    launch "$@" >printed 2>errors || status=$?
    expect_equal "the status after '$message'" "$status" "$expected"
    expect_equal "lines with '$message'" "$(grep -c "^fsym: .*$message" errors)" 1
    [ ! -s printed ] || fail "a table was printed in spite of '$message'"
}

same table --system acoustics-schemes --flux family -K 1,2 --set skew=0,1 --set shear=0,1/2,1
for command in "scan -K 0..2" "scan --flux upwind -K 1 --each --samples 9" "order -K 1,2" \
    "cfl --flux upwind,lowmach -K 0,1" "spectrum --flux upwind -K 1" "basis -K 1" \
    "basis --flux rusanov -K 2" "evolve -K 1 --cells 7,12 --times 1,inf" \
    "evolve -K 1 --cells 7,12 --times 0.1 --solver rk" \
    "evolve --flux upwind -K 2 --cells 9 --times 10 --field field.npy" \
    "evolve --flux upwind -K 2 --cells 9 --times 0.1 --solver rk --field field.npy" \
    "euler -K 0,1 --mach 0.1,0.2 --cells 8 --times 0.05,0.1" \
    "euler --flux roe -K 1 --cells 8 --times 0.05 --field field.npy"; do
    read -ra words <<<"$command"
    same "${words[@]}" --format json
done

reader=("$fsym" table --system only-here.yaml)
ends_all 2 "cannot read 'only-here.yaml'" -n 1 -wdir "$scratch/one" "${reader[@]}" : \
    -n 1 -wdir "$scratch/two" "${reader[@]}"
# The first rank alone writes files.
ends_all 1 "absent/table.csv" -n 2 "$fsym" table -o absent/table.csv
# All meet this one, and one says so.
ends_all 2 "unknown flux" -n 2 "$fsym" table --flux absent
