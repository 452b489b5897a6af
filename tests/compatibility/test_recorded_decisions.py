"""Decisions on every item of some walls, with the bases and results that the first release gave for them."""

import gzip
import json
from pathlib import Path

import pytest

import codecheck
from codecheck.inputs.wall_file import wall_from_data
from codecheck_reports.findings import findings
from tests.properties.generated import scaled

RECORDED = json.loads(gzip.decompress((Path(__file__).with_name("format-1") / "decisions.json.gz").read_bytes()))
# The unbonded length is now measured against the soil's own wedge, so it rests on inputs that its basis did not cover.
ON_MORE_INPUTS = {"anchor_free_length/anchor-1"}
each_wall = pytest.mark.parametrize("recorded", RECORDED, ids=lambda each: f"{each['wall']['type']} {each['ruleset']}")


def decided(wall, recorded):
    made = {"decision": "accepted", "by": "Reviewer", "reason": "Recorded"}
    decisions = {item: made | {"basis": each["basis"]} for item, each in recorded["items"].items()}
    return codecheck.check(wall_from_data(wall | {"decisions": decisions}), recorded["ruleset"])


def is_unchanged(result, checks):
    return all(
        (now := result.checks.get(name))
        and now.outcome == outcome
        and [now.demand, now.capacity] == [side and pytest.approx(side) for side in sides]
        for name, (outcome, *sides) in checks.items()
    )


@each_wall
def test_a_decision_stays_in_force_while_its_inputs_and_results_are_unchanged(recorded):
    result = decided(recorded["wall"], recorded)
    unchanged = [each for each in result.decisions if is_unchanged(result, recorded["items"][each.item]["checks"])]
    assert unchanged
    assert [each.item for each in unchanged if each.state != "in_force" and each.item not in ON_MORE_INPUTS] == []


@pytest.mark.parametrize("recorded", RECORDED[::5])
def test_a_decision_lapses_when_its_results_change(recorded):
    result = decided(scaled(recorded["wall"], {"soils.retained.unit_weight": 1.01}), recorded)
    changed = [each for each in result.decisions if not is_unchanged(result, recorded["items"][each.item]["checks"])]
    manual = [each for each in result.decisions if any(result.checks[name].outcome == "manual" for name in each.checks)]
    assert manual
    assert [each.item for each in (*changed, *manual) if each.state == "in_force"] == []


NOW_CREDITS = [
    (each, item) for each in RECORDED for item in ("traffic_surcharge", "given_coefficients") if item in each["items"]
]


@pytest.mark.parametrize(("recorded", "item"), NOW_CREDITS)
def test_a_rejected_manual_item_that_is_now_a_credit_still_holds_the_verdict(recorded, item):
    made = {"decision": "rejected", "by": "Reviewer", "reason": "Too low", "basis": recorded["items"][item]["basis"]}
    result = codecheck.check(wall_from_data(recorded["wall"] | {"decisions": {item: made}}), recorded["ruleset"])
    assert (result.decisions[0].state, result.verdict != "pass") == ("in_force", True)
    assert any(each.kind == "rejected" and "Too low" in each.text for each in findings(result, "us"))
