"""Sliding and bearing beyond the dry sand of most examples."""

from math import pi, tan

import pytest

from tests.mse.reference import bearing_factors, slices
from tests.support.walls import checked

# Strength I on the Caltrans wall: 25.6 ft of 120 pcf fill, 18 ft wide, with k_a = 1/3 and 240 psf of traffic.
WEIGHT = 0.12 * 25.6 * 18
SOIL, TRAFFIC = 0.12 * 25.6**2 / 6, 0.24 * 25.6 / 3
PUSH = 1.5 * SOIL + 1.75 * TRAFFIC
MOMENT = 1.5 * SOIL * 25.6 / 3 + 1.75 * TRAFFIC * 12.8
HEAVY = 1.35 * WEIGHT + 1.75 * 0.24 * 18
WIDTH = 18 - 2 * MOMENT / HEAVY


def value(changes, identifier, ruleset="aashto-8"):
    return checked("caltrans-mse", ruleset, changes).by_id[identifier].value.value


@pytest.mark.parametrize(
    ("changes", "nominal", "ratio"),
    [
        ({}, 17.44, 1.73),
        (
            {"toe_slope": {"slope": "3H:1V", "bench": "4 ft"}, "geotechnical.slope_bearing_factors.ngamma": 18},
            14.02,
            1.39,
        ),
    ],
)
def test_fhwa_example_e2_dry_and_above_a_slope(changes, nominal, ratio):
    result = checked("fhwa-e2-bearing", "fhwa-gec11", {"water_table": None, **changes})
    assert result.quantities["nominal_bearing_resistance/strength"].value == pytest.approx(nominal, rel=0.01)
    assert result.checks["bearing/strength"].ratio == pytest.approx(ratio, rel=0.01)


def test_bearing_that_fails_only_under_the_least_weights_fails_the_wall():
    result = checked("fhwa-e2-bearing", "fhwa-gec11", {"soils.foundation.friction_angle": "28.1 deg"})
    check = result.checks["bearing/strength"]
    assert [each.outcome for each in check.combinations] == ["pass", "fail"]
    # Example E1 prints 62.36 kip/ft at an eccentricity of 3.80 ft.
    assert (check.outcome, check.demand) == ("fail", pytest.approx(62.36 / (18 - 2 * 3.80), rel=0.005))


@pytest.mark.parametrize("strength", [0.3, 1.5, 3.0, 5.0])
def test_sliding_on_clay_takes_the_lesser_stress_at_each_point(strength):
    contact = 3 * (9 - MOMENT / WEIGHT)
    expected = sum(min(strength, WEIGHT / contact * (1 - x / contact)) * dx for x, dx in slices(0, contact))
    changes = {"soils.foundation.undrained_strength": f"{strength} ksf"}
    assert value(changes, "nominal_sliding_resistance/strength/undrained@Ib") == pytest.approx(expected, rel=1e-4)


def test_bearing_with_cohesion_shape_inclination_and_water():
    changes = {
        "geotechnical": {"base_length": "40 ft", "load_inclination": True},
        "soils.foundation.cohesion": "300 psf",
        "soils.foundation.undrained_strength": "3 ksf",
        "water_table.depth": "30.6 ft",
    }
    (nc, nq, ngamma), ratio, friction = bearing_factors(pi / 6), WIDTH / 40, tan(pi / 6)
    push, weight = SOIL + TRAFFIC, WEIGHT + 0.24 * 18
    n, upright = (2 + ratio) / (1 + ratio), 1 - push / (weight + WIDTH * 0.3 / friction)
    drained = (
        0.3 * nc * (1 + ratio * nq / nc) * (upright**n - (1 - upright**n) / (nq - 1))
        + 0.12 * 2.6 * nq * (1 + ratio * friction) * upright**n
        + 0.5 * 0.12 * WIDTH * ngamma * (1 - 0.4 * ratio) * upright ** (n + 1) * (0.5 + 0.5 * 5 / (1.5 * WIDTH))
    )
    undrained = 3 * (2 + pi) * (1 + ratio / 5) * (1 - n * push / (3 * WIDTH * (2 + pi))) + 0.12 * 2.6
    assert value(changes, "nominal_bearing_resistance/strength@Ia") == pytest.approx(drained)
    assert value(changes, "nominal_bearing_resistance/strength/undrained@Ia") == pytest.approx(undrained)


def test_a_bearing_table_is_read_at_the_effective_width():
    rows = [
        {"effective_width": f"{width} ft", "factored_bearing_resistance": f"{q} ksf"}
        for width, q in [(6, 5), (12, 9), (20, 11)]
    ]
    expected = 9 + (WIDTH - 12) / 4
    assert value({"geotechnical": {"bearing_table": rows}}, "bearing_resistance/strength@Ia") == pytest.approx(expected)


@pytest.mark.parametrize(("ruleset", "share"), [("aashto-5", 3 / 8), ("aashto-8", 0.45)])
def test_rock_allows_more_eccentricity(ruleset, share):
    assert value({"geotechnical.rock": {}}, "allowed_eccentricity/strength", ruleset) == pytest.approx(share * 18)


def test_water_above_the_base_lifts_and_pushes():
    changes = {"water_table": {"depth": "19.6 ft", "front_depth": "23.6 ft"}}
    check = checked("caltrans-mse", "aashto-8", changes).checks["sliding/strength"]
    assert check.demand == pytest.approx(PUSH + 0.0624 * (6**2 - 2**2) / 2 - 1.5 * 0.0624 * 6**2 / 6)
    assert check.capacity == pytest.approx((WEIGHT - 0.0624 * 6 * 18) * tan(pi / 6))
