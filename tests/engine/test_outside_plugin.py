"""The example plugin, found through its entry point by a new process."""

import pytest

from tests.support.commands import in_new_process, wall_file
from tests.support.plugins import installed, search_path
from tests.support.walls import EXAMPLES


@pytest.fixture
def site(tmp_path):
    return installed(EXAMPLES / "plugin", tmp_path / "site")


def checked(site, ruleset, changes):
    file = wall_file(site.parent / "wall.yaml", changes)
    return in_new_process("check", file, "-r", ruleset, "--json", "-", PYTHONPATH=search_path(site))


def test_it_adds_a_clause_with_its_own_input_and_replaces_another(site):
    run = checked(site, "example-county", {"extensions.county.trench_offset": "20 ft"})
    checks = {check["id"]: check for check in run.json["walls"][0]["checks"]}
    added, replaced = checks["utility_clearance"], checks["minimum_length"]
    assert (added["demand"], added["capacity"], added["outcome"]) == (18 + 3, 20, "fail")
    assert replaced["demand"] == pytest.approx(0.8 * (25.6 - 2.6))
    assert (replaced["clause"], replaced["plugin"]) == ("Example County 4.1", "example-county 1.0 (county)")
    assert replaced["displaced"]["clause"] == "AASHTO LRFD 8th 11.10.2.1"
    assert run.code == 1


def test_its_absent_input_is_named(site):
    checks = checked(site, "example-county", {}).json["walls"][0]["checks"]
    assert [check["missing"] for check in checks if check["missing"]] == [["extensions.county.trench_offset"]]


def test_being_installed_changes_no_other_ruleset(site):
    run = checked(site, "aashto-8", {})
    assert run.code == 0
    assert "example-county" not in run.out


def test_its_input_is_validated_like_any_other(site):
    run = checked(site, "example-county", {"extensions.county.trench_ofset": "20 ft"})
    assert run.code == 2
    assert "extensions.county.trench_ofset: is not a known field. Did you mean 'trench_offset'?" in run.err


def test_a_plugin_that_fails_to_load_stops_the_run(site):
    (site / "example_county/clauses.py").write_text("import nothing_by_this_name")
    run = checked(site, "aashto-8", {})
    assert (run.code, run.out) == (2, "")
    assert "example_county failed to load" in run.err
    assert "Traceback" not in run.err


@pytest.mark.parametrize("path", ["extensions", "extensions.county", "extensions.county.trench_offset"])
def test_its_input_can_be_not_stated(site, path):
    run = checked(site, "example-county", {path: "not stated"})
    assert [check["missing"] for check in run.json["walls"][0]["checks"] if check["missing"]] == [[path]]
