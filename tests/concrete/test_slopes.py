"""Slopes beside the wall, and failures that must not spread to checks that do not depend on them."""

import math

import numpy as np
import pytest
from pytest import approx

from tests.concrete.support import credit, having, number, wall_with

BANK = {"backslope": {"slope": "1H:1V", "height": "4 ft"}, "footing.width": "13 ft"}
LEVEL_PASSIVE = 3 * 0.06 * (4.5**2 - 3**2)


@pytest.mark.parametrize("method", ["trial_wedge", "rankine", "coulomb"])
def test_a_bank_without_cohesion_fails_only_its_own_check(method):
    result = wall_with(BANK | {"methods": {"earth_pressure": method}, "by_others": ["structural"]})
    assert having(result, "fail") == ["steep_backslope"]
    assert number(result, "active_thrust") == approx(0.12 * 19.5**2 / 6)


def test_a_cohesive_bank_is_screened_by_a_plane_wedge_and_held_by_its_credit():
    result = wall_with(BANK | {"soils.retained.cohesion": "50 psf", "by_others": ["structural"]})
    check = result.checks["steep_backslope"]
    height, planes = check.capacity, np.radians(np.linspace(25, 44.9, 4000))
    weight = 0.06 * height**2 * (1 / np.tan(planes) - 1)
    resisting = 0.05 * height / np.sin(planes) + weight * np.cos(planes) * math.tan(math.radians(30))
    assert (resisting / (weight * np.sin(planes))).min() == approx(1.3, rel=1e-4)
    assert (check.outcome, result.verdict) == ("pass", "incomplete")
    assert [each.after.id for each in credit(result, "backfill_cohesion").decisive] == ["steep_backslope"]


def test_a_steep_cohesive_slope_needs_its_height():
    changes = {"backslope": {"slope": "1H:1V"}, "soils.retained.cohesion": "200 psf"}
    result = wall_with(changes | {"methods": {"earth_pressure": "rankine"}})
    assert (
        result.checks["sliding/strength"].missing == result.checks["steep_backslope"].missing == ("backslope.height",)
    )


def test_an_endless_steep_slope_leaves_the_detailing_and_the_surcharge_alone():
    result = wall_with({"backslope": {"slope": "1H:1V"}})
    assert result.checks["sliding/strength"].outcome == "fail"
    assert result.checks["traffic_surcharge"].outcome == "not_applicable"
    assert {result.checks[name].outcome for name in ("stem_temperature_steel", "bar_cover/stem")} == {"pass"}


@pytest.mark.parametrize("slope", [{"slope": "2H:1V"}, {"slope": "1H:1V", "height": "10 ft"}])
def test_a_distant_toe_slope_leaves_the_passive_resistance_whole(slope):
    result = wall_with({"toe_slope": slope | {"bench": "100 ft"}, "soils.foundation.cohesion": "100 psf"})
    assert number(result, "passive_force/strength") == approx(LEVEL_PASSIVE + 2 * 0.1 * math.sqrt(3) * 1.5)


def test_a_bench_within_the_wedge_gives_part_of_it():
    def thrust(depth):
        """A 2 ft bench in front of the toe, and then 2H:1V."""
        exits = np.linspace(2, 200, 200000)
        drop = np.maximum(exits - 2, 0) / 2
        weight = 0.12 * (exits * (depth + drop) / 2 - drop**2)
        angles = np.arctan2(depth - drop, exits) + math.radians(30)
        return (weight * np.tan(angles))[angles < math.pi / 2].min()

    result = wall_with({"toe_slope": {"slope": "2H:1V", "bench": "6 ft"}})
    assert number(result, "passive_force/strength") == approx(thrust(4.5) - thrust(3), rel=1e-4)


def test_a_toe_slope_that_cannot_stand_does_not_fail_the_members():
    changes = {"toe_slope": {"slope": "1H:1V"}, "geotechnical.nominal_bearing_resistance": "10 ksf"}
    assert having(wall_with(changes), "fail") == ["footing_on_slope"]


def test_a_wall_that_slides_does_not_fail_an_unreduced_seismic_coefficient():
    changes = {"footing.base_friction_angle": "5 deg", "seismic": {"peak_ground_acceleration": 0.5}}
    result = wall_with(changes)
    assert result.checks["sliding/strength"].outcome == "fail"
    assert result.checks["coefficient_reduction/seismic"].outcome == "pass"


def test_the_toe_does_not_wait_for_a_horizontal_passive_force():
    changes = {"toe_slope": {"slope": "3H:1V"}, "footing.toe_cover": "4 ft"}
    result = wall_with(changes | {"seismic": {"peak_ground_acceleration": 0.1, "analysis_required": True}})
    assert result.checks["sliding/seismic"].outcome == "missing_input"
    assert result.checks["toe_flexure/seismic"].outcome == "pass"


def test_a_wall_that_overturns_has_no_cutoff_to_fail():
    result = wall_with({"footing.width": "6 ft", "footing.toe": "1 ft", "traffic": {"pressure": "1 ksf"}}, "caltrans-8")
    assert result.checks["toe_flexure/strength"].outcome == "fail"
    assert [name for name in having(result, "fail") if "cutoff" in name or "continuing" in name] == []


def test_distant_traffic_on_a_cohesive_backfill_does_not_stop_the_search_for_the_yield_acceleration():
    changes = {"soils.retained.cohesion": "200 psf", "traffic": {"pressure": "250 psf", "offset": "30 ft"}}
    result = wall_with(changes | {"seismic": {"peak_ground_acceleration": 0.2, "analysis_required": True}})
    assert result.checks["coefficient_reduction/seismic"].outcome == "pass"
