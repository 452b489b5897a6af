"""A surcharge on the overhang must not lighten what lies below it."""

import math
from itertools import compress, product

import pytest
from pytest import approx

from tests.support.walls import checked

TENDON = {"area": "1 in2", "strength": "270 ksi"}
ONE_ROW = {"height": "24 ft", "anchors": [{"depth": "5 ft", "inclination": "15 deg"}]}
TWO_ROWS = {
    "height": "30 ft",
    "anchors": [{"depth": f"{depth} ft", "inclination": "15 deg", "tendon": TENDON} for depth in (8, 19)],
}


def demand(name, wall, kind=None, pressure=0.5):
    strips = [{"kind": kind, "pressure": f"{pressure} ksf", "from": "0 ft", "to": "1.5 ft"}] if kind else []
    result = checked("caltrans-cantilever-pile", changes=wall | {"strip_loads": strips})
    return result.checks[name].demand, result.quantities


@pytest.mark.parametrize(
    ("name", "quantity", "wall"),
    [
        ("pile_embedment/strength", "embedment_for_equilibrium/strength", ONE_ROW),
        ("pile_buckling/strength", "exposed_moment/strength", ONE_ROW),
        ("anchor_tendon/strength/anchor-2", "anchor_load/strength/anchor-2", TWO_ROWS),
    ],
)
def test_a_live_strip_that_helps_is_left_off(name, quantity, wall):
    (bare, without), (loaded, under) = demand(name, wall), demand(name, wall, "live")
    assert under[quantity].value < 0.995 * without[quantity].value
    assert loaded == approx(bare)


def test_a_dead_strip_that_helps_takes_its_least_factor():
    _, halved = demand("pile_embedment/strength", ONE_ROW, "dead", 0.5 * 0.75 / 1.5)
    assert demand("pile_embedment/strength", ONE_ROW, "dead")[0] == approx(
        halved["embedment_for_equilibrium/strength"].value
    )


def test_traffic_that_takes_the_pivot_into_weak_ground_does_not_ease_the_shear():
    weak = {"strata": [{"depth": "31 ft", "soil": {"unit_weight": "135 pcf", "friction_angle": "17 deg"}}]}
    loaded, bare = (checked("caltrans-cantilever-pile", "aashto-5", weak | more) for more in ({}, {"traffic": None}))
    without_traffic = bare.checks["pile_shear/strength"].demand
    full_traffic = loaded.quantities["pile_shear_force/strength"].value
    assert loaded.checks["pile_shear/strength"].demand > 1.02 * max(full_traffic, without_traffic)
    # The shear peaks under the part of the traffic that puts the pivot on the weak stratum, 16 ft down.
    ka, depth = math.tan(math.radians(27.5)) ** 2, 16
    earth, behind = 1.5 * ka * 1.875 * 7.5 * 8, 1.5 * ka * 1.875 * 2
    growth = 2 * 0.125 * (0.75 * 2.8 / ka - 1.5 * ka)
    traffic = (growth * depth**3 / 6 - behind * depth**2 / 2 - earth * (depth + 5)) / (depth + 7.5)
    assert 0 < traffic < 1.75 * ka * 0.25 * 15 * 8
    assert loaded.checks["pile_shear/strength"].demand == approx(
        growth * depth**2 / 2 - behind * depth - earth - traffic
    )


def test_the_lighter_of_two_envelopes_can_need_the_deeper_toe():
    """At Ns = 5.9 the stiff clay's trapezoid is the heavier, and the soft clay's alone presses down to the base."""
    clay = {"unit_weight": "125 pcf", "friction_angle": "0 deg", "undrained_strength": "1.06 ksf"}
    wall = {"backslope": None, "strip_loads": None, "soils.retained": clay}
    both = checked("caltrans-anchored", changes=wall)
    soft = checked("caltrans-anchored", changes=wall | {"geotechnical": {"stiff_clay_coefficient": 0.2}})
    peak = 1.35 * (1 - 4 * 1.06 / 6.25) * 6.25
    assert soft.quantities["apparent_pressure/strength/undrained"].value == approx(peak)
    needed = soft.quantities["embedment_for_equilibrium/strength/undrained"].value
    assert both.quantities["embedment_for_equilibrium/strength/undrained"].value < 0.9 * needed
    assert both.checks["pile_embedment/strength/undrained"].demand == approx(needed)


@pytest.mark.parametrize(
    "name", ["pile_deflection/service/undrained", "pile_buckling/strength/undrained", "lagging_flexure/strength"]
)
@pytest.mark.parametrize("method", ["modified_hinge", "tributary_area"])
def test_a_weaker_clay_keeps_the_stiff_envelope_while_it_applies(name, method):
    """That envelope is 0.4 γH whatever the strength. At 410 psf the soft one is the heavier, and at 700 psf is gone."""

    def on_clay(cohesion):
        soils = {
            "retained": {"unit_weight": "120 pcf", "friction_angle": "0 deg", "cohesion": cohesion},
            "foundation": {"unit_weight": "125 pcf", "friction_angle": "38 deg"},
        }
        wall = {"backslope": None, "strip_loads": None, "height": "20 ft", "embedment": "15 ft", "soils": soils}
        rows = {"anchors": [{"depth": "9 ft", "inclination": "15 deg"}], "methods": {"anchor_loads": method}}
        return checked("caltrans-anchored", "aashto-8", wall | rows).checks[name].demand

    assert on_clay("410 psf") >= on_clay("700 psf") * (1 - 1e-9)


@pytest.mark.parametrize("method", ["modified_hinge", "hinge", "tributary_area"])
def test_the_design_effects_are_the_worst_of_every_arrangement_of_surcharges(method):
    edges = [(0, 1.5, 0), (1, 3, -10), (9, 14, 0), (0.5, 2, -20)]
    strips = [
        {"kind": "live", "pressure": "0.8 ksf", "from": f"{near} ft", "to": f"{far} ft", "above_wall": f"{level} ft"}
        for near, far, level in edges
    ]
    wall = TWO_ROWS | {"traffic": None, "embedment": "12 ft", "methods": {"anchor_loads": method}}
    every = [
        checked("caltrans-cantilever-pile", changes=wall | {"strip_loads": list(compress(strips, present))}).quantities
        for present in product((1, 0), repeat=len(strips))
    ]
    checks = checked("caltrans-cantilever-pile", changes=wall | {"strip_loads": strips}).checks
    demands = {
        "embedment_for_equilibrium/strength": checks["pile_embedment/strength"].demand,
        "anchor_load/strength/anchor-1": checks["anchor_pullout/strength/anchor-1"].demand,
        "anchor_load/strength/anchor-2": checks["anchor_pullout/strength/anchor-2"].demand,
        "pile_shear_force/strength": checks["pile_shear/strength"].demand,
        "exposed_moment/strength": checks["pile_buckling/strength"].demand * 190 / 1728,
    }
    assert demands == approx({name: max(each[name].value for each in every) for name in demands})


def test_the_near_part_of_a_live_strip_may_be_unloaded():
    def under(near):
        strip = {"kind": "live", "pressure": "1 ksf", "from": f"{near} ft", "to": "20 ft"}
        return checked("caltrans-cantilever-pile", changes=TWO_ROWS | {"strip_loads": [strip]})

    whole, far_part = under(0), under(8).quantities["anchor_load/strength/anchor-2"].value
    assert whole.quantities["anchor_load/strength/anchor-2"].value < 0.99 * far_part
    assert whole.checks["anchor_pullout/strength/anchor-2"].demand == approx(far_part, rel=1e-4)
