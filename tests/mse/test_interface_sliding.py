"""Sliding on each continuous layer, against the statics of the wall above that layer."""

from math import atan, cos, radians, sin, tan

import pytest
from pytest import approx

from tests.mse.reference import rankine, wedge_search
from tests.support.walls import checked, data

# Example E1, made level: 20 ft high and 18 ft wide, of 125 pcf, with ka = 1/3 and 250 psf of traffic.
LEVEL = {"backslope": None, "traffic.offset": "0 ft"}
SLICK = {"products.slick": data("fhwa-e1-geogrid")["products"]["grade-2"] | {"interface_friction_angle": "10 deg"}}


def with_slick_layer(number, ruleset="aashto-8", changes=None):
    slick = SLICK | {f"reinforcement.layers[{number}].product": "slick"}
    return checked("fhwa-e1-geogrid", ruleset, LEVEL | slick | (changes or {})).checks


@pytest.mark.parametrize(("number", "depth"), [(6, 10.67), (9, 16.67), (11, 19.33)])
def test_a_slick_layer_at_any_height_fails(number, depth):
    check = with_slick_layer(number)["interface_sliding/strength"]
    assert check.demand == approx(1.5 * 0.125 * depth**2 / 6 + 1.75 * 0.25 * depth / 3)
    assert check.capacity == approx(0.125 * depth * 18 * tan(radians(10)))
    assert (check.outcome, check.message) == ("fail", f"Layer {number} governs.")


def test_allowable_stress_checks_every_layer():
    check = with_slick_layer(9, "fhwa-asd")["interface_sliding/asd"]
    safety = 0.125 * 16.67 * 18 * tan(radians(10)) / (0.125 * 16.67**2 / 6 + 0.25 * 16.67 / 3)
    assert (check.outcome, check.ratio) == ("fail", approx(safety / 1.5))


def test_a_backslope_weighs_and_pushes_on_the_wall_above_the_layer():
    slope = atan(1 / 3)
    check = with_slick_layer(6, changes={"backslope": {"slope": "3H:1V"}, "traffic": None})[
        "interface_sliding/strength"
    ]
    thrust = 1.5 * rankine(radians(30), slope) * 0.125 * (10.67 + 6) ** 2 / 2
    assert check.demand == approx(thrust * cos(slope))
    assert check.capacity == approx((0.125 * 18 * (10.67 + 3) + thrust * sin(slope)) * tan(radians(10)))


def test_water_lifts_and_pushes_only_from_its_level_down_to_the_layer():
    water = {"water_table": {"depth": "8 ft", "front_depth": "14 ft"}, "traffic": None}
    check = with_slick_layer(9, changes=water)["interface_sliding/strength"]
    soil = 1.5 * (0.125 * 16.67**2 - 0.0624 * 8.67**2) / 6
    assert check.demand == approx(soil + 0.0624 * (8.67**2 - 2.67**2) / 2)
    assert check.capacity == approx((0.125 * 16.67 - 0.0624 * 8.67) * 18 * tan(radians(10)))


def test_an_earthquake_shakes_only_the_wall_above_the_layer():
    shaken = {"seismic": {"horizontal_coefficient": 0.3}, "traffic": None}
    check = with_slick_layer(6, changes=shaken)["interface_sliding/seismic"]
    thrust = wedge_search(radians(30), 0.3, 0, 0) * 0.125 * 10.67**2 / 2
    inertia = 0.3 * 10.67 * (0.125 * 10 + 0.12)
    static = 0.125 * 10.67**2 / 6
    assert check.demand == approx(max(thrust + inertia / 2, max(thrust / 2, static) + inertia))


def test_a_horizontal_load_on_top_reaches_a_layer_by_its_triangle():
    load = {"concentrated_loads": [{"kind": "dead", "offset": "0 ft", "width": "8 ft", "horizontal": "2 kip/ft"}]}
    bare, loaded = (with_slick_layer(6, changes=each)["interface_sliding/strength"].demand for each in ({}, load))
    assert loaded - bare == approx(1.5 * 2 * (1 - (1 - 10.67 / (8 * tan(radians(60)))) ** 2))


def test_example_e1_is_asked_for_an_interface_test_and_passes_with_one():
    # At 19.33 ft, with I = 12.68 degrees and h = 28.33 ft: 0.45 x 60.56 against 30.66 kip/ft.
    result = checked("fhwa-e1-geogrid", "fhwa-gec11")
    check = result.checks["interface_sliding/strength"]
    assert (result.verdict, check.missing) == ("incomplete", ("products.grade-2.interface_friction_angle",))
    assert "layer 11 has a CDR of 0.88" in check.message
    assert checked("fhwa-e1-geogrid", "fhwa-gec11", {check.missing[0]: "28 deg"}).verdict == "pass"


def test_a_tested_angle_counts_only_up_to_that_of_the_fill():
    rough = {f"products.{name}.interface_friction_angle": "39 deg" for name in ("grade-1", "grade-2")}
    check = checked("fhwa-e1-geogrid", "aashto-8", LEVEL | rough).checks["interface_sliding/strength"]
    assert check.capacity == approx(0.125 * 19.33 * 18 * tan(radians(34)))


def test_a_wall_that_no_test_could_save_fails():
    checks = checked("fhwa-e1-geogrid", "aashto-8", LEVEL | {"reinforcement.length": "8 ft"}).checks
    check = checks["interface_sliding/strength"]
    assert (check.outcome, check.capacity) == ("fail", approx(0.125 * 19.33 * 8 * tan(radians(34))))


def test_strips_of_geogrid_are_not_a_plane_of_sliding():
    strips = {f"products.{name}.coverage_ratio": 0.6 for name in ("grade-1", "grade-2")}
    assert (
        checked("fhwa-e1-geogrid", "aashto-8", strips).checks["interface_sliding/strength"].outcome == "not_applicable"
    )
