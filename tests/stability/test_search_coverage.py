"""Slip surfaces and load positions that a search could leave out, against separate calculations."""

import math

import numpy as np
import pytest

from tests.stability import reference
from tests.stability.reference import Problem, layered, through
from tests.stability.test_wall_sections import EVERYWHERE
from tests.support.walls import checked

FULL = {"overall_stability": {}}
STATIC = "overall_stability/service"


def line(*points):
    return {"overall_stability": {"surface": {"unit": "ft", "points": [list(each) for each in points]}}}


def clay(psf):
    return {"unit_weight": "120 pcf", "friction_angle": "0 deg", "cohesion": f"{psf} psf"}


def test_a_slide_under_the_front_of_a_wide_reinforced_zone():
    sand = {"unit_weight": "120 pcf", "friction_angle": "36 deg"}
    strata = [{"depth": "22 ft", "soil": clay(500)}, {"depth": "27 ft", "soil": sand}]
    changes = FULL | {"reinforcement.length": "60 ft", "backslope": None, "traffic": None, "strata": strata}
    result = checked("fhwa-e1-geogrid", "aashto-8", changes)

    # One circle at the bottom of the clay, which enters 27 ft into the zone. Each layer has its full strength.
    center, radius = (0, 20.01), 27
    depths = [0.67 + 2 * index for index in range(10)] + [19.33]
    ties = [(math.sqrt(radius**2 - z**2), 20 - z, (3 if z < 8 else 6) / (1.3 * 1.85 * 1.15), 0) for z in depths]
    soils = layered(
        (lambda x, y: y < -2, (0.120, 0.5, 0)),
        (lambda x, y: (x > 0) & (y > 0), (0.125, 0, 34)),
        (EVERYWHERE, (0.125, 0, 30)),
    )
    expected = reference.bishop(Problem(through([(0, 2), (1e-9, 20)]), soils, ties=ties), center, radius)
    assert result.quantities["safety_factor_bishop"].value == pytest.approx(expected, rel=0.02)
    assert "foundation compound" in result.checks[STATIC].message


def test_a_spencer_root_that_rests_on_tension_in_sand_is_rejected():
    """The equations have a root of 0.82 on this circle, which is below the safety factor with no reinforcement."""
    center, radius = (-12.4, 25.6), 51
    surface = {"center": [f"{each} ft" for each in center], "radius": f"{radius} ft"}
    changes = {"reinforcement.length": "50 ft", "soils.foundation": clay(700), "overall_stability.surface": surface}
    found = checked("caltrans-mse", "aashto-8", changes).checks[STATIC].capacity
    soils = layered((lambda x, y: (y < 0) | (x < 0), (0.120, 0.7, 0)), (EVERYWHERE, (0.120, 0, 34)))
    unreinforced = Problem(through([(0, 2.6), (1e-9, 25.6)]), soils, lambda x: 0.24 * (x > 0))
    assert found > reference.bishop(unreinforced, center, radius) > 1


def test_traffic_on_the_reinforced_zone_does_not_help_a_block_to_pass():
    surface = line((-5, 2.6), (-0.1, -0.1), (18.1, -0.1), (36, 25.6))

    def safety_factor(traffic):
        return checked("caltrans-mse", "aashto-8", surface | {"traffic": traffic})

    everywhere, behind = safety_factor({"pressure": "1 ksf"}), safety_factor({"pressure": "1 ksf", "offset": "18 ft"})
    recheck = everywhere.checks["overall_stability_unaided"]
    assert "only behind the wall" in recheck.message
    assert recheck.capacity == pytest.approx(behind.checks[STATIC].capacity)
    assert recheck.capacity < everywhere.checks[STATIC].capacity


def test_half_of_a_live_strip_load_is_worse_than_all_or_none():
    points = [(0, 0), (50, 5), (70, 30)]
    ground = [(-100, 0), (0, 0), (20, 30), (200, 30)]
    changes = line(*points) | {"ground.points": [list(each) for each in ground], "base": "-30 ft"}
    changes["strip_loads"] = [{"kind": "live", "pressure": "2 ksf", "from": "30 ft", "to": "70 ft"}]
    recheck = checked("slope-fredlund-krahn", "aashto-8", changes).checks["overall_stability_unaided"]
    problem = Problem(through(ground), layered((EVERYWHERE, (0.120, 0.6, 20))), lambda x: np.where(x > 50, 2.0, 0))
    assert "far half" in recheck.message
    assert recheck.capacity == pytest.approx(reference.spencer(problem, through(points), 0, 70), rel=0.01)


@pytest.mark.parametrize(("psf", "outcome"), [(1300, "pass"), (700, "fail")])
def test_a_line_with_no_spencer_root(psf, outcome):
    """Taylor's toe circle of a 60° clay slope has c / (F γ H) = 0.191, a chord at 35.3° and an arc of 70.8°."""
    chord, half = math.radians(35.3), math.radians(35.4)
    radius = 30 / math.sin(chord) / 2 / math.sin(half)
    angles = np.linspace(chord - half, chord + half, 13)
    xs, ys = radius * (np.sin(angles) - np.sin(angles[0])), radius * (np.cos(angles[0]) - np.cos(angles))
    ground = [[-100, 0], [0, 0], [30 / math.sqrt(3), 30], [100, 30]]
    changes = line(*zip(xs.tolist(), ys.tolist(), strict=True)) | {"ground.points": ground, "base": "-30 ft"}
    check = checked("slope-fredlund-krahn", "aashto-8", changes | {"soils.clay": clay(psf)}).checks[STATIC]
    exact = psf / (0.191 * 120 * 30)
    assert (check.outcome, "force equilibrium alone" in check.message) == (outcome, True)
    assert exact < check.capacity < 1.05 * exact


@pytest.mark.parametrize(("ksf", "outcome"), [(2.5, "pass"), (3.5, "error"), (4.5, "fail")])
def test_a_line_with_a_sharp_corner_under_a_footing(ksf, outcome):
    """Prandtl gives 5.14 c / q: 2.06, 1.47 and 1.14. Spencer's method gives about 0.83 of that on this line."""
    changes = line((-2.6, 0), (0, -1.6), (2, 0)) | {"ground.points": [[-20, 0], [20, 0]], "base": "-10 ft"}
    changes |= {"soils.clay": clay(1000)}
    changes["strip_loads"] = [{"kind": "dead", "pressure": f"{ksf} ksf", "from": "0 ft", "to": "2 ft"}]
    check = checked("slope-fredlund-krahn", "aashto-8", changes).checks[STATIC]
    assert (check.outcome, "not kinematically admissible" in check.message) == (outcome, True)


@pytest.mark.parametrize(("structure", "status"), [(True, "needed"), (False, "not_needed")])
def test_a_block_search_within_its_accuracy_of_the_requirement(structure, status):
    """Finite element limit analysis bounds this wall's safety factor at 1.50: above 1.333, and below 1.538."""
    changes = {"seismic": None, "overall_stability": {"supports_structure": structure}}
    result = checked("caltrans-concrete", "aashto-8", changes)
    assert result.checks[STATIC].outcome == "pass"
    assert next(each.status for each in result.credits if each.name == "block_search_accuracy") == status
