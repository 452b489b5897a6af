"""Water, slabs, abutments and sparse layers, each against a separate calculation."""

from math import degrees, radians, tan

import pytest
from pytest import approx

from tests.support.walls import checked, wall

KA = tan(radians(45 - 34 / 2)) ** 2
LEVEL_GEOGRID = {"backslope": None, "traffic": None}


def value(result, identifier):
    return result.quantities[identifier].value


def dead(offset, width, pressure):
    return {"kind": "dead", "offset": f"{offset} ft", "width": f"{width} ft", "vertical": f"{pressure * width} kip/ft"}


@pytest.mark.parametrize(
    ("ruleset", "state", "factor"),
    [("aashto-8", "strength", 1.35), ("fhwa-gec11", "strength", 1.35), ("fhwa-asd", "asd", 1)],
)
def test_a_submerged_layer_takes_effective_stress_and_the_unbalanced_head(ruleset, state, factor):
    water = {
        "water_table": {"depth": "6 ft", "front_depth": "9 ft"},
        "soils.reinforced.saturated_unit_weight": "135 pcf",
    }
    result = checked("fhwa-e1-geogrid", ruleset, LEVEL_GEOGRID | water)
    effective = factor * (0.125 * 6 + 0.135 * 8.67) - 0.0624 * 8.67
    assert result.checks[f"rupture/{state}/layer-8"].demand == approx((KA * effective + 0.0624 * 3) * 2)


def test_the_layers_together_take_the_whole_unbalanced_water_force():
    def total(front):
        water = {"water_table": {"depth": "6 ft", "front_depth": front}}
        result = checked("fhwa-e1-geogrid", "aashto-8", LEVEL_GEOGRID | water)
        return sum(value(result, f"reinforcement_load/strength/layer-{number}") for number in range(1, 12))

    assert total("9 ft") - total("6 ft") == approx(0.0624 * (14**2 - 11**2) / 2)


def test_coherent_gravity_under_water():
    changes = {"methods": {"internal_stability": "coherent_gravity"}, "traffic": None}
    result = checked(changes=changes | {"water_table": {"depth": "14.35 ft", "front_depth": "20.35 ft"}})
    moment = (0.12 * 24.35**3 - 0.0624 * 10**3) / 18 + 0.0624 * (10**3 - 4**3) / 6
    width = 18 - 2 * moment / (18 * (0.12 * 24.35 - 0.624))
    stress = 18 * (1.35 * 0.12 * 24.35 - 0.624) / width
    assert value(result, "reinforcement_load/strength/layer-11") == approx((KA * stress + 0.0624 * 6) * 2.5)


def test_scour_lowers_the_water_in_front():
    wet = {"water_table": {"depth": "15.6 ft"}, "embedment": "5 ft"}
    whole, scoured = (checked(changes=wet | each).checks["sliding/strength"] for each in ({}, {"scour_depth": "3 ft"}))
    assert scoured.demand - whole.demand == approx(0.0624 * (5**2 - 2**2) / 2)


def test_the_water_in_a_saturated_active_zone_has_inertia():
    shaken = {"seismic": {"horizontal_coefficient": 0.2}, "water_table": {"depth": "15.6 ft"}}
    saturated = {"soils.reinforced.saturated_unit_weight": "135 pcf"}
    moist, wet = (value(checked(changes=shaken | each), "active_zone_weight/seismic") for each in ({}, saturated))
    assert wet - moist == approx(0.015 * 10 * 6 / 2)


@pytest.mark.parametrize(
    ("loads", "back"),
    [
        ([dead(1, 11, 1)], 12),
        ([dead(9, 3, 1), dead(1, 8, 1)], 12),
        ([{"kind": "dead", "offset": "2 ft", "width": "10 ft", "length": "10 ft", "vertical_force": "90 kip"}], 12),
        ([dead(1, 11, 0.2)], 7.68),
        ([dead(9, 3, 1)], 7.68),
        ([dead(1, 3, 1)], 7.68),
        ([dead(1, 11, 1) | {"kind": "live"}], 7.68),
    ],
)
def test_only_a_heavy_dead_load_across_the_boundary_moves_it(loads, back):
    assert value(checked(changes={"concentrated_loads": loads}), "active_length/layer-1") == approx(back)


@pytest.mark.parametrize(("slope", "ground"), [(None, 20), ({"slope": "10H:1V"}, 21.4)])
def test_a_slab_moves_the_plane_of_geosynthetics_through_its_back_edge(slope, ground):
    result = checked("fhwa-e1-geogrid", "aashto-8", {"backslope": slope, "concentrated_loads": [dead(2, 12, 1)]})
    assert value(result, "active_length/layer-1") == approx(19.33 * 14 / ground)


def test_a_lowest_layer_far_above_the_base_takes_the_mean_stress_below_it():
    result = checked("fhwa-e1-geogrid", "aashto-8", LEVEL_GEOGRID | {"height": "25 ft", "embedment": "6 ft"})
    assert value(result, "reinforcement_load/strength/layer-11") == approx(1.35 * KA * 0.125 * (25**2 - 19**2) / 2)


def test_a_slope_that_cannot_stand_fails_only_the_checks_that_need_its_thrust():
    checks = checked("fhwa-e1-geogrid", "aashto-8", {"backslope": {"slope": "1.5H:1V"}}).checks
    assert (checks["sliding/strength"].outcome, checks["sliding/strength"].ratio) == ("fail", None)
    assert checks["rupture/strength/layer-1"].demand == approx(1.35 * KA * 0.125 * (0.67 + 6) * 1.67)
    assert checks["pullout/strength/layer-1"].outcome == "pass"


def test_the_bridges_live_load_tips_the_abutments_footing():
    # Example E5 prints 20.28 kip/ft at e = 1.72 ft on a footing 10.75 ft wide. The live load is 3 ft from its toe.
    resultant = (20.28 * (5.375 - 1.72) + 1.75 * 5.7 * 3) / (20.28 + 1.75 * 5.7)
    checks = checked("fhwa-e5-abutment", "aashto-5").checks
    assert checks["abutment_eccentricity/strength"].demand == approx(5.375 - resultant, abs=0.01)
    lightest = checks["abutment_bearing/strength"].combinations[1]
    assert lightest.demand == approx((20.28 + 1.75 * 5.7) / (2 * resultant), abs=0.01)


def test_the_bridges_live_load_tips_the_wall():
    # FHWA's method leaves the live loads out, and so gives the permanent loads that they are added to.
    without, counted = (checked("fhwa-e5-abutment", each) for each in ("fhwa-gec11", "aashto-5"))
    permanent = without.by_id["base_loads/strength@Ib"].value
    vertical, moment = permanent.vertical.value, permanent.resisting_moment.value - permanent.overturning_moment.value
    live, arm = 1.75 * (5.7 + 0.125 * 2.965 * 6.25), 0.5 + 7.87 / 2
    expected = 13 - (moment + live * arm) / (vertical + live)
    assert counted.checks["eccentricity/strength"].demand == approx(expected, abs=0.01)


@pytest.mark.parametrize(
    ("written", "angle"), [("1H:64V", 0.8952), ("64V:1H", 0.8952), ("1h to 8v", 7.125), ("0H:1V", 0), ("3 deg", 3)]
)
def test_a_batter_is_measured_from_the_vertical(written, angle):
    batter = wall("fhwa-e1-geogrid", {"facing.batter": written}).facing.batter
    assert degrees(batter.value) == approx(angle, abs=1e-3)


def test_a_flat_face_is_not_taken_for_a_vertical_one():
    assert checked("fhwa-e1-geogrid", "aashto-8", {"facing.batter": "8H:1V"}).checks["batter"].outcome == "error"


def test_traffic_behind_the_reinforced_zone_does_not_weigh_on_a_spread_abutment():
    def loads(offset):
        result = checked("fhwa-e5-abutment", "aashto-8", {"traffic": {"pressure": "370 psf", "offset": offset}})
        return result.by_id["bearing_loads/service"].value

    on_top, behind = loads("0 ft"), loads("26 ft")
    # It covers the wall behind the abutment, and 6.25 ft of the footing.
    assert on_top.vertical.value - behind.vertical.value == approx(0.37 * (26 - 11.25 + 6.25))
    assert behind.horizontal.value == approx(on_top.horizontal.value)


def test_fhwa_measures_depth_from_the_roadway_behind_an_abutment_on_piles():
    result = checked("penndot-1-abutment", "fhwa-gec11", {"parameters": None, "seismic": None})
    assert value(result, "pullout_factor/layer-1") == approx((20 - 10 * 8.75 / 20) * 0.3742 / 12, rel=1e-3)
