"""Each credit holds the verdict where the wall depends on it, and only there."""

import math
from pathlib import Path

import pytest
from pytest import approx

import codecheck
from tests.concrete.support import FOOTING, ON_HEEL, STEM, THRUST, credit, number, wall_with

EXTERNAL = {"by_others": ["structural"]}
COULOMB = {"methods": {"earth_pressure": "coulomb"}, "soils.retained.wall_friction": "20 deg"}
DEEP_KEY = {"footing.key": {"width": "18 in", "depth": "3 ft", "center_from_toe": "6 ft"}}
BARRIER = {"weight": "0.5 kip/ft", "height": "3 ft", "collision_length": "4 ft", "at_wall_end": False}
EARTHQUAKE = {"peak_ground_acceleration": 0.2, "horizontal_coefficient": 0.1}
ON_ROCK = {
    "seismic": {"peak_ground_acceleration": 0.2, "analysis_required": True},
    "geotechnical": {"rock": {}, "permissible_stress": "10 ksf", "nominal_bearing_resistance": "30 ksf"},
}
STREAM = {"footing.disregarded_depth": "3 ft", "water_table": {"depth": "9 ft", "front_depth": "9 ft"}}


def slippery(angle):
    return {"footing.base_friction_angle": f"{angle} deg"}


def without(result, name, check):
    return next(each.after for each in credit(result, name).effects if each.after.id == check)


@pytest.mark.parametrize(
    ("name", "taken", "relied_on"),
    [
        ("backfill_cohesion", {"soils.retained.cohesion": "200 psf"}, slippery(15)),
        ("passive_resistance", {"footing.disregarded_depth": None}, slippery(22)),
        ("deep_key", DEEP_KEY, slippery(15)),
        ("wall_friction", COULOMB | {"footing.toe": "1 ft"}, slippery(14)),
        ("reduced_seismic_coefficient", {"seismic": EARTHQUAKE}, slippery(20.5)),
        (
            "collision_away_from_joints",
            {"barrier": BARRIER | {"collision_load": "20 kip"}},
            {"barrier.collision_load": "100 kip"},
        ),
        ("site_class_not_given", ON_ROCK, slippery(22)),
        ("level_water", STREAM | {"footing.width": "20 ft"}, slippery(15.5)),
    ],
)
def test_a_credit_holds_only_the_wall_that_needs_it(name, taken, relied_on):
    spare, marginal = (wall_with(EXTERNAL | taken | each) for each in ({}, relied_on))
    assert (spare.verdict, credit(spare, name).status) == ("pass", "not_needed")
    assert (marginal.verdict, credit(marginal, name).status) == ("incomplete", "needed")


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"footing.disregarded_depth": None, "footing.passive_resistance": False},
        DEEP_KEY | {"footing.key.depth": "18 in"},
        DEEP_KEY | {"footing.passive_resistance": False},
        COULOMB,  # The heel is 6 ft, and the Rankine condition needs 14 tan 30 = 8.1 ft.
        COULOMB | {"footing.toe": "1 ft", "backslope": {"slope": "20 deg"}},
        {"seismic": EARTHQUAKE | {"allowable_displacement": "2 in", "peak_ground_velocity": "10 in/s"}},
        STREAM | {"water_table": {"depth": "6 ft", "front_depth": "9 ft"}},
        STREAM | {"footing.disregarded_depth": "0 ft"},
    ],
)
def test_a_wall_within_the_boundaries_takes_no_credit(changes):
    result = wall_with(EXTERNAL | changes | {"geotechnical.load_inclination": True})
    assert [each.name for each in result.credits] == []


def test_passive_resistance_is_a_credit_under_allowable_stress_too():
    result = wall_with(EXTERNAL | slippery(20) | {"footing.disregarded_depth": None}, "fhwa-asd")
    weight = STEM[0] + FOOTING[0] + ON_HEEL[0] + 1.44
    assert without(result, "passive_resistance", "sliding/asd").capacity == approx(
        weight * math.tan(math.radians(20)) / 1.5
    )
    assert result.verdict == "incomplete"


def test_without_wall_friction_the_thrust_is_rankines():
    result = wall_with(COULOMB | {"footing.toe": "1 ft"})
    assert without(result, "wall_friction", "sliding/strength").demand == approx(1.5 * THRUST)


def test_without_the_deep_key_the_block_slides_at_its_tip():
    result = codecheck.check(codecheck.load(Path(__file__).parents[1] / "cases/credit-deep-key.yaml"), "aashto-8")
    sliding = without(result, "deep_key", "sliding/strength")
    assert (sliding.demand, sliding.capacity) == approx((12.86, 11.52), abs=0.01)


def test_the_deep_key_block_under_allowable_stress_and_water():
    water = {"water_table": {"depth": "11.5 ft", "front_depth": "13.5 ft"}}
    result = wall_with(EXTERNAL | DEEP_KEY | water, "fhwa-asd")
    push = (0.12 * 18.5**2 - 0.0624 * 7**2) / 6 + 0.0312 * (7**2 - 5**2)
    assert without(result, "deep_key", "sliding/asd").demand == approx(push)


def test_the_deep_key_is_a_credit_in_the_displacement():
    earthquake = {"peak_ground_acceleration": 0.6, "peak_ground_velocity": "30 in/s", "allowable_displacement": "6 in"}
    result = wall_with(EXTERNAL | DEEP_KEY | {"seismic": earthquake})
    assert without(result, "deep_key", "displacement/seismic").demand > result.checks["displacement/seismic"].demand


def test_a_collision_does_not_spread_past_an_expansion_joint():
    result = wall_with({"barrier": BARRIER | {"collision_load": "54 kip"}, "stem.expansion_joint_spacing": "24 ft"})
    assert number(result, "collision_force/collision") == approx(54 / 24)


@pytest.mark.parametrize(
    ("ruleset", "state", "dc", "eh"), [("aashto-8", "strength", 0.9, 1.5), ("fhwa-asd", "asd", 1, 1)]
)
def test_without_the_deep_key_credit_the_force_on_the_key_overturns_the_wall(ruleset, state, dc, eh):
    changes = {
        "footing.key": {"width": "18 in", "depth": "5 ft", "center_from_toe": "6 ft"},
        "footing.toe_cover": "1 ft",
        "footing.width": "9 ft",
        "soils.foundation": {"unit_weight": "120 pcf", "friction_angle": "45 deg", "passive_coefficient": 5.9},
    }
    result = wall_with(EXTERNAL | changes | slippery(15), ruleset)
    loads = [(dc * 3.15, 4.75), (dc * 2.025, 4.5), (dc * 1.125, 6), (5.88, 7.25), (0.48, 2)]
    vertical = sum(size for size, _ in loads)
    # The soil in front of the key weighs 3.15 kip/ft. Passive pressure acts from 1 ft to 7.5 ft down, the base at 2.5.
    passive = eh * 0.12 * 20.5**2 / 6 - math.tan(math.radians(15)) * (vertical + 3.15)
    overturning = eh * THRUST * 15.5 / 3 + passive * (2 / 3 * (7.5**3 - 1) / (7.5**2 - 1) - 2.5)
    offset = 4.5 - (sum(size * arm for size, arm in loads) - overturning) / vertical
    assert without(result, "deep_key", f"eccentricity/{state}").demand == approx(offset)
    assert without(result, "deep_key", f"sliding/{state}").outcome == "pass"
    # The limits are B/3 and B/6.
    assert result.verdict == ("incomplete" if offset > {"strength": 3, "asd": 1.5}[state] else "pass")


@pytest.mark.parametrize(("given", "width", "status"), [(0.5, 14, "needed"), (0.5, 30, "not_needed"), (0.7, 30, None)])
def test_an_at_rest_coefficient_for_level_ground_is_a_credit_under_a_backslope(given, width, status):
    site = {"methods": {"earth_pressure": "at_rest"}, "backslope": {"slope": "2H:1V"}}
    footing = {"footing.width": f"{width} ft", "footing.toe": f"{width - 9.5} ft", "footing.thickness": "4 ft"}
    key = {"footing.key": {"width": "4 ft", "depth": "4 ft", "center_from_toe": "6 ft"}, "footing.toe_cover": "5 ft"}
    result = wall_with(EXTERNAL | site | footing | key | {"soils.retained.at_rest_coefficient": given})
    taken = credit(result, "given_earth_pressure_coefficient")
    assert (taken and taken.status) == status
    if taken:
        # Rankine's horizontal coefficient is 0.480 on this slope and 1/3 on level ground. The plane is 22 ft high.
        push = 1.35 * (0.5 * 0.48 * 3) * 0.12 * 22**2 / 2
        assert without(result, taken.name, "sliding/strength").demand == approx(push, rel=1e-3)
