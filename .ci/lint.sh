#!/bin/bash
# Lints the shell scripts and the Python.
set -euo pipefail
shopt -s globstar nullglob
python=${PYTHON:-/usr/bin/python3}

shellcheck --external-sources .ci/run {.ci,src,tests}/**/*.{sh,bash}
"$python" -m flake8 --max-line-length 100 {src,tests,notebooks}/**/*.py
# Tests need no annotations; the benchmarks are programs, and have them.
sources=()
for file in {src,notebooks,tests/bench}/**/*.py; do
    [[ ${file##*/} == test_* ]] || sources+=("$file")
done
"$python" -m mypy --strict --config-file .ci/mypy.ini "${sources[@]}"
