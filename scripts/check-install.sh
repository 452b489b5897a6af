#!/bin/sh
# Installs a wheel, and then the git checkout, each in a clean environment outside the checkout, and uses it there.
# The example plugin and the tutorial's wall type are installed beside the wheel.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
python=${PYTHON:-python3}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export PIP_DISABLE_PIP_VERSION_CHECK=1 PIP_QUIET=1
unset PYTHONPATH

use() {
    "$python" -m venv "$work/$1"
    "$work/$1/bin/python" -m pip install "$2"
    mkdir "$work/$1-run" && cd "$work/$1-run"
    codecheck="$work/$1/bin/codecheck"
    "$codecheck" new wall.yaml
    "$codecheck" check wall.yaml --ruleset caltrans-8 >starter.txt || [ $? = 3 ]
    grep "Verdict: INCOMPLETE" starter.txt
    "$codecheck" check "$root/examples/caltrans-mse.yaml" --ruleset caltrans-8 --pdf audit.pdf >check.txt
    grep "Verdict: PASS" check.txt
    [ "$(head -c 5 audit.pdf)" = "%PDF-" ]
    "$codecheck" verify >verify.txt
    tail -n 1 verify.txt
}

"$python" -m venv "$work/build"
"$work/build/bin/python" -m pip wheel --no-deps --wheel-dir "$work/dist" "$root"
use wheel "$(ls "$work"/dist/*.whl)"
"$work/wheel/bin/python" -m pip install --no-deps "$root/examples/plugin"
"$codecheck" rulesets example-county | grep "county.mse.utility_clearance"
"$work/build/bin/python" -m pip wheel --no-deps --wheel-dir "$work/tutorial" "$root/examples/block-wall"
"$work/wheel/bin/python" -m pip install "$work"/tutorial/*.whl pytest
# A copy of the tutorial's test can import only what is installed.
cp "$root/examples/block-wall/tests/test_block_wall.py" .
"$work/wheel/bin/python" -m pytest -q test_block_wall.py
use git "git+file://$root"
echo "The wheel and the git install both work."
