"""The wall with its ground in front at another level: after scour, and before the top anchor is stressed."""

import math

import pytest
from pytest import approx
from scipy.optimize import brentq

from tests.support.walls import checked

SAND = {"unit_weight": "125 pcf", "friction_angle": "35 deg"}
LOOSE = {"unit_weight": "110 pcf", "friction_angle": "28 deg"}
DENSE = {"unit_weight": "130 pcf", "friction_angle": "38 deg"}
KA = math.tan(math.radians(27.5)) ** 2


def cantilever_in_sand(height):
    """The required embedment and the maximum moment, for piles at 8 ft in 2 ft holes under caltrans-8."""
    thrust, behind = 1.5 * KA * 0.125 * height**2 / 2 * 8, 1.5 * KA * 0.125 * height * 2
    growth = 2 * 0.125 * (2.8 / KA - 1.5 * KA)

    def moment(depth):
        return thrust * (height / 3 + depth) + behind * depth**2 / 2 - growth * depth**3 / 6

    return 1.2 * brentq(moment, 1, 60), moment((behind + math.sqrt(behind**2 + 2 * growth * thrust)) / growth)


def test_scour_makes_the_wall_taller_and_its_embedment_shorter():
    result = checked("caltrans-cantilever-pile", changes={"traffic": None, "scour_depth": "3 ft"})
    embedment, moment = cantilever_in_sand(18)
    check = result.checks["pile_embedment/strength"]
    assert (check.demand, check.capacity) == approx((embedment, 16))
    assert result.quantities["pile_moment/strength"].value == approx(moment)


@pytest.mark.parametrize("scour", [1, 2, 3])
def test_scour_is_the_same_as_a_lower_excavation_line_in_the_same_strata(scour):
    common = {"backslope": None, "strip_loads": None, "water_table": {"depth": "45 ft"}}
    scoured = {
        "embedment": "14 ft",
        "scour_depth": f"{scour} ft",
        "soils": {"retained": SAND, "foundation": LOOSE},
        "strata": [{"depth": "52 ft", "soil": DENSE}],
    }
    lowered = {
        "height": f"{50 + scour} ft",
        "embedment": f"{14 - scour} ft",
        "soils": {"retained": SAND, "foundation": LOOSE if scour < 2 else DENSE},
        "strata": [{"depth": "50 ft", "soil": LOOSE}, *([{"depth": "52 ft", "soil": DENSE}] if scour != 2 else [])],
    }
    first, second = (checked("caltrans-anchored", changes=common | each).checks for each in (scoured, lowered))
    assert {name: each.demand for name, each in first.items()} == approx(
        {name: each.demand for name, each in second.items()}
    )


@pytest.mark.parametrize(("given", "height"), [({}, 12), ({"overexcavation": "4 ft"}, 14)])
def test_the_first_stage_is_a_cantilever_in_the_retained_soil(given, height):
    changes = {"backslope": None, "strip_loads": None, "soils": {"retained": SAND, "foundation": LOOSE}}
    checks = checked("caltrans-anchored", changes=changes | given).checks
    embedment, moment = cantilever_in_sand(height)
    assert (checks["first_stage_embedment"].demand, checks["first_stage_embedment"].capacity) == approx(
        (embedment, 58 - height)
    )
    assert checks["first_stage_strength"].demand == approx(moment / (172 / 1728))


@pytest.mark.parametrize("top", [8, 12])
def test_the_first_stage_stands_in_the_stratum_at_its_own_level(top):
    soils = {"soils": {"retained": SAND, "foundation": DENSE}, "strata": [{"depth": f"{top} ft", "soil": LOOSE}]}
    stage = checked("caltrans-anchored", changes={"backslope": None, "strip_loads": None, **soils})
    alone = {"height": "12 ft", "embedment": "46 ft", "traffic": None, "soils.foundation": LOOSE}
    alone["strata"] = soils["strata"] if top < 12 else []
    expected = checked("caltrans-cantilever-pile", changes=alone).checks["pile_embedment/strength"].demand
    assert stage.checks["first_stage_embedment"].demand == approx(expected)


def test_global_stability_sees_the_scour():
    changes = {"overall_stability": {}, "traffic": None}
    scoured, lowered = (
        checked("caltrans-cantilever-pile", changes=changes | each).checks["overall_stability/service"].ratio
        for each in ({"scour_depth": "4 ft"}, {"height": "19 ft", "embedment": "15 ft"})
    )
    assert scoured == approx(lowered, rel=0.01)


def test_the_first_stage_asks_for_a_value_by_its_place_in_the_file():
    retained = SAND | {"friction_angle": "20 deg", "cohesion": "500 psf"}
    changes = {"soils": {"retained": retained, "foundation": DENSE}, "toe_slope": {"slope": "25 deg"}}
    checks = checked("caltrans-anchored", changes=changes | {"backslope": None}).checks
    assert checks["first_stage_embedment"].missing == ("soils.retained.passive_coefficient",)
