"""Any field of any wall can be `not stated`, and nothing takes its place."""

import json
from functools import cache

import pytest

from codecheck.model.fields import Role
from codecheck.model.part import Part, described_fields, entries, join, within
from codecheck.outcomes import Outcome
from codecheck_reports import json_result
from codecheck_reports.comments import wall_log
from codecheck_reports.exhibits import exhibits_for
from tests.support.walls import checked

CIRCLE = {"surface": {"center": ["30 m", "56 m"], "radius": "32 m"}, "method": "bishop"}
WALLS = {
    "caltrans-mse": ("caltrans-8", {}),
    "penndot-1-abutment": ("penndot-dm4-2012", {}),
    "fhwa-e1-geogrid": ("fhwa-gec11", {}),
    "fugro-hard": ("fhwa-asd", {"submitted": None}),
    "caltrans-concrete": ("caltrans-8", {}),
    "caltrans-cantilever-pile": ("caltrans-8", {}),
    "anchored-pile-in-strata": ("aashto-8", {}),
    "slope-acads-1c": ("aashto-8", {"overall_stability": CIRCLE}),
}
COMPARED = (Outcome.PASS, Outcome.FAIL)


def paths_in(value, path=""):
    """Every field, block and list of each block given, whether the file has it or not. One entry stands for a list."""
    if isinstance(value, Part):
        given = value.model_fields_set
        fields = described_fields(type(value)).items()
        items = [(key, getattr(value, name) if name in given else None) for name, (key, _) in fields]
    elif isinstance(value, dict):
        items = [(key, item) for key, item in value.items() if "." not in key]
    else:
        items = list(enumerate(value))[:2][-1:] if isinstance(value, tuple) else []
    for key, item in items:
        if join(path, key) not in ("format", "type"):
            yield join(path, key)
            yield from paths_in(item, join(path, key))


def result_of(name, changes=None):
    ruleset, usual = WALLS[name]
    return checked(name, ruleset, usual | (changes or {}))


@cache
def complete(name):
    return result_of(name)


def paths_read_by(check):
    """Less what it reaches only through a rule that does not apply."""
    behind = [each.calculation for each in check.combinations or (check,)]
    seen = set(behind)
    for calculation in behind:
        behind += (fresh := {each for each in calculation.upstream if each.stop is None} - seen)
        seen |= fresh
    return {path for calculation in behind for path in calculation.inputs}


def assert_nothing_stands_in(before, after, path):
    for check in after.checks.values():
        was = before.checks.get(check.id)
        if check.outcome in COMPARED:
            assert (check.outcome, check.demand, check.capacity) == (was.outcome, was.demand, was.capacity), check.id
        elif check.outcome is Outcome.ERROR:
            assert was.outcome is Outcome.ERROR, check.message
    for was in (each for each in before.checks.values() if each.outcome in COMPARED):
        # A check at every layer is one check while the layers are unknown.
        check = after.checks.get(was.id) or after.checks[was.id.rpartition("/")[0]]
        if check.outcome not in COMPARED or any(within(each, path) for each in paths_read_by(was)):
            assert check.outcome is Outcome.MISSING_INPUT, check.id
            assert any(within(field, path) for field in check.missing), check.id
    roles = {each.role for each in entries(after.wall) if within(each.path, path)}
    if Role.LOAD_OR_GEOMETRY in roles:
        assert after.verdict != "pass"
    asked = " ".join(f"{each.subject} {each.finding}" for each in wall_log(after, remedies=False).comments)
    assert all(note.field in asked for note in after.not_stated if note.holds_verdict)


@pytest.mark.parametrize("name", WALLS)
def test_each_field_in_turn_can_be_not_stated(name):
    paths = list(paths_in(complete(name).wall))
    held = 0
    for path in paths:
        after = result_of(name, {path: "not stated"})
        try:
            assert_nothing_stands_in(complete(name), after, path)
            exhibits_for(after, "us")
            json.dumps(json_result.wall_record(after, None, remedies=False), allow_nan=False)
        except Exception as error:
            error.add_note(f"with {path} not stated")
            raise
        held += any(note.holds_verdict for note in after.not_stated)
    assert held > len(paths) / 3
