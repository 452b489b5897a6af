"""Coefficients, clay, water and traffic, against hand calculations."""

import math

import pytest
from pytest import approx

from tests.support.walls import checked

CANTILEVER, ANCHORED = "caltrans-cantilever-pile", "caltrans-anchored"
KA = math.tan(math.radians(27.5)) ** 2


def figures(wall, changes, ruleset="caltrans-8"):
    return {name: each.value for name, each in checked(wall, ruleset, changes).quantities.items()}


def clay(strength):
    return {"unit_weight": "120 pcf", "friction_angle": "0 deg", "undrained_strength": f"{strength} ksf"}


def in_clay(retained, foundation, **geotechnical):
    soils = {"retained": clay(retained), "foundation": clay(foundation)}
    return {"soils": soils, "backslope": None, "geotechnical": geotechnical}


def test_a_broken_back_takes_the_worst_plane_wedge():
    def coefficient(slip):
        reach = 20 / math.tan(slip)  # every wedge that matters passes behind the crest
        return (reach * 20 / 2 - 10 * 5 / 2) * math.tan(slip - math.radians(35)) / (15**2 / 2)

    worst = max(coefficient(math.radians(tenth / 10)) for tenth in range(360, 630))
    assert figures(CANTILEVER, {"backslope": {"run": "10 ft", "height": "5 ft"}})["active_coefficient"] == approx(
        worst, rel=1e-4
    )


def test_given_coefficients_act_at_the_wall_friction():
    def soil(scale, rough):
        coefficients = {"active_coefficient": 0.3 * scale, "passive_coefficient": 5 * scale}
        return {"unit_weight": "125 pcf", "friction_angle": "35 deg", "wall_friction": rough, **coefficients}

    rough, smooth = soil(1, "20 deg"), soil(math.cos(math.radians(20)), "0 deg")
    inclined, level = (figures(CANTILEVER, {"soils": {"retained": s, "foundation": s}}) for s in (rough, smooth))
    assert inclined["active_pressure/service"] == approx(0.3 * math.cos(math.radians(20)) * 0.125 * 15)
    assert inclined["pile_moment/strength"] == approx(level["pile_moment/strength"])


def test_california_leaves_the_plane_wedge_sooner():
    # Coulomb's table gives 4.98 for 30° and 15°; the log spiral fit gives 3 ^ (1 + 1.443 × 0.5 × 0.5).
    changes = {"soils.foundation.friction_angle": "30 deg", "soils.foundation.wall_friction": "15 deg"}
    assert figures(CANTILEVER, changes, "aashto-8")["passive_coefficient"] == approx(4.98, abs=0.005)
    assert figures(CANTILEVER, changes)["passive_coefficient"] == approx(3**1.36075, rel=1e-3)


def test_wall_friction_beyond_the_log_spiral_fit_adds_nothing():
    changes = {"soils.foundation.friction_angle": "30 deg", "soils.foundation.wall_friction": "30 deg"}
    assert figures(CANTILEVER, changes)["passive_coefficient"] == approx(3 ** (1 + 1.443 * 0.7 * 0.5), rel=1e-3)


def test_a_toe_slope_lowers_the_passive_coefficient():
    def coefficient(slip):
        weight = 1 / (math.tan(slip) + math.tan(math.radians(15)))
        return weight * math.tan(slip + math.radians(35))

    least = min(coefficient(math.radians(tenth / 10)) for tenth in range(-140, 540))
    assert figures(CANTILEVER, {"toe_slope": {"slope": "15 deg"}})["passive_coefficient"] == approx(least, rel=1e-4)


@pytest.mark.parametrize(("offset", "soil_height"), [("0 ft", 2.75), ("1 ft", 2.0)])
def test_traffic_without_a_figure_comes_from_the_table(offset, soil_height):
    assert figures(CANTILEVER, {"traffic": {"offset": offset}})["traffic_pressure"] == approx(0.125 * soil_height)


@pytest.mark.parametrize(
    ("changes", "coefficient"),
    [
        (in_clay(2, 4), 0.4),
        (in_clay(2, 4, stiff_clay_coefficient=0.3), 0.3),
        (in_clay(2, 4, stiff_clay_coefficient=0.05), 0.2),
        (in_clay(0.9, 4), 1 - 4 * 0.9 / 6),
        (in_clay(1.4, 4, stiff_clay_coefficient=0.2), 0.22),
        (in_clay(1.4, 4), 0.4),
        (in_clay(0.9, 1, base_failure_depth="10 ft"), 0.4 + 2 * math.sqrt(2) * 0.2 * (1 - 5.14 / 6)),
    ],
)
def test_apparent_pressure_in_clay(changes, coefficient):
    assert figures(ANCHORED, changes)["apparent_pressure/service/undrained"] == approx(coefficient * 0.12 * 50)


def test_soft_clay_rises_over_the_top_quarter_and_stays():
    changes = in_clay(0.9, 4) | {"strip_loads": None, "methods.anchor_loads": "tributary_area"}
    ours = figures(ANCHORED, changes)
    assert ours["anchor_horizontal_load/service/anchor-1"] == approx(2.4 * (15 - 12.5 / 2) * 8)
    assert ours["anchor_horizontal_load/service/anchor-4"] == approx(2.4 * 10 * 8)


def test_a_weak_base_asks_for_the_depth_of_failure():
    check = checked(ANCHORED, changes=in_clay(0.9, 1)).checks["pile_embedment/strength/undrained"]
    assert check.missing == ("geotechnical.base_failure_depth",)


def test_anchors_take_the_worse_of_drained_and_undrained():
    changes = {"backslope": None, "strip_loads": None, "soils.retained.undrained_strength": "3 ksf"}
    sand = 0.31 * 0.125 * 50**2 / 65
    for coefficient, peak in ((0.2, sand), (0.4, 0.4 * 0.125 * 50)):
        ours = figures(ANCHORED, changes | {"geotechnical.stiff_clay_coefficient": coefficient})
        assert ours["anchor_horizontal_load/service/anchor-3"] == approx(peak * 10 * 8)


def test_water_on_the_lagging_does_not_arch():
    ours = figures(CANTILEVER, {"water_table": {"depth": "5 ft"}, "soils.retained.saturated_unit_weight": "135 pcf"})
    soil = KA * (1.5 * (0.125 * 5 + 0.0726 * 10) + 1.75 * 0.25)
    assert ours["lagging_pressure/strength"] == approx(0.664 * soil + 0.624)


def test_water_that_stands_in_front_pushes_back():
    ours = figures(CANTILEVER, {"water_table": {"depth": "5 ft", "front_depth": "9 ft"}})
    assert ours["water_pressure/strength"] == approx(4 * 0.0624)


def test_without_a_total_load_the_fhwa_wall_takes_aashtos_heavier_envelope():
    ours = figures("fhwa-gec4-anchored", {"geotechnical": None}, "aashto-8")
    earth = 43.57 * (2 / 3) / 0.65
    kilonewtons = (earth * (2.5 * 2 / 3 + 3.75 / 2) + 3.243 * (2.5 + 3.75 / 2)) * 2.5
    assert ours["anchor_horizontal_load/service/anchor-1"] * 4.44822 == approx(kilonewtons, rel=1e-3)
