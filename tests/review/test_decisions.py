import pytest

from codecheck import InputError
from codecheck_reports.audit import html
from codecheck_reports.comments import wall_log
from tests.support.commands import codecheck, wall_file
from tests.support.walls import checked, wall

SHALLOW = {"embedment": "2 ft"}


def decided(item, changes=None, decision="accepted"):
    """The changes, with a decision that quotes the basis from the wall's comment log."""
    (basis,) = (each.basis for each in wall_log(checked(changes=changes), remedies=False).comments if each.item == item)
    entry = {"decision": decision, "by": "Your name", "reason": "The toe is paved", "basis": basis}
    return {**(changes or {}), "decisions": {item: entry}}


def comment_on(item, result):
    return next(each for each in wall_log(result).comments if each.item == item)


def test_a_manual_item_is_accepted_and_stays_manual():
    result = checked(changes=decided("drainage"))
    comment = comment_on("drainage", result)
    assert (result.decisions[0].state, result.checks["drainage"].outcome) == ("in_force", "manual")
    assert (result.verdict, comment.kind) == ("pass", "accepted")
    assert "Accepted by Your name: The toe is paved." in comment.finding
    assert comment.action.startswith("None")


def test_an_accepted_deviation_still_fails(tmp_path):
    changes = decided("embedment", SHALLOW)
    run = codecheck("check", wall_file(tmp_path / "w.yaml", changes), "-r", "caltrans-8", "--json", "-")
    (record,) = run.json["walls"]
    assert (run.code, record["verdict"], record["governing"]) == (1, "fail", "embedment")
    assert [(each["item"], each["state"], each["by"]) for each in record["decisions"]] == [
        ("embedment", "in_force", "Your name")
    ]
    page = html.render([checked(changes=changes)], None).decode()
    assert "Deviation accepted by Your name: The toe is paved. The check still fails." in page


@pytest.mark.parametrize(
    ("item", "change", "state"),
    [
        ("embedment", {"embedment": "1.9 ft"}, "lapsed"),
        ("embedment", {"height": "25.7 ft"}, "lapsed"),
        ("embedment", {"frost_depth": "1 ft"}, "lapsed"),
        ("embedment", {"embedment": "24 in"}, "in_force"),
        ("embedment", {"facing.bars.spacing": "9 in"}, "in_force"),
        ("embedment", {"embedment": "3 ft"}, "unmatched"),
        ("overall_stability/service", {"soils.foundation.friction_angle": "31 deg"}, "lapsed"),
        ("overall_stability/service", {"reinforcement.length": "19 ft"}, "lapsed"),
        ("overall_stability/service", {"title": "Renamed", "submitted": {"active_coefficient": "0.3"}}, "in_force"),
    ],
)
def test_a_decision_lapses_with_the_inputs_behind_it(item, change, state):
    result = checked(changes={**decided(item, SHALLOW), **change})
    assert result.decisions[0].state == state
    if state == "lapsed":
        comment = comment_on(item, result)
        assert "lapsed" in comment.finding
        assert not comment.action.startswith("None")


def test_a_decision_lapses_under_another_limit():
    changes = decided("eccentricity/strength", {"reinforcement.length": "13 ft"})
    assert checked(changes=changes).decisions[0].state == "in_force"
    assert checked(ruleset="aashto-5", changes=changes).decisions[0].state == "lapsed"


def test_a_decision_without_its_basis_is_not_in_force_and_is_told_it():
    changes = decided("drainage")
    basis = changes["decisions"]["drainage"].pop("basis")
    comment = comment_on("drainage", checked(changes=changes))
    assert comment.kind == "manual"
    assert f"needs its basis, {basis}" in comment.finding


def test_a_rejection_keeps_the_wall_from_passing():
    result = checked(changes=decided("drainage", decision="rejected"))
    assert (result.verdict, comment_on("drainage", result).kind) == ("incomplete", "rejected")


def test_one_decision_covers_the_layers_that_fail_alike():
    result = checked(changes=decided("pullout/strength", {"reinforcement.length": "13 ft"}))
    failed = [name for name, each in result.checks.items() if name.startswith("pullout/") and each.outcome == "fail"]
    assert len(failed) > 1
    assert (result.decisions[0].state, list(result.decisions[0].checks)) == ("in_force", failed)


def test_a_decision_on_one_layer_leaves_the_others_open():
    changes = {"reinforcement.length": "13 ft"}
    item = "pullout/strength/layer-6"
    entry = {"decision": "accepted", "by": "Your name", "reason": "Tested"}
    basis = checked(changes={**changes, "decisions": {item: entry}}).decisions[0].basis
    comment = comment_on(
        "pullout/strength", checked(changes={**changes, "decisions": {item: {**entry, "basis": basis}}})
    )
    assert f"For {item}: Deviation accepted" in comment.finding
    assert comment.action.startswith("Revise")


def test_one_decision_covers_a_part_by_others():
    result = checked(changes=decided("internal_stability", {"by_others": ["internal_stability"]}))
    assert {"pullout/strength/layer-1", "rupture/strength/layer-11"} <= set(result.decisions[0].checks)
    assert comment_on("internal_stability", result).kind == "accepted"


def test_a_misspelt_item_is_reported():
    result = checked(changes={"decisions": {"drainge": {"decision": "accepted", "by": "Your name", "reason": "Seen"}}})
    assert "Did you mean 'drainage'?" in wall_log(result).comments[-1].finding


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ({"decision": "accepted", "by": "Your name"}, "reason: is required"),
        ({"decision": "accepted", "by": " ", "reason": "Seen"}, "by: is empty"),
        ({"decision": "pass", "by": "Your name", "reason": "Seen"}, "decision: 'pass' is not a choice"),
    ],
)
def test_a_decision_needs_a_name_and_a_reason(entry, said):
    with pytest.raises(InputError, match=f"decisions.drainage.{said}"):
        wall(changes={"decisions": {"drainage": entry}})
