"""Loads that one check could count and another drop, each against arithmetic of its own."""

from math import cos, radians, sin, sqrt, tan

import pytest
from pytest import approx

from tests.support.walls import checked

KA = tan(radians(45 - 34 / 2)) ** 2
BARE = {"submitted": None, "extensions": None}


def number(result, identifier):
    return result.by_id[identifier].value.value


def test_uplift_is_no_relief_to_a_clay():
    clay = {"unit_weight": "120 pcf", "friction_angle": "32 deg", "undrained_strength": "1.4 ksf"}
    wet = {"soils.foundation": clay, "geotechnical": {}, "water_table": {"depth": "10 ft"}}
    result = checked(ruleset="aashto-8", changes=wet | {"reinforcement.length": "30 ft"})
    total_weight = 30 * (1.35 * 0.12 * 25.6 + 1.75 * 0.24)
    assert result.checks["bearing/strength/undrained"].combinations[0].demand == approx(
        total_weight / number(result, "effective_width/strength@Ia")
    )


def test_the_fill_slides_in_itself_over_a_strong_clay():
    clay = {"unit_weight": "125 pcf", "friction_angle": "0 deg", "cohesion": "2500 psf"}
    changes = {"height": "12 ft", "reinforcement.length": "10 ft", "soils.foundation": clay, "traffic": None}
    result = checked("fugro-hard", "fhwa-asd", BARE | changes)
    assert number(result, "nominal_sliding_resistance/asd") == approx(0.125 * 12 * 10 * tan(radians(34)))


@pytest.mark.parametrize("ruleset", ["aashto-8", "caltrans-8"])
def test_a_live_strip_pulls_on_a_layer_as_hard_for_pullout_as_for_rupture(ruleset):
    strip = [{"kind": "live", "offset": "0 ft", "width": "1 ft", "vertical": "1.2 kip/ft"}]
    bare, loaded = (checked(ruleset=ruleset, changes=each).checks for each in ({}, {"concentrated_loads": strip}))
    # The top layer is 1.17 ft down and holds 1.51 ft of wall.
    added = KA * (2.5 - 1.3 * 1.17 / 20) * 1.75 * 1.2 / (1 + 1.17 / 2) * 1.51
    for check in ("pullout/strength/layer-1", "rupture/strength/layer-1"):
        assert loaded[check].demand - bare[check].demand == approx(added)


def test_penndot_keeps_to_the_simplified_method():
    asked = {"methods": {"internal_stability": "coherent_gravity"}}
    plain, other = (checked("penndot-4-wire", "penndot-dm4-2012", each) for each in ({}, asked))
    assert number(other, "reinforcement_load/strength/layer-1") == number(plain, "reinforcement_load/strength/layer-1")
    assert any("requires the Simplified Method" in each for each in other.assumptions)


def test_coherent_gravity_feels_a_pavement_behind_the_zone():
    pavement = {"thickness": "24 in", "unit_weight": "150 pcf", "offset": "18 ft"}
    result = checked(changes={"methods": {"internal_stability": "coherent_gravity"}, "pavement": pavement})
    depth = 24.35
    moment = (0.12 * depth**3 / 6 + (0.24 + 0.3) * depth**2 / 2) / 3
    width = 18 - 2 * moment / (18 * (0.12 * depth + 0.24))
    stress = 18 * (1.35 * 0.12 * depth + 1.75 * 0.24) / width
    assert number(result, "reinforcement_load/strength/layer-11") == approx(KA * stress * 2.5)


@pytest.mark.parametrize(
    "load", [{"offset": "18 ft", "vertical": "10 kip/ft"}, {"offset": "19 ft", "horizontal": "1 kip/ft"}]
)
def test_coherent_gravity_feels_a_strip_behind_the_zone(load):
    method = {"methods": {"internal_stability": "coherent_gravity"}}
    strip = {"concentrated_loads": [{"kind": "dead", "width": "3 ft"} | load]}
    bare, loaded = (
        number(checked(changes=method | each), "reinforcement_load/strength/layer-11") for each in ({}, strip)
    )
    assert loaded > 1.03 * bare


def test_a_live_strip_near_the_face_tips_the_wall_past_the_middle_third():
    strip = [{"kind": "live", "offset": "3 ft", "width": "2 ft", "vertical": "5 kip/ft"}]
    changes = {"height": "20 ft", "reinforcement.length": "16 ft", "concentrated_loads": strip}
    check = checked("fugro-hard", "fhwa-asd", BARE | changes).checks["eccentricity/asd"]
    overturning = tan(radians(45 - 21 / 2)) ** 2 * (0.125 * 20**3 / 6 + 0.25 * 20**2 / 2)
    with_it_on = (overturning + 5 * (8 - 4)) / (0.125 * 20 * 16 + 5)
    assert check.demand >= with_it_on > 16 / 6
    assert check.outcome == "fail"


def test_an_abutments_pull_spreads_from_the_width_that_it_has_in_the_earthquake():
    shaken = {"seismic": {"peak_ground_acceleration": 0.25}, "abutment.seismic_load": "2.5 kip/ft"}
    result = checked("fhwa-e5-abutment", "aashto-8", shaken)
    narrowest = min(number(result, f"abutment_effective_width/seismic@{each}") for each in ("thrust", "inertia"))
    assert narrowest < 0.8 * number(result, "abutment_effective_width/service")
    assert result.by_id["abutment_seismic_patch/seismic"].value.width.value == approx(narrowest)


def test_fhwa_shakes_the_fill_behind_an_abutment_at_the_peak_acceleration():
    site = {"peak_ground_acceleration": 0.2, "spectral_acceleration_1s": 0.1, "site_class": "C"}
    result = checked("fhwa-e5-abutment", "fhwa-gec11", {"seismic": site, "abutment.seismic_load": "2 kip/ft"})
    fill, tilt = result.wall.soils.reinforced, radians(11.30993247)
    friction = fill.friction_angle.value
    root = sqrt(sin(friction) * sin(friction - tilt) / cos(tilt))
    gain = cos(friction - tilt) ** 2 / (cos(tilt) * (1 + root)) ** 2 - tan(radians(45) - friction / 2) ** 2
    thrust = result.by_id["abutment_seismic_forces/seismic"].value[0].size.value
    assert thrust == approx(0.5 * gain * fill.unit_weight.value * result.wall.abutment.fill_height.value**2)


def test_pavement_beyond_an_abutments_ties_does_not_anchor_them():
    far = {"pavement": {"thickness": "18 in", "unit_weight": "150 pcf", "offset": "25 ft"}}
    result = checked("penndot-1-abutment", "penndot-dm4-2012", far)
    assert number(result, "abutment_pullout_overburden/strength/layer-1") == approx(0.12 * 1.5)


def test_a_load_on_an_abutments_fill_is_not_passed_with_the_layers_left_to_others():
    load = [{"kind": "dead", "offset": "7 ft", "width": "3 ft", "horizontal": "1.5 kip/ft"}]
    changes = {"by_others": ["internal_stability"], "concentrated_loads": load}
    assert checked("penndot-1-abutment", "penndot-dm4-2012", changes).checks["sliding/strength"].outcome == "error"


def test_a_panel_spans_the_wider_gap_beside_a_layer():
    depths = [round(top + 3 * course, 2) for course in range(9) for top in (1, 1.34)]
    result = checked(changes={"reinforcement.layers": [{"depth": f"{z} ft", "product": "4W20-18"} for z in depths]})
    pressure = KA * 1.2 * (1.35 * 0.12 * 25 + 1.75 * 0.24)
    assert result.checks["facing_flexure/strength"].demand == approx(pressure * 1.33**2 / 2)


def test_steel_and_geosynthetic_layers_together_take_all_the_inertia():
    sheet = {"type": "geotextile", "ultimate_strength": "10 kip/ft", "long_term_fraction": 0.2}
    changes = {"seismic": {"peak_ground_acceleration": 0.5}, "products.sheet": sheet}
    for layer in (1, 2):
        changes |= {
            f"reinforcement.layers[{layer}].{key}": to for key, to in (("product", "sheet"), ("length", "36 ft"))
        }
    result = checked(ruleset="aashto-8", changes=changes)
    assert sum(number(result, f"inertia_share/seismic/layer-{each}") for each in range(1, 12)) == approx(1)


def test_the_water_in_a_saturated_fill_has_inertia():
    wet = {"water_table": {"depth": "15.6 ft"}, "soils.reinforced.saturated_unit_weight": "135 pcf"}
    result = checked(changes=wet | {"seismic": {"horizontal_coefficient": 0.2}})
    assert number(result, "inertia_force/seismic") == approx(0.2 * (12.8 * (0.12 * 25.6 + 0.015 * 10) + 0.075 * 25.6))


def test_colorado_waives_no_pullout_under_a_bridge():
    long = {f"reinforcement.layers[{each}].length": "60 ft" for each in (1, 2)}
    result = checked("penndot-1-abutment", "cdot-b504", long | {"parameters": None})
    assert result.checks["pullout/strength/layer-1"].outcome == "pass"
