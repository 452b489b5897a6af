"""Strata above the excavation line and below a cantilever's pivot, against separate calculations."""

import math

import pytest
from pytest import approx

from tests.support.walls import checked

CANTILEVER, ANCHORED = "caltrans-cantilever-pile", "caltrans-anchored"
SAND = {"unit_weight": "125 pcf", "friction_angle": "35 deg"}
LOOSE = {"unit_weight": "110 pcf", "friction_angle": "22 deg"}
LEVEL = {"backslope": None, "strip_loads": None, "soils": {"retained": SAND, "foundation": SAND}}


def active(friction):
    return math.tan(math.radians(45 - friction / 2)) ** 2


def figures(wall, changes):
    return {name: each.value for name, each in checked(wall, changes=changes).quantities.items()}


def stratum(depth, soil):
    return {"depth": f"{depth} ft", "soil": soil}


@pytest.mark.parametrize("wall", [CANTILEVER, ANCHORED])
def test_strata_of_the_same_soil_change_nothing(wall):
    changes = {"soils": LEVEL["soils"], "water_table": {"depth": "7 ft"}}
    strata = [stratum(depth, SAND) for depth in (4, 11, 31, 53)]
    whole, cut = checked(wall, changes=changes), checked(wall, changes=changes | {"strata": strata})
    assert {name: each.ratio for name, each in cut.checks.items()} == approx(
        {name: each.ratio for name, each in whole.checks.items()}
    )


def test_a_cantilever_that_retains_two_soils():
    ours = figures(CANTILEVER, {"strata": [stratum(6, LOOSE)]})
    upper, lower = active(35), active(22)
    # Each part of the pressure diagram, and its height above the excavation line.
    parts = [
        (upper * 0.25 * 6, 12),
        (upper * 0.75 * 6 / 2, 11),
        (lower * (0.25 + 0.75) * 9, 4.5),
        (lower * 0.99 * 9 / 2, 3),
    ]
    assert ours["exposed_moment/service"] == approx(8 * sum(force * arm for force, arm in parts))
    assert ours["lagging_pressure/service"] == approx(0.664 * lower * (0.25 + 1.74))
    depth = ours["embedment_for_equilibrium/service"]
    driving = 8 * sum(force * (arm + depth) for force, arm in parts) + 2 * upper * 1.74 * depth**2 / 2
    assert driving == approx(2 * (2.8 / upper - upper) * 0.125 * depth**3 / 6)


def test_apparent_pressure_in_layered_sand_holds_four_thirds_of_the_active_thrust():
    thrust = active(35) * 2.5 * 20 / 2 + active(22) * (2.5 + 0.11 * 30 / 2) * 30
    ours = figures(ANCHORED, LEVEL | {"strata": [stratum(20, LOOSE)]})
    assert ours["apparent_pressure/service"] == approx(4 / 3 * thrust / (50 - 20 / 3))


def test_a_soft_clay_stratum_sets_the_envelope_and_does_not_arch():
    clay = {"unit_weight": "125 pcf", "friction_angle": "30 deg", "undrained_strength": "0.8 ksf"}
    ours = figures(ANCHORED, LEVEL | {"strata": [stratum(20, clay)]})
    assert ours["apparent_pressure/service/undrained"] == approx(6.25 - 4 * 0.8)
    assert ours["lagging_pressure/service/undrained"] == approx(6.25 - 4 * 0.8)
    assert ours["lagging_pressure/service"] == approx(0.664 * ours["apparent_pressure/service"])


def test_the_weakest_retained_soil_sets_the_free_length():
    result = checked(ANCHORED, changes=LEVEL | {"strata": [stratum(20, LOOSE)]})
    along = result.checks["anchor_free_length/anchor-1"].demand - 50 / 5
    x, y = along * math.cos(math.radians(15)), 40 - along * math.sin(math.radians(15))
    assert math.degrees(math.atan2(y, x)) == approx(45 + 22 / 2)


@pytest.mark.parametrize("top", [29.9, 30.5, 32])
def test_weak_ground_at_the_pivot_must_give_the_force_there(top):
    result = checked(CANTILEVER, changes={"strata": [stratum(top, LOOSE)]})
    pivot = 15 + result.quantities["embedment_for_equilibrium/strength"].value
    force, depth, pace = result.quantities["pile_shear_force/strength"].value, pivot, 0.001
    while force > 0:
        friction = 35 if depth < top else 22
        behind = 0.125 * min(depth, top) + 0.11 * max(depth - top, 0)
        force -= 2 * (0.08 * friction * behind / active(friction) - 1.5 * active(friction) * (behind - 1.875)) * pace
        depth += pace
    assert depth - 15 > 1.2 * (pivot - 15)
    assert result.checks["pile_embedment/strength"].demand == approx(depth - 15, abs=0.01)


@pytest.mark.parametrize("layer", [stratum(31, SAND | {"friction_angle": "40 deg"}), stratum(34.5, LOOSE)])
def test_stronger_or_deeper_ground_leaves_the_usual_increase(layer):
    demand = checked(CANTILEVER, changes={"strata": [layer]}).checks["pile_embedment/strength"].demand
    assert demand == approx(1.2 * 15.05, abs=0.01)
