"""Small walls with separately calculated results.

`cases/NAME.toml` has a table for each ruleset, keyed by identifier, for the wall in `NAME.yaml`. Its comments give the
calculation. A number agrees within 1% or one unit of its last digit, unless `within` gives another percentage.
"""

import tomllib
from pathlib import Path

import pytest

import codecheck
from codecheck.quantities import parse
from codecheck.units import SIZE_OF

FOLDER = Path(__file__).with_name("cases")
RUNS = {
    f"{path.stem} under {ruleset}": (path.with_suffix(".yaml"), ruleset, expected)
    for path in sorted(FOLDER.glob("*.toml"))
    for ruleset, expected in tomllib.loads(path.read_text(encoding="utf-8")).items()
}


def close_to(written, within):
    value, label = parse(written)
    last_digit = 10.0 ** -len(written.split()[0].partition(".")[2]) * SIZE_OF[label]
    return pytest.approx(value, abs=abs(value) * within / 100 if within else max(abs(value) / 100, last_digit))


@pytest.mark.parametrize("name", RUNS)
def test_case(name):
    wall, ruleset, expected = RUNS[name]
    result = codecheck.check(codecheck.load(wall), FOLDER / ruleset if ruleset.endswith(".yaml") else ruleset)
    assert expected
    for key, fields in expected.items():
        if key == "verdict":
            assert result.verdict in ([fields] if isinstance(fields, str) else fields)
        elif key == "unused_inputs":
            assert [note.field for note in result.unused] in fields
        else:
            row = result.checks[key] if key in result.checks else result.quantities[key]
            for field, wanted in fields.items():
                if field != "within":
                    wanted = wanted if field == "outcome" else close_to(wanted, fields.get("within"))
                    assert getattr(row, field) == wanted, f"{key} {field}"
