"""Inputs that would let an unsafe wall pass unnoticed, and defaults on which a sound wall must not fail."""

import math

import numpy as np
import pytest
from pytest import approx

from tests.support.walls import checked

CANTILEVER, ANCHORED, STRATA = "caltrans-cantilever-pile", "caltrans-anchored", "anchored-pile-in-strata"
STRONG = {"piles.shape": "W14x233", "lagging.thickness": "8 in"}
DRY = {"water_table": None}


def credit_status(result, name):
    return next((each.status for each in result.credits if each.name == name), None)


def test_the_axial_estimate_of_a_drilled_pile_in_sand():
    """8 ft in a 2 ft hole. The mean of the stresses on the two sides starts at half of 50 ft of overburden."""
    friction, top = math.tan(math.radians(35)), 0.125 * 25
    side = math.pi * 2 * 8 * (top + 0.125 * 4) * friction
    tip = math.pi * (top + 0.125 * 8) * 33.296 * (1 + friction)
    assert checked(ANCHORED).quantities["axial_resistance_estimate"].value == approx(side + tip, rel=1e-4)


STEEP_ANCHORS_ON_CLAY = {
    "embedment": "20 ft",
    "piles.hole_diameter": None,
    "soils.foundation.undrained_strength": "2 ksf",
    **{f"anchors[{row}].inclination": "30 deg" for row in (1, 2, 3, 4)},
}
# An HP14x117 is 14.2 by 14.9 in. The anchors' vertical components are over 400 kip.
DRIVEN_IN_CLAY = 2 * (14.2 + 14.9) / 12 * 20 * 2 + 14.2 * 14.9 / 144 * 9 * 2


def test_an_axial_load_that_the_soil_cannot_carry_is_not_left_as_a_manual_item():
    result = checked(ANCHORED, changes=STEEP_ANCHORS_ON_CLAY)
    assert result.quantities["axial_resistance_estimate/undrained"].value == approx(DRIVEN_IN_CLAY)
    assert result.checks["pile_bearing/strength"].missing == ("geotechnical.factored_axial_resistance",)


@pytest.mark.parametrize(
    ("changes", "given", "status"),
    [(STEEP_ANCHORS_ON_CLAY, "600 kip", "needed"), ({}, "2000 kip", "not_needed"), ({}, "400 kip", None)],
)
def test_a_given_axial_resistance_above_the_estimate_is_a_credit(changes, given, status):
    result = checked(ANCHORED, changes=changes | {"geotechnical.factored_axial_resistance": given})
    assert result.checks["pile_bearing/strength"].outcome == "pass"
    assert credit_status(result, "given_axial_resistance") == status


def test_basal_heave_includes_the_strip_loads():
    """The strip covers 42 of the 52 ft behind the wall, which is twice its height."""
    strip = {"kind": "dead", "pressure": "6 ksf", "from": "10 ft", "to": "90 ft"}
    result = checked(STRATA, changes=DRY | {"strip_loads": [strip]})
    expected = 5.14 * 2.5 / (0.120 * (26 + 4 + 2) + 6 * 42 / 52)
    assert result.quantities["heave_safety_factor/undrained"].value == approx(expected)
    assert (expected < 1.5, result.checks["base_heave"].outcome) == (True, "error")


@pytest.mark.parametrize(("length", "outcome"), [("4 ft", "fail"), ("12 ft", "missing_input"), ("15 ft", "pass")])
def test_a_stated_bond_length_is_checked_without_the_bond(length, outcome):
    checks = checked(ANCHORED, changes={"anchors[1].bond_length": length}).checks
    assert checks["anchor_bond_length/anchor-1"].outcome == outcome


ROCK = {"anchors[1].bond": {"ground": "rock", "stress": "30 ksf", "diameter": "6 in"}}
ROCK_STRATUM = {"depth": "10 ft", "soil": {"unit_weight": "140 pcf", "friction_angle": "40 deg", "cohesion": "5 ksf"}}


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"anchors[1].bond_length": "10 ft"}, "needed"),
        ({}, "not_needed"),
        ({"anchors[1].bond_length": "10 ft", "strata": [ROCK_STRATUM]}, None),
    ],
)
def test_a_bond_in_rock_at_the_level_of_the_retained_sand_is_a_credit(changes, status):
    assert credit_status(checked(STRATA, changes=ROCK | changes), "anchor_bond_in_rock") == status


def test_closely_spaced_anchors_may_be_staggered_as_a_credit():
    close = {"piles.spacing": "3 ft", "embedment": "18 ft"}
    assert checked(STRATA, changes=close).checks["anchor_spacing"].outcome == "fail"
    staggered = checked(STRATA, changes=close | {"staggered_anchors": True})
    assert (staggered.checks["anchor_spacing"].capacity, staggered.verdict) == (approx(6), "incomplete")
    assert credit_status(staggered, "staggered_anchors") == "needed"
    assert checked(STRATA, changes={"staggered_anchors": True}).verdict == "pass"


W14X120 = {"depth": "14.5 in", "flange_width": "14.7 in", "flange_thickness": "0.94 in", "web_thickness": "0.59 in"}
W14X120 |= {"moment_of_inertia": "1380 in4"}


@pytest.mark.parametrize(
    ("modulus", "spacing", "status"),
    [("190 in3", "8 ft", None), ("400 in3", "8 ft", "not_needed"), ("400 in3", "10 ft", "needed")],
)
def test_a_section_modulus_far_above_that_of_the_plates_is_a_credit(modulus, spacing, status):
    changes = {"piles.shape": None, "piles.section": W14X120 | {"section_modulus": modulus}, "piles.spacing": spacing}
    assert credit_status(checked(CANTILEVER, changes=changes), "given_section_properties") == status


def wedge_coefficient(height, run=10, rise=5):
    """Against a smooth wall, over planes that come out behind the crest."""
    reach = np.linspace(run, 3 * height, 200_000)
    weight = reach * (height + rise) / 2 - run * rise / 2
    return 2 * max(weight * np.tan(np.arctan2(height + rise, reach) - math.radians(35))) / height**2


def test_a_given_active_coefficient_grows_for_the_first_stage_under_a_broken_backslope():
    """The first stage is a 12 ft cantilever, so it must match one that is given the increased coefficient."""
    increased = float(0.31 * wedge_coefficient(12) / wedge_coefficient(50))
    cantilever = {"height": "12 ft", "embedment": "46 ft", "anchors": None, "methods": None}
    cantilever |= {f"soils.{soil}.active_coefficient": increased for soil in ("retained", "foundation")}
    expected = checked(ANCHORED, changes=cantilever).checks["pile_embedment/strength"].demand
    assert checked(ANCHORED).checks["first_stage_embedment"].demand == approx(expected, rel=1e-3)


def embedment_in_sand(arching):
    """1.2 times the depth at which moments balance, for H = 15 ft, S = 8 ft, b = 2 ft and ϕ = 30°, with no traffic."""
    active, passive = 1.5 * 0.125 / 3, 0.75 * 0.125 * 3 * arching
    thrust = 8 * active * 15**2 / 2
    return 1.2 * max(np.roots([2 * (active - passive) / 6, 2 * active * 15 / 2, thrust, thrust * 5]).real)


SAND = STRONG | {
    "traffic": None,
    "soils.retained.friction_angle": "30 deg",
    "soils.foundation.friction_angle": "30 deg",
}


@pytest.mark.parametrize(
    ("embedment", "arching", "outcome"),
    [
        (embedment_in_sand(3) - 0.05, None, "fail"),
        (embedment_in_sand(3) + 0.05, None, "missing_input"),
        (embedment_in_sand(3) + 0.05, 3, "pass"),
        (embedment_in_sand(3) + 0.05, 2.4, "fail"),
        (embedment_in_sand(2.4) + 0.05, None, "pass"),
    ],
)
def test_a_wall_that_fails_only_on_the_default_arching_factor_asks_for_the_factor(embedment, arching, outcome):
    changes = SAND | {"embedment": f"{embedment} ft"} | ({"piles.arching_factor": arching} if arching else {})
    assert checked(CANTILEVER, "aashto-8", changes).checks["pile_embedment/strength"].outcome == outcome


def test_the_arching_factor_of_caltrans_is_not_a_default_to_ask_about():
    assert checked(CANTILEVER, changes={"embedment": "17.9 ft"}).checks["pile_embedment/strength"].outcome == "fail"


def embedment_in_clay():
    """H = 10 ft and S = 3b = 6 ft, over Su = 0.8 ksf on three widths, less a quarter of the overburden on one."""
    thrust = 6 * 1.5 * 0.125 / 3 * 10**2 / 2
    constant, growth = 3 * 0.75 * 1.6 - 1.5 * 0.25 * 1.25, (3 * 0.75 - 1.5 * 0.25) * 0.125
    return 1.2 * max(np.roots([-2 * growth / 6, -2 * constant / 2, thrust, thrust * 10 / 3]).real)


@pytest.mark.parametrize(("extra", "outcome"), [(-0.05, "fail"), (0.05, "error"), (10, "pass")])
def test_a_wall_that_fails_only_on_the_reduction_for_close_piles_in_clay_is_incomplete(extra, outcome):
    clay = {"unit_weight": "125 pcf", "friction_angle": "0 deg", "undrained_strength": "0.8 ksf"}
    changes = SAND | {"height": "10 ft", "piles.spacing": "6 ft", "design_life": "1 yr", "soils.foundation": clay}
    result = checked(CANTILEVER, "aashto-8", changes | {"embedment": f"{embedment_in_clay() + extra} ft"})
    assert result.checks["pile_embedment/strength/undrained"].outcome == outcome
