#!/bin/bash
# Two ranks of the MPI build $1 give the bytes of one process, and an error on one ends both.
# $2 is the launcher, if it is not mpirun.
source tests/install/common.sh
fsym=$(realpath "$1")
launcher=${2-mpirun}
mkdir "$scratch"/{one,two}
cp data/systems/acoustics.yaml "$scratch/one/only-here.yaml"
cd "$scratch"

# On this machine only, whatever its cores and whoever the user.
open_mpi=(--allow-run-as-root --oversubscribe --bind-to none --stdin none --mca pml ob1
    --mca mpi_yield_when_idle 1)
case $("$fsym" --version) in
*"MPI: Open MPI v4"*)
    options=("${open_mpi[@]}" --mca plm isolated --mca btl "self,vader" --mca oob_tcp_if_include lo
        --mca btl_vader_single_copy_mechanism none)
    ;;
*"MPI: Open MPI"*)
    options=("${open_mpi[@]}" --prtemca plm_ssh_agent false --mca btl "self,sm" --mca smsc ^cma)
    ;;
*"MPI: MPICH"*) options=(-launcher fork -hosts 127.0.0.1 -localhost 127.0.0.1 -genv UCX_TLS "self,posix") ;;
*) fail "$1 was built without MPI=1" ;;
esac

launch() {
    timeout 120 "$launcher" "${options[@]}" "$@" </dev/null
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
    ! grep -q kernel_dim printed || grep -q incomplete printed ||
        fail "a table passes for complete in spite of '$message'"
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

# Open MPI 5 mixes a rank's notes into its table, in up to half of the runs, if it can.
for _ in {1..8}; do
    same basis -K 1 --format json
done

# A case that fails, on whichever rank, leaves the rows of the others.
sweep=(euler -K 0..2 --flux roe --cells 8 --cfl 0.17)
for ranks in 1 2; do
    status=0
    launch -n $ranks "$fsym" "${sweep[@]}" --threads 1 -o $ranks.csv >printed 2>&1 || status=$?
    expect_equal "the status of a sweep with a failed case" "$status" 1
done
cmp {1,2}.partial.csv || fail "two ranks keep other rows than one"

# The first rank alone can read this file.
# shellcheck disable=SC2016 # each rank's shell expands these
ends_all 2 "cannot read 'only-here.yaml'" -n 2 \
    sh -c '[ "${PMIX_RANK-$PMI_RANK}" != 0 ] || cd one; exec "$0" table --system only-here.yaml' "$fsym"
# The first rank alone writes files.
ends_all 1 "absent/table.csv" -n 2 "$fsym" table -o absent/table.csv
# All meet this one, and one says so.
ends_all 2 "unknown flux" -n 2 "$fsym" table --flux absent
