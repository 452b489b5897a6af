"""Files that users may have stored, with the results that they gave. Never edit the files.

A corrected result is no break: write that result anew, and say in the commit why it was wrong.
"""

import gzip
import json
from pathlib import Path

import pytest

from codecheck.registry import registry
from tests.support.commands import codecheck

FOLDER = Path(__file__).with_name("format-1")
RUNS = {
    "mse": ["mse.yaml", "-r", "caltrans-8"],
    "mse-json": ["mse.json", "-r", "ruleset.yaml"],
    "concrete_cantilever": ["concrete_cantilever.yaml", "-r", "caltrans-8"],
    "soldier_pile": ["soldier_pile.yaml", "-r", "caltrans-8"],
    "slope": ["slope.yaml", "-r", "aashto-8"],
    "schedule-csv": ["schedule.csv", "--base", "mse.yaml", "-r", "aashto-8"],
    "schedule-xlsx": ["schedule.xlsx", "-r", "aashto-8"],
}
# Wording, versions and digests may change; what a program would act on may not.
KEPT = {
    "format",
    "id",
    "ruleset",
    "verdict",
    "governing",
    "outcome",
    "status",
    "unit",
    "demand",
    "capacity",
    "ratio",
    "value",
}


def assert_still_holds(stored, current, path):
    if isinstance(stored, dict):
        assert stored.keys() <= current.keys(), path
        for key, value in stored.items():
            if key in KEPT or key in ("walls", "checks", "quantities", "comparisons"):
                assert_still_holds(value, current[key], f"{path}.{key}")
    elif isinstance(stored, list):
        by_id = {each["id"]: each for each in current}
        for each in stored:
            assert_still_holds(each, by_id[each["id"]], f"{path}[{each['id']}]")
    else:
        # A search for a slip surface may end a little elsewhere on another processor.
        tolerance = 1e-3 if path.startswith("slope") else 1e-6
        assert current == (pytest.approx(stored, rel=tolerance) if isinstance(stored, float) else stored), path


@pytest.mark.parametrize("name", RUNS)
def test_a_stored_file_opens_and_gives_its_stored_result(name, monkeypatch):
    monkeypatch.chdir(FOLDER)
    stored = json.loads(gzip.decompress(Path(f"{name}.result.json.gz").read_bytes()))
    assert stored["walls"]
    assert_still_holds(stored, codecheck("check", *RUNS[name], "--json", "-").json, name)


def test_every_wall_type_has_a_stored_file():
    assert registry().wall_types.keys() <= RUNS.keys()
