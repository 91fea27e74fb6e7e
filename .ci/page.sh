#!/bin/bash
# A report by the program $1 loads in headless Chromium, wide and narrow: its pictures decode, it
# refers to no other file, it fits the window, and names that look like HTML stay text.
source tests/install/common.sh
browser=${CHROMIUM:-chromium}
command -v "$browser" >/dev/null || fail "$browser is missing; run make setup WITH=browser"

name='</title></h1><script>document.write(1)</script> &amp; <img src=x>'
flux="\"><a href=x>$(printf 'long%.0s' {1..12})"
cat >"$scratch/system.yaml" <<END
name: '$name'
variables: [u, v, p]
jacobians:
  x: [[0, 0, 1], [0, 0, 0], [1, 0, 0]]
  y: [[0, 0, 0], [0, 0, 1], [0, 1, 0]]
fluxes:
  '$flux': {normal: [[0, 0, 0], [0, 0, 0], [0, 0, 1]]}
END
"$1" report --system "$scratch/system.yaml" --flux "$flux" -K 0..2 -o "$scratch/report.html"
cp .ci/page.html "$scratch"

# Chromium's sandbox does not start as root.
options=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync --allow-file-access-from-files
    --user-data-dir="$scratch/profile")
[ "$(id -u)" != 0 ] || options+=(--no-sandbox)
quietly timeout 120 "$browser" "${options[@]}" --dump-dom "file://$scratch/page.html"

# The kernel map, dispersion, drift, and a region for each of the three cases.
for width in 1280 360; do
    expect_equal "the page" "$(grep "^width $width:" "$scratch/output")" \
        "width $width: 6 of 6 pictures, 3 tables, 0 foreign elements, fits, title in base64 $(
            printf '%s: 3 cases' "$name" | base64 -w0)"
done
