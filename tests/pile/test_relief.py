"""A surcharge on the overhang must not lighten what lies below it."""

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
    weak = {"strata": [{"depth": "30.5 ft", "soil": {"unit_weight": "135 pcf", "friction_angle": "17 deg"}}]}
    loaded, bare = (checked("caltrans-cantilever-pile", "aashto-5", weak | more) for more in ({}, {"traffic": None}))
    without_traffic = bare.checks["pile_shear/strength"].demand
    assert loaded.quantities["pile_shear_force/strength"].value < without_traffic
    assert loaded.checks["pile_shear/strength"].demand == pytest.approx(without_traffic)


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
