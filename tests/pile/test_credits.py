"""Each credit holds the verdict of a wall that depends on it, and not that of a wall with enough to spare."""

import pytest
from pytest import approx

from tests.support.walls import checked

CANTILEVER, ANCHORED, STRATA = "caltrans-cantilever-pile", "caltrans-anchored", "anchored-pile-in-strata"
STRONG = {"piles.shape": "W14x233", "lagging.thickness": "8 in"}
STIFF_CLAY = {
    "soils.retained.undrained_strength": "3 ksf",
    "geotechnical.stiff_clay_coefficient": 0.25,
    "embedment": "12 ft",
}
LOW_WEDGE = {"backslope": {"slope": "2H:1V"}, "embedment": "25 ft", "water_table": None, "strata": None}
LOW_WEDGE |= {f"anchors[{row}].{field}": None for row in (1, 2) for field in ("tendon", "bond")} | {
    "geotechnical": None
}
ALONG_STREAM = {"scour_depth": "1 ft", "water_table": {"depth": "5 ft", "front_depth": "5 ft"}}
WEAK_TOE = {"methods.anchor_loads": "hinge", "embedment": "40 ft", "soils.foundation.friction_angle": "22 deg"}
WEAK_TOE |= {"soils.foundation.active_coefficient": None, "backslope": None, "strip_loads": None}

# The wall, its ruleset, the changes that take the credit, and further changes with which it is and is not needed.
CREDITS = {
    "embedded_pile_conventions": (
        CANTILEVER, "aashto-8", STRONG | {"piles.spacing": "5 ft"}, {"embedment": "18.3 ft"}, {"embedment": "19 ft"}
    ),
    "given_arching_factor": (CANTILEVER, "caltrans-8", {"piles.arching_factor": 3}, {"embedment": "17.8 ft"}, {}),
    "pile_wall_friction": (
        CANTILEVER, "caltrans-8", {"soils.foundation.wall_friction": "30 deg"} | STRONG, {"embedment": "15 ft"}, {}
    ),
    "backfill_cohesion": (
        CANTILEVER, "caltrans-8", {"soils.retained.cohesion": "200 psf", "embedment": "25 ft"} | STRONG,
        {"backslope": {"slope": "1H:1V", "height": "3 ft"}}, {},
    ),
    "timber_design_values": (
        CANTILEVER, "caltrans-8", {"lagging.bending_strength": "2.4 ksi"}, {"lagging.thickness": "3.5 in"}, {}
    ),
    "pile_bracing": (
        ANCHORED, "aashto-8", {"piles.unbraced_length": "0 ft", "embedment": "10 ft", "overexcavation": "0 ft"},
        {"piles.shape": "W24x68"}, {},
    ),
    "given_earth_pressure_coefficient": (
        ANCHORED, "caltrans-8", STIFF_CLAY | STRONG, {}, {"lagging.thickness": "12 in"}
    ),
    "hinge_in_weak_ground": (ANCHORED, "caltrans-8", WEAK_TOE, {"soils.foundation.friction_angle": "19 deg"}, STRONG),
    "level_water": (
        CANTILEVER, "caltrans-8", STRONG | ALONG_STREAM,
        {"embedment": "25.5 ft"}, {"embedment": "35 ft"},
    ),
    "level_ground_failure_surface": (
        STRATA, "caltrans-8", LOW_WEDGE, {"anchors[1].free_length": "15 ft"}, {"anchors[1].free_length": "25 ft"}
    ),
    "given_anchor_bond": (
        STRATA, "caltrans-8", {"anchors[1].bond": {"ground": "cohesive", "resistance": "9 kip/ft"}},
        {}, {"anchors[1].bond_length": "40 ft"},
    ),
}  # fmt: skip


def statuses(result):
    return {credit.name: credit.status for credit in result.credits}


@pytest.mark.parametrize("name", CREDITS)
def test_a_wall_that_depends_on_the_credit_is_held(name):
    wall, ruleset, taken, needed, _ = CREDITS[name]
    result = checked(wall, ruleset, taken | needed)
    assert [check.id for check in result.checks.values() if check.outcome in ("fail", "error", "missing_input")] == []
    assert (result.verdict, statuses(result)[name]) == ("incomplete", "needed")


@pytest.mark.parametrize("name", CREDITS)
def test_a_wall_that_does_not_depend_on_it_passes(name):
    wall, ruleset, taken, _, spare = CREDITS[name]
    result = checked(wall, ruleset, taken | spare)
    assert (result.verdict, statuses(result)[name]) == ("pass", "not_needed")


@pytest.mark.parametrize(
    ("wall", "changes"),
    [
        (CANTILEVER, {}),
        (CANTILEVER, {"soils.retained.wall_friction": "23.5 deg", "soils.foundation.wall_friction": "23.5 deg"}),
        (CANTILEVER, {"soils.foundation.cohesion": "300 psf"}),
        (ANCHORED, {"methods.anchor_loads": "hinge"}),
    ],
)
def test_a_conventional_wall_takes_no_credit(wall, changes):
    assert statuses(checked(wall, changes=changes)) == {}


def test_both_ratios_are_given_for_an_unbonded_length_under_a_backslope():
    changes = LOW_WEDGE | {"anchors[1].free_length": "15 ft", "soils.retained.friction_angle": "30 deg"}
    (credit,) = (each for each in checked(STRATA, changes=changes).credits if each.name.startswith("level_ground"))
    (effect,) = (each for each in credit.effects if each.before.id == "anchor_free_length/anchor-1")
    # The wedge rises at 45°, so 19 sin 45° / cos 30° + 26 / 5 = 20.71 ft is required.
    assert (effect.before.demand, effect.after.demand) == approx((15.03, 20.71), abs=0.01)
