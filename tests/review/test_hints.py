"""Each figure is worked here with one mistake in it, and the hint must name that mistake."""

from math import radians, tan

import pytest

from tests.support.submittals import carried, reviewed
from tests.support.walls import checked

HEIGHT, LENGTH, WEIGHT, TRAFFIC = 25.6, 18, 0.120, 0.240
THRUST = 0.5 / 3 * WEIGHT * HEIGHT**2
TRAFFIC_THRUST = TRAFFIC * HEIGHT / 3
PUSH = 1.5 * THRUST + 1.75 * TRAFFIC_THRUST
BLOCK = WEIGHT * HEIGHT * LENGTH


def rankine(degrees):
    return tan(radians(45 - degrees / 2)) ** 2


def hint(submitted, changes=None):
    return checked(changes={**(changes or {}), "submitted": submitted}).comparisons[-1].hint


@pytest.mark.parametrize(
    ("key", "figure", "named"),
    [
        (
            "sliding/strength.capacity",
            f"{BLOCK * tan(radians(34)):.2f} kip/ft",
            "soils.reinforced.friction_angle, 34 deg, used in place of soils.foundation.friction_angle, 30 deg",
        ),
        (
            "active_thrust",
            f"{THRUST * 1000:.0f} kip/ft",
            "soils.retained.unit_weight, 120 pcf, taken as 120 kcf, which is 1,000 times too large",
        ),
        ("active_thrust", f"{THRUST:.2f} lb/ft", "a figure in kip/ft labelled lb/ft, which is 1,000 times too small"),
        ("active_coefficient", f"{tan(radians(45) - 30 / 2) ** 2:.3f}", "30 deg, taken as 30 rad"),
        ("active_thrust", f"{2 * THRUST:.2f} kip/ft", "the factor 0.5 left out of F_1"),
        ("active_thrust", f"{3 * THRUST:.2f} kip/ft", "the factor active_coefficient, 0.3333, left out"),
        ("sliding/strength.demand", f"{THRUST + 1.75 * TRAFFIC_THRUST:.2f} kip/ft", "(1.50) left out"),
        ("sliding/strength.demand", f"{THRUST + TRAFFIC_THRUST:.2f} kip/ft", "every load factor left out"),
        ("sliding/strength.demand", f"{1.5 * THRUST:.2f} kip/ft", "the traffic left out"),
        ("sliding/strength.ratio", f"{PUSH / BLOCK / tan(radians(30)):.3f}", "demand over capacity"),
        ("eccentricity/strength.capacity", f"{LENGTH / 4:.2f} ft", "aashto-5"),
        ("active_coefficient", f"{rankine(27):.4f}", "soils.retained.friction_angle taken as 27 deg, not 30 deg"),
        (
            "active_thrust",
            f"{0.5 / 3 * WEIGHT * LENGTH**2:.3f} kip/ft",
            "reinforcement.length, 18 ft, used in place of height",
        ),
    ],
)
def test_the_hint_names_the_mistake(key, figure, named):
    assert named in hint({key: figure})


def test_another_rulesets_result_is_named_with_what_differs_there():
    key = "rupture/strength/layer-5.capacity"
    said = hint({key: carried(checked(ruleset="aashto-8"), {})[key]})
    assert "aashto-8" in said
    assert "is 0.65, not 0.80" in said


def test_layers_counted_from_the_bottom():
    figure = carried(checked(), {})["pullout/strength/layer-10.demand"]
    assert "layer-10, as if counted from the bottom" in hint({"pullout/strength/layer-2.demand": figure})


def test_a_combination_that_does_not_govern_is_named_and_can_be_asked_for():
    result = checked()
    other = min(result.checks["bearing/strength"].combinations, key=lambda each: each.demand).calculation
    overturning = 1.5 * THRUST * HEIGHT / 3 + 1.75 * TRAFFIC_THRUST * HEIGHT / 2
    vertical = BLOCK + 1.75 * TRAFFIC * LENGTH
    figure = f"{vertical / (LENGTH - 2 * overturning / vertical):.3f} ksf"
    found = reviewed(result, {"bearing/strength.demand": figure})
    assert f"the load combination '{other.combination}'" in found["bearing/strength.demand"].hint
    assert [each.status for each in reviewed(result, {f"{other.key}.demand": figure}).values()] == ["agrees"]


def test_rounding_upstream_is_named():
    said = hint({"active_coefficient": "0.3", "active_thrust": f"{0.9 * THRUST:.2f} kip/ft"})
    assert "rounding active_coefficient to 0.3" in said


def test_a_cause_is_tried_on_top_of_the_submitted_figures():
    said = hint({"active_coefficient": "0.2911", "active_thrust": f"{0.2911 * WEIGHT * HEIGHT**2:.2f} kip/ft"})
    assert "0.5 left out of F_1. With the submitted figures before it" in said


def test_a_cause_cannot_act_through_a_figure_that_is_right():
    figure = {"active_thrust": f"{3 * rankine(34) * THRUST:.2f} kip/ft"}
    assert "34 deg" in hint(figure)
    assert "34 deg" not in hint({"active_coefficient": "0.333", **figure})


def test_an_input_swapped_in_one_quantity_alone():
    push = 1.5 * THRUST * 135 / 120 + 1.75 * TRAFFIC_THRUST
    said = hint({"sliding/strength.demand": f"{push:.3f} kip/ft"}, {"soils.reinforced.unit_weight": "135 pcf"})
    assert "135 pcf, used in place of soils.retained.unit_weight, 120 pcf, in active_thrust alone" in said


def test_a_slip_that_a_limit_would_hide_is_not_offered():
    # 30 rad is more than 34°, so the lesser angle would be 34° too.
    assert "rad" not in hint({"base_friction": f"{tan(radians(34)):.4f}"})


@pytest.mark.parametrize("share", [0.937, 1.071, 1.234])
def test_no_hint_where_nothing_reproduces_the_figure(share):
    assert hint({"active_thrust": f"{share * THRUST:.3f} kip/ft"}) == ""
