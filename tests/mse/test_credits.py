"""Each credit of an MSE wall: where it holds the verdict, where it changes nothing, and where it is not taken."""

import math

import pytest
from pytest import approx

from tests.support.walls import checked, data

TESTED = {f"products.{name}.interface_friction_angle": "32 deg" for name in ("grade-1", "grade-2")}
# The Caltrans wall with stronger mats, and Example E1 with level ground, both with a margin in every check.
STEEL = {f"products.{name}.longitudinal.count": 6 for name in data()["products"]} | {
    "geotechnical": {"permissible_stress": "9 ksf"}
}
GEOGRID = TESTED | {"backslope": None}
LONG = {"reinforcement.length": "28 ft"}
FLOOD = {"water_table": {"depth": "13 ft", "front_depth": "13 ft"}, "scour_depth": "6 in"}
BANK = {"backslope": {"slope": "1H:1V", "height": "2 ft"}, "traffic": None}
QUAKE = {"peak_ground_acceleration": 0.5}
BRIDGE = {
    "embedment": "3 ft",
    "reinforcement.length": "30 ft",
    "by_others": ["internal_stability"],
    "geotechnical": {"permissible_stress": "9 ksf"},
}


def steel(changes, ruleset="aashto-8"):
    return checked("caltrans-mse", ruleset, STEEL | changes)


def geogrid(changes, ruleset="aashto-8"):
    return checked("fhwa-e1-geogrid", ruleset, GEOGRID | changes)


def status(result, name):
    return next((each.status for each in result.credits if each.name == name), None)


def after(result, name, identifier):
    (credit,) = (each for each in result.credits if each.name == name)
    return next(effect.after for effect in credit.effects if effect.after.id == identifier)


def holds(result, name):
    return (result.verdict, status(result, name)) == ("incomplete", "needed")


def is_idle(result, name):
    return (result.verdict, status(result, name)) == ("pass", "not_needed")


def test_level_water_with_scour():
    result = steel(FLOOD | {"soils.foundation.friction_angle": "28 deg", "soils.foundation.cohesion": "300 psf"})
    assert holds(result, "level_water")
    gain = after(result, "level_water", "sliding/strength").demand - result.checks["sliding/strength"].demand
    assert gain == approx(0.0624 * (12.6**2 - 9.6**2) / 2)
    assert is_idle(steel(FLOOD | LONG), "level_water")


def test_scour_with_no_water_level_is_tried_with_the_head_at_the_base():
    result = steel(LONG | {"scour_depth": "6 in"})
    gain = after(result, "level_water", "sliding/strength").demand - result.checks["sliding/strength"].demand
    assert gain == approx(0.0624 * 3**2 / 2 * (1 - 1.5 / 3))
    assert is_idle(result, "level_water")


@pytest.mark.parametrize(
    "changes",
    [{"water_table": FLOOD["water_table"]}, FLOOD | {"water_table": {"depth": "13 ft", "front_depth": "16 ft"}}],
)
def test_water_without_scour_or_with_the_full_head_is_no_credit(changes):
    assert status(steel(changes | LONG), "level_water") is None


def test_backfill_cohesion():
    cohesive = {"soils.retained.cohesion": "200 psf"}
    assert holds(steel(LONG | BANK | cohesive), "backfill_cohesion")
    assert is_idle(steel(cohesive), "backfill_cohesion")


def test_pullout_factors_above_the_defaults():
    sparse = {"products.4W15-6.transverse.spacing": "24 in", "products.4W15-6.width": "1.5 ft"}
    assert holds(steel(sparse | {"products.4W15-6.pullout_factor": 1.5}), "given_pullout_factors")
    assert is_idle(geogrid({"products.grade-1.scale_factor": 1.0}), "given_pullout_factors")
    assert status(geogrid({}), "given_pullout_factors") is None


def test_transverse_wires_closer_than_the_default_equation_allows():
    close = {"products.4W15-6.transverse.spacing": "2 in"}
    assert holds(steel(close | {"products.4W15-6.width": "0.4 ft"}), "close_transverse_wires")
    assert is_idle(steel(close), "close_transverse_wires")


def test_longitudinal_wires_too_far_apart_for_fhwa():
    def wide(size):
        mat = {"longitudinal": {"size": "W25", "count": 3}, "transverse": {"size": size, "spacing": "6 in"}}
        return steel(LONG | {f"products.4W15-6.{key}": to for key, to in mat.items()}, "fhwa-gec11")

    assert holds(wide("W1.2"), "wide_longitudinal_spacing")
    assert is_idle(wide("W15"), "wide_longitudinal_spacing")


def test_a_short_design_life():
    light = {"products.4W20-24.longitudinal.size": "W9"}
    assert holds(steel(light | {"design_life": "20 yr"}), "short_design_life")
    assert is_idle(steel({"design_life": "20 yr"}), "short_design_life")
    assert status(steel(light | {"design_life": "3 yr"}), "short_design_life") is None


def test_a_reduced_seismic_coefficient():
    halved = {"seismic": QUAKE | {"horizontal_coefficient": 0.25}}
    assert holds(steel(halved), "reduced_seismic_coefficient")
    mild = {"seismic": {"peak_ground_acceleration": 0.1, "horizontal_coefficient": 0.05}}
    assert is_idle(steel(mild), "reduced_seismic_coefficient")


def test_an_unstated_site_class_on_rock():
    def on_rock(acceleration):
        ground = {"geotechnical.rock": {}, "geotechnical.nominal_bearing_resistance": "60 ksf"}
        return steel(ground | {"seismic": {"peak_ground_acceleration": acceleration, "analysis_required": True}})

    assert holds(on_rock(0.32), "site_class_not_given")
    assert is_idle(on_rock(0.1), "site_class_not_given")


def test_the_inertia_of_a_facing_that_is_not_described():
    def shaken(coefficient):
        external = {"facing": None, "by_others": ["internal_stability", "structural"]}
        ground = {"geotechnical.rock": {}, "geotechnical.nominal_bearing_resistance": "90 ksf"}
        return steel(external | ground | {"seismic": {"horizontal_coefficient": coefficient}})

    assert holds(shaken(0.336), "facing_weight_not_given")
    result = shaken(0.1)
    assert is_idle(result, "facing_weight_not_given")
    gain = after(result, "facing_weight_not_given", "sliding/seismic").demand - result.checks["sliding/seismic"].demand
    # The whole thrust with half of the inertia governs.
    assert gain == approx(0.5 * 0.1 * 0.12 * 25.6)


def test_the_inertia_of_a_heavy_facing():
    def shaken(coefficient, thickness="48 in"):
        return geogrid({"facing.thickness": thickness, "seismic": {"horizontal_coefficient": coefficient}})

    assert holds(shaken(0.25), "heavy_facing_inertia")
    result = shaken(0.05)
    assert is_idle(result, "heavy_facing_inertia")
    identifier = "pullout/seismic/layer-1"
    gain = after(result, "heavy_facing_inertia", identifier).demand - result.checks[identifier].demand
    assert gain == approx(0.05 * 0.12 * 4 * 20 / 11)
    assert status(shaken(0.25, "12 in"), "heavy_facing_inertia") is None


def test_hydrodynamic_pressure():
    def shaken(coefficient):
        water = {"water_table": {"depth": "3 ft", "front_depth": "3 ft"}, "reinforcement.length": "34 ft"}
        return steel(water | {"seismic": {"horizontal_coefficient": coefficient}})

    assert holds(shaken(0.3), "hydrodynamic_pressure_omitted")
    result = shaken(0.05)
    assert is_idle(result, "hydrodynamic_pressure_omitted")
    with_it = after(result, "hydrodynamic_pressure_omitted", "sliding/seismic")
    assert with_it.demand - result.checks["sliding/seismic"].demand == approx(7 / 12 * 0.05 * 0.0624 * 20**2)


def test_a_heavy_load_that_covers_the_reinforcement():
    loads = {"concentrated_loads": [{"kind": "dead", "offset": "0 ft", "width": "30 ft", "vertical": "15 kip/ft"}]}
    connections = {f"reinforcement.layers[{number}].connection_strength": "3 kip/ft" for number in range(1, 12)}
    result = geogrid(loads | connections | {"traffic": None, "products.grade-1.ultimate_strength": "6 kip/ft"})
    assert holds(result, "slab_as_uniform_surcharge")
    assert result.quantities["active_length/layer-1"].value == approx(19.33 * 0.5317, rel=1e-4)
    assert is_idle(steel(loads | LONG), "slab_as_uniform_surcharge")


def test_fhwa_leaves_the_bridges_live_load_out_of_the_eccentricity():
    assert is_idle(checked("fhwa-e5-abutment", "fhwa-gec11", BRIDGE), "bridge_live_load_omitted")
    forward = {"abutment.offset": "2 ft", "abutment.toe": "0 ft", "abutment.bearing_offset": "1.5 ft"}
    light = {
        "abutment.dead_load": "2.5 kip/ft",
        "abutment.live_load": "6 kip/ft",
        "abutment.horizontal_load": "1 kip/ft",
    }
    assert holds(checked("fhwa-e5-abutment", "fhwa-gec11", BRIDGE | forward | light), "bridge_live_load_omitted")


def test_a_toe_lost_to_excavation_brings_no_differential_head():
    marginal = {"scour_depth": "6 in", "soils.foundation.friction_angle": "29 deg"}
    assert holds(steel(marginal), "level_water")
    dug = steel(marginal | {"scour_cause": "excavation"})
    assert (dug.verdict, status(dug, "level_water")) == ("pass", None)


def test_transverse_wires_heavier_than_the_longitudinal_ones():
    name, top = "heavy_transverse_wires", "pullout/strength/layer-3"
    product = "4W15-6"
    wires = {f"products.{product}.transverse": {"size": "W45", "spacing": "24 in"}}
    wires |= {f"products.{product}.width": "1.25 ft"}
    result = steel(wires)
    assert holds(result, name)
    assert after(result, name, top).capacity == approx(result.checks[top].capacity * math.sqrt(15 / 45))
    assert is_idle(steel({f"products.{product}.transverse.size": "W20"}), name)


def test_the_default_pullout_factor_in_a_weak_fill():
    name, check = "default_pullout_in_weak_fill", "pullout/strength/layer-3"
    weak = {"soils.reinforced.friction_angle": "29 deg", "reinforcement.length": "22 ft"}
    weak |= {f"products.{each}.longitudinal.count": 8 for each in data()["products"]}
    assert is_idle(steel(weak), name)
    result = steel(weak | {"products.4W15-6.transverse.spacing": "24 in", "products.4W15-6.width": "2 ft"})
    assert holds(result, name)
    assert after(result, name, check).capacity == approx(result.checks[check].capacity * 10 / (20 - 10 * 4.35 / 20))


def test_a_tested_interface_friction_below_the_default_pullout_factor():
    name, top = "pullout_factor_above_interface_friction", "pullout/strength/layer-1"
    smooth = {f"products.{each}.interface_friction_angle": "16 deg" for each in ("grade-1", "grade-2")}
    light = smooth | {"soils.retained.friction_angle": "38 deg", "traffic": None}
    assert is_idle(geogrid(light), name)
    sparse = {"products.grade-1.coverage_ratio": 0.4, "reinforcement.length": "14 ft"}
    result = geogrid(light | sparse)
    assert status(result, name) == "needed"
    lost = math.tan(math.radians(16)) / 0.45
    assert after(result, name, top).capacity == approx(result.checks[top].capacity * lost)


def test_a_panel_whose_longer_span_is_along_the_wall():
    name, flexure = "panel_spans_vertically", "facing_flexure/strength"
    wide = {f"products.{each}.longitudinal.count": 12 for each in data()["products"]} | LONG | {"facing.width": "10 ft"}
    result = steel(wide | {"reinforcement.horizontal_spacing": "8 ft"})
    assert holds(result, name)
    # The lowest layer governs: kr = 1.2 ka, and the clear span is 8 − 2.5 ft.
    depth = float(data()["reinforcement"]["layers"][-1]["depth"].split()[0])
    pressure = 1.2 * math.tan(math.radians(28)) ** 2 * 1.35 * 0.12 * (depth + 2)
    assert after(result, name, flexure).demand == approx(pressure * (5.5 / 2) ** 2 / 2)
    assert is_idle(steel(wide | {"reinforcement.horizontal_spacing": "5.5 ft"}), name)


def test_panels_that_the_reinforcement_misses_hold_the_verdict():
    wide = {f"products.{each}.longitudinal.count": 12 for each in data()["products"]} | LONG
    result = steel(wide | {"reinforcement.horizontal_spacing": "7.5 ft"})
    assert (result.verdict, result.checks["facing_flexure/strength"].outcome) == ("incomplete", "error")


def test_conventional_walls_take_no_credit():
    assert [list(each.credits) for each in (checked(), geogrid({}))] == [[], []]
