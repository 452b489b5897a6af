"""The figures of Fugro's Technical Memo No. 2, as its three worked walls print them."""

from functools import cache

import pytest

from tests.support.walls import checked

FILLS_ANGLE = "soils.reinforced.friction_angle, 34 deg, used in place of soils.foundation.friction_angle"
FACTORS = ("bearing_factor_nc", "bearing_factor_nq", "bearing_factor_ngamma")
SLIDING, BEARING = "sliding_safety_factor/asd", "nominal_bearing_resistance/asd"


@cache
def compared(subgrade):
    return {each.id: each for each in checked(f"fugro-{subgrade}", "nte-2e").comparisons}


@pytest.mark.parametrize(
    ("subgrade", "wrong"),
    [
        ("soft", dict.fromkeys((*FACTORS, BEARING, SLIDING), ("differs", True))),
        ("very-stiff", {SLIDING: ("differs", True)}),
        (
            "hard",
            {**dict.fromkeys(FACTORS, ("differs", False)), BEARING: ("inherited", False), SLIDING: ("differs", True)},
        ),
    ],
)
def test_the_mistakes_are_found_and_the_rest_agrees(subgrade, wrong):
    found = compared(subgrade)
    assert {key: (each.status, each.unsafe) for key, each in found.items() if each.status != "agrees"} == wrong
    assert len(found) == 9


@pytest.mark.parametrize("subgrade", ["soft", "very-stiff", "hard"])
def test_sliding_was_worked_on_the_fills_angle(subgrade):
    hint = compared(subgrade)[SLIDING].hint
    assert FILLS_ANGLE in hint
    assert "Or:" not in hint


def test_the_soft_walls_cohesion_is_a_thousand_times_too_large():
    hint = compared("soft")[BEARING].hint
    assert "cohesion, 125 psf, taken as 125 ksf, which is 1,000 times too large" in hint
    assert "gives 2926.39 ksf" in hint


@pytest.mark.parametrize("subgrade", ["soft", "hard"])
@pytest.mark.parametrize("factor", FACTORS)
def test_the_bearing_factors_are_those_for_24_degrees(subgrade, factor):
    assert compared(subgrade)[factor].hint.startswith("Possible cause: soils.foundation.friction_angle taken as 24 deg")


def test_the_width_that_the_soft_wall_needs():
    # 1.5 (2.952 + 1.181) / (0.125 × 10 × tan 19°) = 14.404 ft
    assert checked("fugro-soft", "nte-2e").remedies["sliding/asd"].changes == {"reinforcement.length": "14.41 ft"}
