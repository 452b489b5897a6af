"""On a wall that overturns, only the checks that need the toe's and the heel's loads fail with it."""

import pytest
from pytest import approx

from tests.concrete.support import wall_with

OVERTURNS = {"footing.width": "6 ft", "footing.toe": "2.5 ft"}
OUTSIDE = "The resultant falls outside the base"


def check(name, changes=None):
    return wall_with(OVERTURNS | (changes or {})).checks[f"{name}/strength"]


@pytest.mark.parametrize("name", ["toe_flexure", "toe_shear", "heel_flexure", "heel_shear", "bearing"])
def test_a_check_that_needs_the_bearing_pressure_fails(name):
    assert (check(name).outcome, check(name).message[: len(OUTSIDE)]) == ("fail", OUTSIDE)


def test_minimum_reinforcement_passes_where_the_cracking_moment_is_resisted():
    toe = check("toe_minimum_reinforcement")
    assert (toe.outcome, toe.demand) == ("pass", approx(0.75 * 1.6 * 0.48 * 18**2 / 6))


def test_lighter_reinforcement_still_depends_on_the_moment():
    toe = check("toe_minimum_reinforcement", {"footing.toe_bars.size": 4})
    assert (toe.outcome, toe.message[: len(OUTSIDE)]) == ("fail", OUTSIDE)


def test_development_is_checked_at_its_full_length():
    # No. 6 bars: 2.4 x 0.75 x 60 / 2 = 54 in, times 0.4 for confinement.
    toe = check("toe_development")
    assert (toe.outcome, toe.demand) == ("pass", approx(21.6 / 12))


@pytest.mark.parametrize(("spacing", "outcome"), [(5, "pass"), (8, "fail")])
def test_stirrups_pass_only_at_the_spacing_for_the_highest_shear(spacing, outcome):
    # dv is 14.2 in, so that spacing is 5.7 in.
    stirrups = {"footing.heel_stirrups": {"size": 4, "spacing": f"{spacing} in"}}
    assert check("heel_stirrup_spacing", stirrups).outcome == outcome
