"""Each credit in global stability: once where it holds the verdict, and once where it does not."""

import math

import pytest

from tests.stability.test_wall_sections import on_circle
from tests.support.walls import checked

SLOPE, PILE = "slope-fredlund-krahn", "caltrans-cantilever-pile"
FULL = {"overall_stability": {}}
SAND = {"unit_weight": "120 pcf", "friction_angle": "30 deg"}


def credit(result, name):
    return next((each for each in result.credits if each.name == name), None)


def status(name, wall, changes, ruleset="aashto-8"):
    """Of a wall whose global stability passes as the file gives it."""
    result = checked(wall, ruleset, changes)
    assert {each.outcome for name, each in result.checks.items() if name.startswith("overall_stability/")} <= {
        "pass", "not_applicable",
    }  # fmt: skip
    taken = credit(result, name)
    if taken and taken.status == "needed":
        assert result.verdict != "pass"
    return taken and taken.status


def water(*points):
    return {"water_table": {"unit": "ft", "points": [list(each) for each in points]}}


@pytest.mark.parametrize(
    "request_",
    [
        {"method": "bishop"},
        {"surface": "circular"},
        {"surface": {"center": ["48 m", "62 m"], "radius": "34.6 m"}},
    ],
)
def test_a_restricted_search_misses_a_weak_seam(request_):
    result = checked("slope-acads-3b", "aashto-8", {"overall_stability": request_})
    (effect,) = credit(result, "restricted_search").decisive
    # The published safety factor on the seam is 1.26.
    assert (result.verdict, effect.after.capacity) == ("incomplete", pytest.approx(1.26, rel=0.02))


def test_a_given_circle_on_a_sound_slope_passes_and_a_full_search_takes_no_credit():
    given = checked(SLOPE, "aashto-8")
    assert (given.verdict, credit(given, "restricted_search").status) == ("pass", "not_needed")
    assert checked(SLOPE, "aashto-8", FULL).credits == ()


@pytest.mark.parametrize(("wall", "expected"), [("slope-arai-tagyo-3", "needed"), (SLOPE, "not_needed")])
def test_a_safety_factor_from_another_program(wall, expected):
    assert status("given_stability_safety_factor", wall, {"overall_stability": {"safety_factor": 1.5}}) == expected


@pytest.mark.parametrize(("degrees", "expected"), [(33, "needed"), (35, "not_needed")])
def test_a_minimum_depth_hides_the_skin_of_a_sand_slope(degrees, expected):
    # The infinite slope at 2H:1V gives 2 tan ϕ: 1.30 and 1.40.
    changes = {
        "soils.clay": SAND | {"friction_angle": f"{degrees} deg"},
        "overall_stability": {"minimum_depth": "15 ft"},
    }
    assert status("minimum_slide_depth", SLOPE, changes) == expected


@pytest.mark.parametrize(("psf", "expected"), [(1100, "needed"), (1400, "not_needed")])
def test_a_base_at_the_toe_of_a_clay_slope(psf, expected):
    # Taylor's stability number is about 0.125 with firm ground at the toe, and 0.17 where it is a height lower.
    clay = SAND | {"friction_angle": "0 deg", "cohesion": f"{psf - 130} psf"}
    assert status("section_limits", SLOPE, FULL | {"soils.clay": clay, "base": "20 ft"}) == expected


def test_a_section_that_ends_at_the_crest():
    short = {"ground.points": [[59, 60], [60, 60], [140, 20], [180, 20]], "soils.clay.cohesion": "260 psf"}
    taken = credit(checked(SLOPE, "aashto-8", FULL | short), "section_limits")
    whole = checked(SLOPE, "aashto-8", FULL | {"soils.clay.cohesion": "260 psf"}).checks["overall_stability/service"]
    assert taken.effects[0].after.capacity == pytest.approx(whole.capacity, rel=1e-3)


@pytest.mark.parametrize(("psf", "expected"), [(400, "needed"), (1000, "not_needed")])
def test_water_that_stands_on_a_slope(psf, expected):
    changes = FULL | water((0, 60), (180, 60)) | {"soils.clay.cohesion": f"{psf} psf"}
    assert status("standing_water", SLOPE, changes) == expected


def test_groundwater_up_to_the_ground_is_no_credit():
    assert status("standing_water", SLOPE, FULL | water((0, 40), (140, 20), (180, 20))) is None


@pytest.mark.parametrize(("peak", "expected"), [(0.2, None), (0.3, "not_needed"), (0.8, "needed")])
def test_a_low_seismic_coefficient_on_a_slope(peak, expected):
    seismic = {"seismic": {"horizontal_coefficient": 0.1, "peak_ground_acceleration": peak}}
    assert status("low_slope_seismic_coefficient", SLOPE, FULL | seismic) == expected


@pytest.mark.parametrize(("factor", "kh", "expected"), [(0.9, 0.1, None), (1, 0.1, "not_needed"), (1, 0.32, "needed")])
def test_a_seismic_resistance_factor_from_the_file(factor, kh, expected):
    changes = {"seismic": {"horizontal_coefficient": kh}, "parameters": {"resistance_factor.stability_seismic": factor}}
    assert status("given_stability_resistance_factor", SLOPE, FULL | changes, "aashto-5") == expected


@pytest.mark.parametrize(("run", "expected"), [(1.8, "needed"), (2, "not_needed")])
def test_a_toe_slope_that_slides_without_the_wall(run, expected):
    changes = FULL | {"toe_slope": {"slope": f"{run}H:1V", "bench": "40 ft", "height": "10 ft"}, "traffic": None}
    taken = credit(checked(PILE, "caltrans-8", changes), "slides_beside_wall")
    assert (taken.status, taken.effects[0].after.capacity) == (
        expected,
        pytest.approx(run * math.tan(math.radians(35)), rel=2e-3),
    )


def test_a_backslope_that_slides_without_the_wall():
    changes = FULL | {"backslope": {"slope": "1.6H:1V", "height": "2 ft"}, "traffic": None}
    (effect,) = credit(checked(PILE, "caltrans-8", changes), "slides_beside_wall").decisive
    assert effect.after.capacity == pytest.approx(1.6 * math.tan(math.radians(35)), rel=2e-3)


@pytest.mark.parametrize(("ksf", "expected"), [(0.3, "needed"), (1.2, "not_needed"), (2, None)])
def test_piles_that_pass_through_soft_clay(ksf, expected):
    clay = SAND | {"friction_angle": "35 deg", "unit_weight": "125 pcf", "undrained_strength": f"{ksf} ksf"}
    strata = [{"depth": "17 ft", "soil": clay}, {"depth": "23 ft", "soil": SAND | {"friction_angle": "38 deg"}}]
    assert status("piles_pin_weak_layer", PILE, FULL | {"strata": strata, "traffic": None}) == expected


@pytest.mark.parametrize(
    ("block", "expected"),
    [
        ({"safety_factor": 1.4}, "needed"),
        ({"safety_factor": 1.6}, "not_needed"),
        ({"safety_factor": 1.4, "supports_structure": False}, None),
    ],
)
def test_a_dead_load_that_may_be_a_structure(block, expected):
    load = {"kind": "dead", "pressure": "100 psf", "from": "20 ft", "to": "30 ft"}
    changes = {"overall_stability": block, "strip_loads": [load], "traffic": None}
    assert status("no_supported_structure", PILE, changes) == expected


def test_permanent_water_in_front_is_left_in_place_and_tested_as_a_credit():
    def unaided(**more):
        changes = {"water_table": {"depth": "10 ft", "front_depth": "10 ft", **more}, "traffic": None}
        return on_circle("caltrans-mse", (-3, 34), 42, changes).checks["overall_stability_unaided"].message

    assert "groundwater" in unaided()
    assert "tested as a credit" in unaided(permanent=True)
