"""Overall stability takes a long search, which hints and remedies may repeat only a few times."""

import pytest

from codecheck.mechanics.slope import analysis
from codecheck.review.diagnosis.candidates import MAX_SLOW_CAUSES
from tests.support.submittals import carried, reviewed
from tests.support.walls import checked

BISHOP = {"overall_stability": {"method": "bishop", "surface": "circular"}}


@pytest.fixture
def searches():
    """How many sections have been searched since the test began."""
    start = analysis.one_search.cache_info().misses
    return lambda: analysis.one_search.cache_info().misses - start


def test_a_hint_for_a_safety_factor(searches):
    key = "safety_factor_bishop"
    # ACADS 1(c) with the middle soil's friction angle mistaken for the top one's.
    soils = list(checked("slope-acads-1c", "aashto-8", BISHOP).wall.soils.items())
    (top, upper), (middle, _) = soils[:2]
    slip = {f"soils.{middle}.friction_angle": upper.friction_angle.remark}
    theirs = carried(checked("slope-acads-1c", "aashto-8", {**BISHOP, **slip}), {})[key]
    found = reviewed(checked("slope-acads-1c", "aashto-8", BISHOP), {key: theirs})[key]
    assert (found.status, found.unsafe) == ("differs", True)
    assert f"soils.{top}.friction_angle, {upper.friction_angle.remark}, used in place of soils.{middle}" in found.hint
    assert searches() <= MAX_SLOW_CAUSES + 6


def test_the_length_for_overall_stability_is_found_to_half_a_foot(searches):
    changes = {**BISHOP, "reinforcement.layers": None, "soils.foundation.friction_angle": "24 deg"}
    length = checked(changes=changes).remedies["overall_stability/service"].changes["reinforcement.length"]
    assert searches() <= 10
    feet = float(length.removesuffix(" ft"))
    outcomes = [
        checked(changes={**changes, "reinforcement.length": f"{each} ft"}).checks["overall_stability/service"].outcome
        for each in (feet - 0.5, feet)
    ]
    assert outcomes == ["fail", "pass"]
