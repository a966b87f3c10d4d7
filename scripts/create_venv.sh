#!/bin/sh
# Create .venv with the given Python, and put the installer uv into it.
set -eu
python=$1
[ -n "$python" ] || { echo "ustune needs Python 3.11 to 3.13. Name it: make PYTHON=..." >&2; exit 1; }
[ ! -x .venv/bin/uv ] || exit 0

if "$python" -c 'import ensurepip' 2>/dev/null; then
    "$python" -m venv .venv
    .venv/bin/python -m pip install --quiet uv
else
    # Debian's Python leaves ensurepip to a package that takes root to install.
    "$python" -m venv --without-pip .venv
    if command -v uv >/dev/null; then
        uv pip install --quiet --python .venv uv
    else
        "$python" -m pip --python .venv/bin/python install --quiet uv ||
            { echo "This Python has neither ensurepip nor pip. Install pip or uv first." >&2; exit 1; }
    fi
fi
