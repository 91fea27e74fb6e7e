#!/bin/bash
# Lints the shell scripts and the Python.
set -euo pipefail
shopt -s globstar nullglob
python=${PYTHON:-/usr/bin/python3}

shellcheck --external-sources .ci/run {.ci,src,tests}/**/*.{sh,bash}
"$python" -m flake8 --max-line-length 100 {src,tests,notebooks}/**/*.py
# What is under tests/ needs no annotations. The other two both hold a module named fsym.
for folder in src notebooks; do
    "$python" -m mypy --strict --config-file .ci/mypy.ini "$folder"/**/*.py
done
