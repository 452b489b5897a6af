"""Given circles and lines at the toe, against a separate calculation. Units are kip and ft."""

import math

import numpy as np
import pytest

from tests.stability import reference
from tests.stability.reference import Problem, layered, through
from tests.stability.test_wall_sections import EVERYWHERE, geogrid_ties, geogrid_wall, on_circle
from tests.support.walls import checked

CLAY = layered((EVERYWHERE, (0.120, 0.6, 20)))
STEEP = [(-100, 0), (0, 0), (10, 30), (100, 30)]
CENTER = (-18, 32)
THROUGH_TOE = math.hypot(*CENTER)


def on_slope(surface, ground=STEEP):
    changes = {"ground.points": [list(each) for each in ground], "base": "-30 ft", "overall_stability.surface": surface}
    return checked("slope-fredlund-krahn", "aashto-8", changes)


def circle(center, radius):
    return {"center": [f"{each} ft" for each in center], "radius": f"{radius} ft"}


def behind_the_toe(ground):
    return lambda x: np.where(x < 0, -99, ground(x))


@pytest.mark.parametrize("side", [1, -1], ids=["facing left", "facing right"])
@pytest.mark.parametrize("miss", [-0.14, 0, 0.14])
def test_a_circle_within_half_a_percent_of_the_toe_is_ended_there(miss, side):
    result = on_slope(circle((side * CENTER[0], CENTER[1]), THROUGH_TOE + miss), [(side * x, y) for x, y in STEEP])
    expected = reference.bishop(Problem(behind_the_toe(through(STEEP)), CLAY), CENTER, THROUGH_TOE)
    assert result.quantities["safety_factor_bishop"].value == pytest.approx(expected, rel=3e-3)
    assert "so it is ended at the toe" in result.checks["overall_stability/service"].message


def test_a_circle_further_below_the_toe_keeps_its_arc_in_front():
    result = on_slope(circle(CENTER, THROUGH_TOE + 0.16))
    expected = reference.bishop(Problem(through(STEEP), CLAY), CENTER, THROUGH_TOE + 0.16)
    assert result.quantities["safety_factor_bishop"].value == pytest.approx(expected, rel=3e-3)
    assert "toe" not in result.checks["overall_stability/service"].message


def test_a_circle_out_of_the_face_is_not_taken_for_its_larger_dip_in_front():
    center, radius = (-60, 45), 74
    expected = reference.bishop(Problem(behind_the_toe(through(STEEP)), CLAY), center, radius)
    ground = [(-200, 0), *STEEP[1:]]
    assert on_slope(circle(center, radius), ground).quantities["safety_factor_bishop"].value == pytest.approx(
        expected, rel=3e-3
    )


def test_a_circle_past_the_toe_of_an_upper_bench_keeps_the_worse_slide_below():
    ground, center = [(-100, -20), (-24, -20), (-4, 0), (0, 0), (1, 1), (100, 1)], (-30, 4)
    radius = math.hypot(*center)
    result = on_slope(circle(center, radius), ground)
    expected = reference.bishop(Problem(through(ground), CLAY), center, radius)
    assert result.quantities["safety_factor_bishop"].value == pytest.approx(expected, rel=5e-3)


def test_a_line_through_the_toe_is_ended_there():
    result = on_slope({"unit": "ft", "points": [[-30, 0], [-15, -5], [0, -0.01], [30, 30]]})
    weight, angle = 0.120 * 20 * 30 / 2, math.radians(45)
    wedge = (0.6 * 30 / math.sin(angle) + weight * math.cos(angle) * math.tan(math.radians(20))) / (
        weight * math.sin(angle)
    )
    assert result.quantities["safety_factor_spencer"].value == pytest.approx(wedge, rel=3e-3)
    assert "ended at the toe" in result.checks["overall_stability/service"].message


def test_a_compound_circle_is_ended_at_the_foot_of_an_mse_wall():
    center = (-22, 52)
    radius = math.hypot(22, 50)
    ties = geogrid_ties(lambda y: center[0] + math.sqrt(max(radius**2 - (y - center[1]) ** 2, 0)))
    problem = geogrid_wall(ties)
    problem.ground = behind_the_toe(problem.ground)
    result = on_circle("fhwa-e1-geogrid", center, radius + 0.05)
    # The separate calculation gives the lowest layer that is cut its full strength, which its connection cannot reach.
    expected = reference.bishop(problem, center, radius)
    assert 0.97 * expected < result.quantities["safety_factor_bishop"].value < 1.003 * expected


def test_a_line_along_the_base_of_a_concrete_wall_shears_the_soil():
    def with_base_at(y):
        line = {"unit": "ft", "points": [[-10, 4.5], [0, y], [19, y], [50, 34]]}
        changes = {"seismic": None, "footing.key": None, "overall_stability.surface": line}
        return checked("caltrans-concrete", "aashto-8", changes).quantities["safety_factor_spencer"].value

    assert with_base_at(0) == pytest.approx(with_base_at(-0.001), rel=1e-3)


@pytest.mark.parametrize("sag", [-0.05, 0.05])
def test_a_plane_whose_points_were_rounded(sag):
    surface = {"unit": "ft", "points": [[0, 0], [12, 15 - sag], [24, 30]]}
    changes = {"ground.points": [[-100, 0], [0, 0], [0, 30], [100, 30]], "base": "-30 ft"}
    changes |= {"overall_stability.surface": surface, "seismic": {"horizontal_coefficient": 0.2}}
    found = checked("slope-fredlund-krahn", "aashto-8", changes).quantities
    weight, length, friction = 0.120 * 24 * 30 / 2, math.hypot(24, 30), math.tan(math.radians(20))
    for case, kh in (("", 0), ("/seismic", 0.2)):
        normal, driving = weight * (24 - kh * 30) / length, weight * (30 + kh * 24) / length
        expected = (0.6 * length + normal * friction) / driving
        assert found[f"safety_factor_spencer{case}"].value == pytest.approx(expected, rel=5e-3)
