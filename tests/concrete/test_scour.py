"""Disregarded ground gives no help, and still loads whatever it harms."""

import pytest
from pytest import approx

from tests.concrete.support import FOOTING, ON_HEEL, STEM, TAN_30, THRUST, number, wall_with


def resultant(on_toe, dc, ev, eh=1.5):
    """The vertical load and its eccentricity, with this depth of soil on the toe."""
    loads = [(dc * STEM[0], STEM[1]), (dc * FOOTING[0], FOOTING[1]), (ev * ON_HEEL[0], ON_HEEL[1])]
    loads.append((ev * 0.48 * on_toe, 2))
    vertical = sum(size for size, _ in loads)
    return vertical, 5.75 - (sum(size * arm for size, arm in loads) - eh * THRUST * 15.5 / 3) / vertical


def scoured(depth, changes=None, ruleset="aashto-8"):
    return wall_with({"footing.disregarded_depth": f"{depth} ft"} | (changes or {}), ruleset)


@pytest.mark.parametrize(("depth", "left"), [(1, 2), (3, 0), (4, 0)])
def test_sliding_and_eccentricity_take_only_the_soil_that_remains(depth, left):
    result, (vertical, offset) = scoured(depth), resultant(left, 0.9, 1)
    assert number(result, "nominal_sliding_resistance/strength@Ib") == approx(vertical * TAN_30)
    assert result.checks["eccentricity/strength"].demand == approx(offset)


def test_bearing_keeps_the_weight():
    vertical, offset = resultant(3, 1.25, 1.35)
    assert number(scoured(3), "bearing_stress/strength@Ia") == approx(vertical / (11.5 - 2 * offset))


def test_allowable_stress_design_loses_the_weight_too():
    result = scoured(3, {"footing.passive_resistance": False, "by_others": ["structural"]}, "fhwa-asd")
    moment = sum(size * arm for size, arm in (STEM, FOOTING, ON_HEEL))
    assert number(result, "sliding_safety_factor/asd") == approx(resultant(0, 1, 1)[0] * TAN_30 / THRUST)
    assert number(result, "overturning_safety_factor/asd") == approx(moment / (THRUST * 15.5 / 3))


def test_the_toe_is_not_relieved_by_it():
    vertical, offset = resultant(0, 1.25, 1.35)
    tip, face = (vertical / 11.5 * (1 + 12 * offset * (5.75 - x) / 11.5**2) for x in (0, 4))
    moment = 16 * (face + 2 * tip) / 6 - 1.25 * 0.225 * 8
    assert number(scoured(3), "toe_moment/strength@Ia") == approx(moment)


@pytest.mark.parametrize("face", ["front", "back"])
@pytest.mark.parametrize("water", [{}, {"water_table": {"depth": "8 ft", "front_depth": "11.5 ft"}}])
def test_it_is_the_same_as_a_wall_built_without_that_soil(face, water):
    changes = water | {
        "traffic": {},
        "stem.top_thickness": "12 in",
        "stem.battered_face": face,
        "soils.retained.saturated_unit_weight": "132 pcf",
    }
    lost, absent = scoured(2, changes), scoured(0, changes | {"footing.toe_cover": "1 ft"})
    for name in ("sliding/strength", "eccentricity/strength", "toe_flexure/strength", "heel_flexure/strength"):
        assert lost.checks[name].ratio == approx(absent.checks[name].ratio), name


def test_it_does_not_raise_the_yield_acceleration():
    earthquake = {"seismic": {"peak_ground_acceleration": 0.5}, "footing.passive_resistance": False}
    assert number(scoured(3, earthquake), "yield_acceleration") < number(scoured(0, earthquake), "yield_acceleration")


def test_water_in_front_falls_with_the_ground():
    levels = scoured(2, {"water_table": {"depth": "8 ft"}}).by_id["water_levels"].value
    assert (levels.behind.value, levels.front.value) == approx((7.5, 2.5))


def test_a_key_must_carry_the_ground_while_it_is_still_there():
    key = {"footing.key": {"width": "12 in", "depth": "12 in", "center_from_toe": "6 ft"}, "footing.toe_cover": "9 ft"}
    result = scoured(9, key | {"soils.foundation.friction_angle": "42 deg"})
    assert result.checks["plain_key_shear/strength"].outcome == "pass"
    # kp = 5.045, at a mean depth of 11 ft, against 0.9 x 0.075 x 144.
    recheck = result.checks["ground_in_place"]
    assert (recheck.demand, recheck.capacity) == approx((1.5 * 5.045 * 0.12 * 11, 9.72), rel=1e-3)


def test_no_passive_resistance_is_taken_above_the_frost_depth():
    assert number(scoured(0, {"frost_depth": "3.5 ft"}), "passive_force/strength") == approx(3 * 0.06 * 1**2)


def test_bearing_without_that_soil_is_also_checked_with_traffic_only_behind_the_heel():
    footing = {"footing.toe": "5 ft", "footing.width": "9 ft", "geotechnical.factored_bearing_resistance": "12 ksf"}
    result = scoured(3, footing | {"traffic": {"pressure": "240 psf", "offset": "1 ft"}})
    # Strength I with the minimum vertical factors: the stem, the footing, and the soil on a heel 2.5 ft long.
    loads = [(0.9 * 3.15, 5.75), (0.9 * 2.025, 4.5), (0.12 * 14 * 2.5, 7.75)]
    vertical, overturning = sum(size for size, _ in loads), 1.5 * THRUST * 15.5 / 3 + 1.75 * 0.08 * 15.5**2 / 2
    assert result.checks["bearing/strength"].outcome == "pass"
    assert result.checks["ground_removed"].outcome == "fail"
    arm = (sum(size * arm for size, arm in loads) - overturning) / vertical
    assert result.checks["ground_removed"].demand == approx(vertical / (2 * arm))


@pytest.mark.parametrize(("permanent", "verdict"), [(False, "fail"), (True, "incomplete")])
def test_the_key_must_carry_that_ground_when_the_groundwater_has_receded(permanent, verdict):
    key = {"footing.key": {"width": "12 in", "depth": "12 in", "center_from_toe": "6 ft"}, "footing.toe_cover": "9 ft"}
    water = {"water_table": {"depth": "13 ft", "permanent": permanent}, "soils.foundation.friction_angle": "42 deg"}
    result = scoured(9, key | water | {"footing.width": "13 ft"})
    assert [result.checks[name].outcome for name in ("plain_key_shear/strength", "ground_in_place")] == [
        "pass",
        "pass" if permanent else "fail",
    ]
    if not permanent:
        assert result.checks["ground_in_place"].demand == approx(1.5 * 5.045 * 0.12 * 11, rel=1e-3)
    assert result.verdict == verdict
