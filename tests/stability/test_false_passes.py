"""Sections whose safety factor is easily put too high. Units are kip and ft."""

import math

import numpy as np
import pytest

from codecheck.mechanics.slope.analysis import analyze
from tests.stability import reference
from tests.stability.reference import Problem, layered, through
from tests.stability.test_mechanics import section, soil
from tests.stability.test_wall_sections import EVERYWHERE, MSE_SOILS, SELECT, agrees, on_circle
from tests.support.walls import checked

BENCHES = ((0, 0), (69, 0), (85, 12), (106, 12), (136, 27), (156, 27), (171, 37), (200, 37), (227, 48), (525, 48))


@pytest.mark.parametrize("mirrored", [False, True])
def test_the_block_search_finds_a_cap_on_a_dipping_seam(mirrored):
    dip, clay = 0.128, soil(0.12, 0.57, 25)
    top, bottom = (((0, level), (525, level + 525 * dip)) for level in (15.7, 15.6))
    slope = section(clay, (soil(0.12, 0, 10), top), (clay, bottom), ground=BENCHES, base=-50)
    found = analyze(slope.mirrored() if mirrored else slope, ("block",), ("spencer",)).governing()
    # No worse than the steepest plane that fits in the seam, from its bottom in the face to its top at the crest.
    in_face, at_crest = (15.6 - 37 + 200 * 11 / 27) / (11 / 27 - dip), (48 - 15.7) / dip
    steepest, friction = dip + 0.1 / (at_crest - in_face), math.tan(math.radians(10))
    assert friction / steepest <= found.safety_factor <= friction / dip


@pytest.mark.parametrize(("kind", "at_crest", "at_toe"), [("live", 1.75, 0), ("dead", 1.5, 1)])
def test_a_load_at_the_toe_of_a_slope_gains_nothing_from_its_factor(kind, at_crest, at_toe):
    loads = [
        {"kind": kind, "pressure": "1 ksf", "from": f"{x0} ft", "to": f"{x1} ft"} for x0, x1 in ((0, 58), (140, 180))
    ]
    result = checked("slope-fredlund-krahn", "aashto-9", {"strip_loads": loads})
    # The separate calculation faces the other way.
    problem = Problem(
        through([(-140, 20), (-60, 60)]),
        layered((EVERYWHERE, (0.120, 0.6, 20))),
        lambda x: at_crest * (x > -58) + at_toe * (x < -140),
    )
    expected = reference.bishop(problem, (-120, 90), 80)
    assert result.quantities["safety_factor_bishop"].value == pytest.approx(expected, rel=3e-3)


def test_the_water_behind_a_wall_does_not_stand_on_its_battered_front():
    def concrete(x, y):
        stem = (x > 5.5 + 1.4375 * (y - 2.5) / 23) & (x < 7.875) & (y > 2.5)
        return stem | ((x > 0) & (x < 19) & (y > 0) & (y < 2.5)) | ((abs(x - 14) < 1) & (y > -0.75) & (y < 0))

    changes = {"stem.battered_face": "front", "water_table": {"depth": "2 ft"}, "seismic": None}
    ground = through([(5.625, 4.5), (6.9375, 25.5), (7.875, 25.5), (7.876, 24.5), (27.875, 34)])
    soils = layered((concrete, (0.150, 0, 0)), (EVERYWHERE, SELECT))
    problem = Problem(ground, soils, water=lambda x: np.where(x < 6.9375, 4.5, 23.5))
    assert agrees(on_circle("caltrans-concrete", (2, 40), 46, changes), problem, (2, 40), 46)


def test_groundwater_in_front_of_a_wall_makes_no_pond_on_the_toe_slope():
    changes = {
        "toe_slope": {"slope": "3H:1V", "bench": "4 ft", "height": "10 ft"},
        "water_table": {"depth": "20.6 ft", "front_depth": "24.6 ft"},
    }
    ground = through([(-34, -7.4), (-4, 2.6), (0, 2.6), (1e-9, 25.6)])
    problem = Problem(
        ground, MSE_SOILS, lambda x: 0.24 * (x > 0), lambda x: np.where(x < 0, np.minimum(ground(x), 1), 5)
    )
    assert agrees(on_circle("caltrans-mse", (-15, 45), 58, changes), problem, (-15, 45), 58)


def by_bishop(wall, changes):
    quick = {"overall_stability": {"surface": "circular", "method": "bishop"}}
    return checked(wall, "aashto-8", quick | changes).quantities["safety_factor_bishop"].value


def test_high_water_in_front_soaks_through_the_wall():
    soaked, level = ({"water_table": {"depth": depth, "front_depth": "12 ft"}} for depth in ("30 ft", "12 ft"))
    assert by_bishop("caltrans-mse", soaked) == pytest.approx(by_bishop("caltrans-mse", level))


def test_ground_that_may_be_lost_holds_nothing_back():
    lost = {"seismic": None, "footing.toe_cover": "4 ft", "footing.disregarded_depth": "4 ft"}
    bare = {"seismic": None, "footing.toe_cover": "0 ft"}
    assert by_bishop("caltrans-concrete", lost) == pytest.approx(by_bishop("caltrans-concrete", bare), rel=1e-3)
