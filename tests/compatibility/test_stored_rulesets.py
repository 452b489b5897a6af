"""Rulesets that were written for the first release."""

import zipfile
from pathlib import Path

import pytest
import yaml

from codecheck.ruleset.loading import load_ruleset
from tests.support.walls import checked


@pytest.fixture(scope="module")
def standalone(tmp_path_factory):
    """That release's aashto-8 under another name. It has no parent, and lists every clause and parameter itself."""
    folder = tmp_path_factory.mktemp("standalone")
    with zipfile.ZipFile(Path(__file__).with_name("format-1") / "standalone-ruleset.zip") as archive:
        archive.extractall(folder)
    return load_ruleset(folder / "my-aashto-8.yaml")


@pytest.mark.parametrize("example", ["caltrans-mse", "caltrans-concrete", "caltrans-anchored", "slope-acads-1a"])
def test_a_standalone_ruleset_gains_the_checks_and_credits_that_its_clauses_now_go_with(standalone, example):
    ours, built_in = checked(example, standalone), checked(example, "aashto-8")
    assert ours.ruleset_faults == ()
    assert (ours.verdict, ours.checks.keys()) == (built_in.verdict, built_in.checks.keys())
    assert {each.name for each in ours.credits} == {each.name for each in built_in.credits}


def test_a_ruleset_may_add_what_its_parent_has_since_gained(tmp_path):
    own = {"credit.given_value_margin": {"value": "0.02", "cite": "1", "standing": "agency"}}
    added = {"clauses": ["aashto.mse.traffic_surcharge"], "parameters": own}
    (tmp_path / "ours.yaml").write_text(
        yaml.safe_dump({"format": 1, "title": "Ours", "parent": "fhwa-asd", "add": added})
    )
    result = checked("fugro-hard", tmp_path / "ours.yaml")
    assert (result.ruleset.settings["credit.given_value_margin"].written, result.ruleset_faults) == ("0.02", ())
