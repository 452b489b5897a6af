"""What an abutment's own shortcomings do to the wall below it."""

import math

import pytest
from pytest import approx

from tests.support.walls import checked

STUB = {"parameters": None, "seismic": None}


@pytest.mark.parametrize("ruleset", ["aashto-8", "fhwa-gec11"])
def test_a_footing_that_overturns_does_not_fail_the_wall_below(ruleset):
    changes = {"reinforcement.length": "60 ft", "abutment.horizontal_load": "30 kip/ft"}
    result = checked("fhwa-e5-abutment", ruleset, changes)
    outcomes = {name: each.outcome for name, each in result.checks.items()}
    assert "abutment overturns" in result.checks["abutment_bearing/strength"].message
    assert (result.verdict, outcomes["abutment_eccentricity/strength"]) == ("fail", "fail")
    assert (outcomes["sliding/strength"], outcomes["eccentricity/strength"]) == ("pass", "pass")
    assert outcomes["rupture/strength/layer-5"] == "error"
    spread = [name for name, outcome in outcomes.items() if outcome == "fail" and result.checks[name].demand is None]
    assert all(name.startswith("abutment_") for name in spread)


def test_the_wall_still_takes_the_whole_lateral_load_of_that_footing():
    def demand(load):
        changes = {"abutment.horizontal_load": f"{load} kip/ft"}
        return checked("fhwa-e5-abutment", "aashto-8", changes).checks["sliding/strength"].demand

    assert demand(30) - demand(1) == approx(29)  # the load factor on friction is 1.0


def test_the_footing_of_an_abutment_on_piles_does_not_hold_the_verdict():
    assert checked("penndot-1-abutment", "aashto-8").verdict == "pass"


def credit_of(changes):
    result = checked("penndot-1-abutment", "aashto-8", STUB | changes)
    return result, next((each for each in result.credits if each.name == "abutment_anchored_in_active_zone"), None)


# The wall's active zone is 0.3 × (22.5 + 7.5) = 9 ft wide, and these layers end 0.5 + 2 + 6 = 8.5 ft from the facing.
SHORT = {
    "abutment.offset": "0.5 ft",
    "abutment.width": "2 ft",
    "abutment.reinforcement.length": "6 ft",
    "abutment.reinforcement.horizontal_spacing": "2.5 ft",
}


def test_abutment_layers_that_end_in_the_active_zone_load_the_wall():
    result, credit = credit_of(
        SHORT | {"facing.connection_resistance": "4 kip/ft", "abutment.horizontal_load": "3 kip/ft"}
    )
    lateral = 3 + 0.12 * 7.5**2 / 2 / 3
    reach = 8.5 * math.tan(math.radians(45 + 34 / 2))
    share = (1 - 5 / reach) ** 2 - (1 - 7.5 / reach) ** 2
    effect = next(each for each in credit.effects if each.after.id == "connection/strength/layer-3")
    assert effect.after.demand - result.checks[effect.after.id].demand == approx(1.5 * lateral * share)
    assert credit.status == "needed"


def test_a_wall_that_can_carry_that_load_is_not_held():
    result, credit = credit_of(SHORT)
    assert (result.verdict, credit.status) == ("pass", "not_needed")


def test_abutment_layers_that_pass_the_active_zone_are_no_credit():
    assert credit_of(SHORT | {"abutment.reinforcement.length": "7 ft"})[1] is None
