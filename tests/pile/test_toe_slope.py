"""Passive wedges under a bench and a slope, against a search over polygons."""

import math

import numpy as np
import pytest
from pytest import approx

from codecheck.mechanics.passive_wedge import FallingGround
from tests.support.walls import checked

CANTILEVER = "caltrans-cantilever-pile"


def least_thrust(depth, bench, slope, fall, friction, rough=0):
    """Tries every exit on a fine ground line, and sums the soil over each slip plane."""
    x = np.linspace(0, 150, 30001)
    ground = -np.clip((x - bench) * math.tan(math.radians(slope)), 0, fall)
    under = np.cumsum((ground[1:] + ground[:-1]) / 2 + depth) * x[1]
    rise, x = ground[1:] + depth, x[1:]
    slip = np.arctan2(rise, x)
    lean = slip + math.radians(friction)
    possible = (slip <= np.minimum.accumulate(slip)) & (lean + math.radians(rough) < math.pi / 2)
    return ((under - x * rise / 2) * np.sin(lean) / np.cos(lean + math.radians(rough)))[possible].min()


@pytest.mark.parametrize("depth", [1, 4, 9, 20])
@pytest.mark.parametrize(
    ("bench", "slope", "fall", "rough"), [(5, 26, math.inf, 0), (0, 20, 6, 10), (4, 30, 8, 0), (12, 18, 3, 11)]
)
def test_thrust_and_its_growth(bench, slope, fall, rough, depth):
    ground = FallingGround(bench, math.radians(slope), fall, math.radians(34), math.radians(rough))
    expected = least_thrust(depth, bench, slope, fall, 34, rough)
    assert ground.thrust(depth) == approx(expected, rel=1e-3)
    z = np.linspace(0, depth, 2001)[1::2]
    coefficients = ground.coefficients(0, 200)
    assert sum(coefficients.below(each) * each for each in z) * depth / 1000 == approx(expected, rel=3e-3)


def embedment(toe_slope, **changes):
    result = checked(CANTILEVER, changes={"toe_slope": toe_slope, **changes})
    assert [each.field for each in result.unused] == []
    return result.quantities["embedment_for_equilibrium/service"].value


def test_a_bench_and_a_short_slope_balance_the_wall():
    depth, active = embedment({"slope": "26 deg", "bench": "4 ft", "height": "8 ft"}), math.tan(math.radians(27.5)) ** 2
    driving = 8 * active * (0.25 * 15 * (7.5 + depth) + 1.875 * 7.5 * (5 + depth))
    driving += 2 * active * (1.875 * depth**2 / 2 + 0.125 * depth**3 / 6)
    # The moment about the pivot is the integral of the thrust down to it.
    thrusts = [least_thrust(depth * (index + 0.5) / 60, 4, 26, 8, 35) for index in range(60)]
    assert 2 * 2.8 * 0.125 * np.mean(thrusts) * depth == approx(driving, rel=3e-3)


def test_a_wide_bench_is_level_ground_and_a_tall_slope_is_infinite():
    assert embedment({"slope": "20 deg", "bench": "300 ft"}) == approx(12.19, abs=0.015)
    assert embedment({"slope": "20 deg", "height": "500 ft"}) == approx(embedment({"slope": "20 deg"}), rel=1e-4)


def test_wall_friction_counts_only_as_far_as_a_plane_wedge_holds():
    changes = {"toe_slope": {"slope": "15 deg"}, "soils.foundation.wall_friction": "24 deg"}
    ours = checked(CANTILEVER, changes=changes).quantities["passive_coefficient"].value
    assert ours == approx(2 * least_thrust(1, 0, 15, math.inf, 35, 35 / 3), rel=1e-3)


def test_cohesion_under_a_slope_gives_no_more_than_its_shortest_plane():
    changes = {"toe_slope": {"slope": "20 deg"}, "soils.foundation.cohesion": "1 ksf"}
    passive = checked(CANTILEVER, changes=changes).by_id["passive_diagram/service"].value
    friction, slope, slip = math.radians(35), math.radians(20), np.radians(np.linspace(-19, 54, 2000))
    length = math.cos(slope) / np.sin(slip + slope)
    assert passive.below(15) == approx(2.8 * (length * math.cos(friction) / np.cos(slip + friction)).min(), rel=1e-4)


@pytest.mark.parametrize("depth", [2, 8, 20])
@pytest.mark.parametrize(("bench", "slope", "fall"), [(5, 26, math.inf), (0, 20, 6), (15, 30, 8)])
def test_cohesion_follows_the_shortest_slip_plane(bench, slope, fall, depth):
    x = np.linspace(0.01, 150, 30000)
    rise, friction = depth - np.clip((x - bench) * math.tan(math.radians(slope)), 0, fall), math.radians(30)
    lean = np.cos(np.arctan2(rise, x) + friction)
    expected = (np.hypot(rise, x) * math.cos(friction) / lean)[lean > 0].min()
    ground = FallingGround(bench, math.radians(slope), fall, friction, 0)
    assert ground.cohesion_coefficients(0, 200).integral(depth) == approx(expected, rel=3e-3)


@pytest.mark.parametrize(
    "foundation",
    [{"cohesion": "300 psf"}, {"wall_friction": "23 deg"}, {"undrained_strength": "2 ksf"}, {"cohesion": "0 psf"}],
)
@pytest.mark.parametrize("slope", [{"slope": "2H:1V"}, {"slope": "1H:1V", "height": "10 ft"}])
def test_a_distant_slope_changes_no_check(slope, foundation):
    soil = {f"soils.foundation.{field}": value for field, value in foundation.items()}
    level, sloping = (
        checked(CANTILEVER, changes=soil | more) for more in ({}, {"toe_slope": slope | {"bench": "100 ft"}})
    )
    assert sloping.verdict == level.verdict == "pass"
    assert {name: each.ratio for name, each in sloping.checks.items()} == {
        name: each.ratio for name, each in level.checks.items()
    }


def test_a_slope_beyond_the_wedge_that_is_mobilized_leaves_the_cohesion():
    changes = {"soils.foundation.cohesion": "500 psf"}
    level = checked(CANTILEVER, changes=changes).quantities["embedment_for_equilibrium/service"].value
    assert level * math.tan(math.radians(62.5)) < 45 / 2
    assert embedment({"slope": "2H:1V", "bench": "45 ft", "height": "3 ft"}, **changes) == approx(level, rel=1e-3)


@pytest.mark.parametrize("method", ["modified_hinge", "hinge", "tributary_area"])
def test_a_toe_that_cannot_hold_fails_only_what_depends_on_it(method):
    changes = {"methods.anchor_loads": method}
    sound, failed = (
        checked("caltrans-anchored", changes=changes | more) for more in ({}, {"toe_slope": {"slope": "50 deg"}})
    )
    independent = ["lagging_flexure/strength", "flange_width", "anchor_tendon/strength/anchor-3"]
    if method != "modified_hinge":
        independent += ["anchor_tendon/strength/anchor-4", "pile_buckling/strength", "pile_bearing/strength"]
    assert failed.checks["pile_embedment/strength"].outcome == failed.checks["toe_slope_angle"].outcome == "fail"
    assert [failed.checks[name].demand for name in independent] == approx(
        [sound.checks[name].demand for name in independent]
    )
