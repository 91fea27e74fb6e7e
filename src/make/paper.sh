#!/bin/sh
# Usage: paper.sh PROGRAM PAGE_WRITER FOLDER [full], with absolute paths to the two programs.
# Makes the paper's tables and figures in FOLDER, and index.html to show them. That page grows item
# by item, so it can be read during a long run.
set -eu

program=$1
page_writer=$2
folder=$3
full=${4-}

# page KIND TEXT...; paper_page.c lists the kinds.
page() {
    kind=$1
    shift
    "$page_writer" "$kind" "$*" >>index.html
}

# Shows a command, with links to the files that it writes.
show_command() {
    page command fsym "$@"
    for word; do
        case $word in *.png | *.csv | *.tex) page link "$word" ;; esac
    done
}

# The program runs in the background so that a signal can be passed on, for it to save its state.
fsym() {
    echo "fsym $*" >&2
    "$program" "$@" &
    wait $!
}
trap 'kill $! 2>/dev/null || true; wait; exit 1' INT TERM

# table NAME COMMAND...
table() {
    name=$1
    shift
    fsym "$@" >"$name.txt"
    page verbatim "$name.txt"
    show_command "$@"
}

# latex NAME COMMAND...
latex() {
    name=$1
    shift
    fsym "$@" -o "$name.tex"
    show_command "$@" -o "$name.tex"
}

# figure NAME plot|field COMMAND...
figure() {
    name=$1 option=$2
    shift 2
    set -- "$@" "--$option" "$name.png" -o "$name.csv"
    if [ "${name##*-}" = full ] && [ -s "$name.png" ] && [ -s "$name.csv" ]; then
        echo "$name.png is finished" >&2
    else
        fsym "$@"
    fi
    page picture "$name.png"
    show_command "$@"
}

# kernels FLUX PLACE
kernels() {
    page item "$2: the kernel in closed form, $1 flux"
    table "kernel-$1" basis --flux "$1" -K 1..3
    latex "kernel-$1" basis --flux "$1" -K 1..3 --syntax latex
}

# order_in_time NUMBER SIDE FLUX GRIDS...
order_in_time() {
    number=$1 flux=$3
    page item "Figure $number, $2: order against time, $flux flux"
    shift 3
    for grids; do
        figure "figure-$number-$flux-${grids#*,}" plot \
            evolve --flux "$flux" -K 0..3 --cells "$grids"
    done
}

# solutions NUMBER FLUX DEGREE:TIME...
solutions() {
    number=$1 flux=$2
    page item "Figure $number: the acoustic vortex at late times, $flux flux"
    shift 2
    for row; do
        figure "figure-$number-K${row%:*}" field \
            evolve --flux "$flux" -K "${row%:*}" --cells 25,50 --times "${row#*:}"
    done
}

# pressure NUMBER FLUX
pressure() {
    page item "Figure $1: decay of the pressure error, $2 flux"
    for cells in 25 50; do
        figure "figure-$1-$cells" plot evolve --flux "$2" -K 1..3 --cells "$cells" \
            --times 1,2,3,5,7,10,20,30,50,70,100,200,300,500,700,1000
    done
}

# gresho NUMBER FLUX PAPER_MACH QUICK_MACH DEGREES...
# The full runs have names of their own, so that a quick run never overwrites them.
gresho() {
    number=$1 flux=$2 paper_mach=$3 quick_mach=$4
    shift 4
    page item "Figure $number: the Gresho vortex at t = 1, $flux flux"
    [ "$full" ] || page note "Mach $quick_mach on 25² cells here; the paper has Mach $paper_mach" \
        "on 25² and 50² cells, as has 'make paper FULL=1'."
    for degree; do
        if [ "$full" ]; then
            figure "figure-$number-K$degree-full" field euler --flux "$flux" -K "$degree" \
                --mach "$paper_mach" --cells 25,50 --checkpoint checkpoints/gresho
        else
            figure "figure-$number-K$degree" field euler --flux "$flux" -K "$degree" \
                --mach "$quick_mach" --cells 25
        fi
    done
}

simplices() {
    page item "Introduction: upwinding is enough on simplices"
    page note "The paper cites this result. Compare the column order with design_order: the" \
        "upwind flux loses one order on boxes, and none on triangles or tetrahedra."
    set -- table --flux upwind --mesh box,triangles
    table triangles "$@"
    latex triangles "$@"
    figure triangles plot "$@"
    set -- table --system acoustics-3d --flux upwind --mesh box,tetrahedra -K 0..2
    table tetrahedra "$@"
    latex tetrahedra "$@"
}

analysis() {
    page part "Kernels and orders"
    simplices
    page item "Section 4.2: kernel dimensions and orders at stationary state"
    page note "The paper gives these in its text."
    table orders table
    latex orders table
    figure orders plot table
    kernels upwind "Example 4.1, Section 4.2.1 and Appendix A.1"
    kernels rusanov "Section 4.2.2 (which lacks K = 3)"
    kernels central "Example 4.3 and Appendix A.2"
    kernels lowmach "Section 4.2.4 and Appendix A.3"
}

acoustics() {
    page part "Linear acoustics"
    page note "These runs are exact in time, where the paper takes Runge-Kutta steps." \
        "Its central flux diffuses the pressure, and is called central-p here."
    page item "Figure 6: the acoustic vortex at t = 0"
    figure figure-6 field evolve --flux upwind -K 3 --cells 25,50 --times 0
    order_in_time 7 left upwind 25,50
    order_in_time 7 right rusanov 25,50 50,100
    solutions 8 upwind 0:300 1:1000 2:1000
    pressure 9 upwind
    solutions 10 rusanov 0:300 1:1000 2:1000
    pressure 11 rusanov
    order_in_time 12 left central-p 25,50 50,100
    order_in_time 12 right lowmach 25,50
    solutions 13 central-p 1:300 2:300 3:300
    pressure 14 central-p
    solutions 15 lowmach 1:300 2:300 3:300
    pressure 16 lowmach
}

euler() {
    page part "The Euler equations"
    page item "Figure 1: the Gresho vortex at t = 0"
    figure figure-1 field euler --flux roe -K 2 --mach 0.001 --cells 25,50 --times 0
    gresho 2 rusanov 0.001 0.003 0 1 2
    gresho 4 roe 0.001 0.003 0 1 2
    gresho 5 lowmach 0.001 0.003 0 1
    # Last, since it takes the longest.
    gresho 3 rusanov 0.0001 0.001 2
}

mkdir -p "$folder" ${full:+"$folder/checkpoints"}
cd "$folder"
: >index.html
page begin "The paper's tables and figures"
page note "W. Barsukow, Stationarity preservation and the low Mach number behaviour of the" \
    "Discontinuous Galerkin method on Cartesian grids, recomputed by" \
    "$("$program" --version | sed -n 1p)." \
    "Under each item is the command that made it, with links to its files."
analysis
acoustics
euler
echo "Open $folder/index.html"
