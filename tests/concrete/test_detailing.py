"""Bar spacing, cover, development at a shear section, and walls that lack a toe or a heel."""

import math

import pytest
from pytest import approx

from tests.concrete.support import having, wall_with

KEY = {
    "width": "10 in",
    "depth": "18 in",
    "center_from_toe": "6 ft",
    "bars": {"size": 5, "spacing": "9 in", "cover": "3 in", "hooked": True},
    "longitudinal_bars": {"size": 4, "spacing": "12 in"},
}
BAR_SETS = {
    "stem.bars": "stem",
    "stem.front_bars": "stem",
    "stem.horizontal_bars": "stem",
    "footing.toe_bars": "footing",
    "footing.heel_bars": "footing",
    "footing.longitudinal_bars": "footing",
    "footing.key.bars": "key",
    "footing.key.longitudinal_bars": "key",
}


def inches(check):
    return 12 * check.demand, 12 * check.capacity


def test_the_plain_wall_passes():
    assert wall_with({"footing.key": KEY}).verdict == "pass"


@pytest.mark.parametrize(("bars", "component"), BAR_SETS.items())
def test_every_set_of_bars_has_a_maximum_spacing(bars, component):
    check = wall_with({"footing.key": KEY, f"{bars}.spacing": "19 in"}).checks[f"maximum_bar_spacing/{component}"]
    assert inches(check) == approx((19, 15 if component == "key" else 18))
    assert bars in check.message


@pytest.mark.parametrize(("bars", "component"), [*BAR_SETS.items(), ("footing.heel_stirrups", "footing")])
def test_every_set_of_bars_has_a_minimum_clear_distance(bars, component):
    result = wall_with({"footing.key": KEY, f"{bars}.size": 5, f"{bars}.spacing": "2 in"})
    assert inches(result.checks[f"clear_bar_spacing/{component}"]) == approx((1.5, 1.375))


@pytest.mark.parametrize(("size", "aggregate", "clear"), [(11, "0.75 in", 1.5 * 1.41), (6, "2 in", 3)])
def test_large_bars_and_large_aggregate_need_more_room(size, aggregate, clear):
    result = wall_with({"stem.bars.size": size, "stem.bars.spacing": "4 in", "concrete.aggregate_size": aggregate})
    assert inches(result.checks["clear_bar_spacing/stem"])[0] == approx(clear)


def test_the_continuing_bars_are_spaced_against_the_top_of_the_stem():
    result = wall_with({"stem.top_thickness": "10 in", "stem.bars.alternate_bars_stop_at": "7 ft"})
    assert inches(result.checks["maximum_bar_spacing/stem"]) == approx((18, 15))


@pytest.mark.parametrize(
    ("changes", "component", "outcome"),
    [
        ({"stem.bars.cover": "1.5 in"}, "stem", "fail"),
        ({"stem.front_bars.cover": "1.5 in"}, "stem", "fail"),
        ({"stem.exposure": "deicing_salts", "concrete.water_cement_ratio": 0.45}, "stem", "fail"),
        ({"concrete.water_cement_ratio": 0.5}, "stem", "fail"),
        ({"stem.bars.cover": "1.5 in", "steel.epoxy_coated": True}, "stem", "manual"),
        ({"footing.toe_bars.cover": "2 in"}, "footing", "fail"),
        ({"footing.toe_bars.cover": "2 in", "footing.cast_against_earth": False}, "footing", "pass"),
        ({"footing.toe_bars.cover": "2.5 in"}, "footing", "missing_input"),
        ({"footing.toe_bars.cover": "2.5 in", "concrete.water_cement_ratio": 0.4}, "footing", "pass"),
        ({"footing.key": KEY, "footing.key.bars.cover": "2 in"}, "key", "fail"),
    ],
)
def test_cover(changes, component, outcome):
    assert wall_with(changes).checks[f"bar_cover/{component}"].outcome == outcome


def shear_depth(thickness, cover, diameter, area):
    return thickness - cover - diameter / 2 - area * 60 / (0.85 * 4 * 12) / 2


def test_heel_bars_count_only_as_far_as_they_are_developed():
    """No. 9 top bars at 12 in, in a heel 42 in long. ld = 2.4 db fy / 2 x db / cb x 1.3."""
    result = wall_with({"footing.width": "9 ft", "footing.heel_bars.size": 9, "footing.heel_bars.spacing": "12 in"})
    length, depth = 72 * 1.128 * 1.128 / 2.564 * 1.3, shear_depth(18, 2, 1.128, 1)
    assert result.checks["heel_longitudinal_steel/strength"].capacity == approx(60 * (40 - depth) / length)
    check = result.checks["heel_shear/strength"]
    moment = result.by_id[f"heel_moment/strength@{check.calculation.combination}"].value.value
    strain = (12 * moment / depth + check.demand) / (29000 * 40 / length)
    beta = 4.8 / (1 + 750 * strain) * 51 / (39 + depth)
    assert check.capacity == approx(0.9 * 0.0316 * beta * 2 * 12 * depth)


def test_a_hook_develops_the_toe_bars():
    bars = {"size": 9, "spacing": "12 in", "cover": "3 in"}
    straight, hooked = (wall_with({"footing.toe_bars": bars | {"hooked": each}}) for each in (False, True))
    beyond = 45 - shear_depth(18, 3, 1.128, 1)
    assert straight.checks["toe_longitudinal_steel/strength"].capacity == approx(60 * beyond / (72 * 1.128 * 0.4))
    assert hooked.checks["toe_longitudinal_steel/strength"].capacity == approx(60)


def test_the_10th_edition_develops_stress_with_the_root_of_the_length():
    result = wall_with(
        {"footing.toe_bars": {"size": 9, "spacing": "12 in", "cover": "3 in"}, "footing.toe": "3 ft"}, "aashto-10"
    )
    beyond = 33 - shear_depth(18, 3, 1.128, 1)
    stress = 1.97 * 4**0.25 * math.sqrt(beyond / (0.17 * 1.128 * 1.128 / 3.564))
    assert result.checks["toe_longitudinal_steel/strength"].capacity == approx(stress)


def test_key_bars_count_only_as_far_as_they_are_developed():
    result = wall_with({"footing.key": KEY, "footing.key.depth": "24 in", "footing.key.bars.hooked": False})
    area = 0.31 * 12 / 9
    beyond = 21 - shear_depth(10, 3, 0.625, area)
    assert result.checks["key_longitudinal_steel/strength"].capacity == approx(60 * area * beyond / (72 * 0.625 * 0.4))


def test_stem_bars_count_only_as_far_as_their_hooks_are_embedded():
    """The footing gives 15 in, where a No. 9 hook needs 38 db / 2."""
    result = wall_with({"stem.bars": {"size": 9, "spacing": "12 in", "cover": "2 in"}})
    steps = {each.name: each.value for each in result.by_id["stem_shear_factors/strength@Ia"].steps}
    assert 144 * steps["A_sd"] == approx(15 / (19 * 1.128))


def test_bars_that_stop_just_past_the_section_count_for_little():
    result = wall_with({"stem.bars.alternate_bars_stop_at": "2 ft"})
    fraction = (24 - shear_depth(18, 2, 0.875, 0.8)) / (72 * 0.875 * 0.4)
    assert result.checks["stem_longitudinal_steel/strength"].capacity == approx(48 * (1 + fraction) / 2)


def test_a_section_at_the_very_end_of_the_bars_does_not_fail_a_short_toe():
    result = wall_with({"footing.toe": "18 in", "footing.toe_bars.size": 5})
    assert result.checks["toe_longitudinal_steel/strength"].outcome == "manual"
    assert result.checks["toe_development/strength"].outcome == "pass"


def test_continuing_bars_are_developed_beyond_the_theoretical_cutoff():
    """No. 7 at 18 in give Mr = 0.9 x 24 x 15.27 / 12, which 1.5 x 0.04 z^3 / 6 reaches at a depth z."""
    result = wall_with({"stem.height": "16 ft", "stem.bars.alternate_bars_stop_at": "5 ft"})
    depth = (0.9 * 24 * shear_depth(18, 2, 0.875, 0.4) / 12 / 0.01) ** (1 / 3)
    assert inches(result.checks["stem_continuing_bars/strength"]) == approx((72 * 0.875 * 0.4, 12 * depth - 2))


@pytest.mark.parametrize(("width", "simplified"), [("9.25 ft", True), ("9.5 ft", False)])
def test_the_simplified_procedure_needs_a_heel_shorter_than_three_shear_depths(width, simplified):
    """dv is 15.2 in, so the limit lies between heels of 45 and 48 in."""
    changes = {"footing.width": width, "footing.heel_bars.size": 6, "methods": {"concrete_shear": "simplified"}}
    result = wall_with(changes)
    assert (result.by_id["heel_shear_factors/strength@Ia"].value.beta.value == 2) is simplified
    assert result.by_id["stem_shear_factors/strength@Ia"].value.beta.value != 2


@pytest.mark.parametrize("ruleset", ["aashto-5", "aashto-10", "caltrans-8"])
@pytest.mark.parametrize(
    "changes",
    [
        {"footing.toe": "0 ft", "footing.toe_bars": None, "footing.heel_bars.hooked": True},
        {"footing.toe": "10 ft", "footing.heel_bars": None, "footing.toe_bars.hooked": True},
    ],
)
def test_an_l_shaped_wall_is_not_asked_for_the_bars_of_the_member_it_lacks(changes, ruleset):
    result = wall_with(changes | {"stem.height": "7 ft", "traffic": {}}, ruleset)
    assert having(result, "missing_input", "error") == []
    assert result.verdict == "pass"


def test_stem_hooks_keep_the_bottom_cover_without_toe_bars():
    result = wall_with({"footing.toe": "0 ft", "footing.toe_bars": None})
    assert inches(result.checks["stem_anchorage/strength"])[1] == approx(15)


def test_a_shortfall_that_rests_on_a_default_asks_for_the_input():
    cracking = {"stem.bars.spacing": "12 in", "stem.bars.size": 7, "stem.height": "15 ft"}
    assert wall_with(cracking).checks["stem_crack_control/service"].missing == ("concrete.exposure_class",)
    given = [wall_with(cracking | {"concrete.exposure_class": each}) for each in (1, 2)]
    assert [each.checks["stem_crack_control/service"].outcome for each in given] == ["pass", "fail"]

    # Mr = 30.0 kip-ft/ft, against 1.6 x 0.48 x 54 times 0.67 or 0.75: 27.8 or 31.1.
    minimum = {"stem.bars.spacing": "12 in", "stem.bars.size": 6}
    assert wall_with(minimum).checks["stem_minimum_reinforcement/strength"].missing == ("steel.specification",)
    given = [wall_with(minimum | {"steel.specification": each}) for each in ("A615", "A706")]
    assert [each.checks["stem_minimum_reinforcement/strength"].outcome for each in given] == ["pass", "fail"]


def test_the_default_shear_procedure_does_not_fail_what_the_simplified_one_passes():
    tall = {"stem.height": "26 ft", "footing.width": "15 ft", "footing.toe": "6.5 ft", "footing.thickness": "33 in"}
    assert wall_with(tall).checks["heel_shear/strength"].missing == ("methods.concrete_shear",)
    chosen = [wall_with(tall | {"methods": {"concrete_shear": each}}) for each in ("simplified", "general")]
    assert [each.checks["heel_shear/strength"].outcome for each in chosen] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("height", "impact", "outcome"), [(8, 0, "error"), (3.5, 0, "not_applicable"), (4.5, 54, "not_applicable")]
)
def test_wind_is_not_neglected_on_a_tall_barrier_without_an_impact_load(height, impact, outcome):
    barrier = {"weight": "0.5 kip/ft", "height": f"{height} ft", "collision_load": f"{impact} kip"}
    assert wall_with({"barrier": barrier | {"collision_length": "4 ft"}}).checks["wind_on_stem"].outcome == outcome


def test_the_articles_say_what_was_checked_on_this_wall():
    result = wall_with({"soils.foundation.passive_coefficient": 6, "stem.bars.size": 4})
    articles = {each.article.number: each for each in result.articles}
    assert articles["3.11.5.2"].status == "not_applicable"
    assert "stem_flexure/strength" in [each.id for each in articles["11.6.4"].checks]


@pytest.mark.parametrize(("cover", "outcome"), [("51 mm", "pass"), ("50 mm", "manual"), ("49 mm", "fail")])
def test_metric_cover_is_left_to_the_reviewer_only_within_its_rounding(cover, outcome):
    result = wall_with({"stem.bars.cover": cover, "concrete.water_cement_ratio": 0.45})
    assert result.checks["bar_cover/stem"].outcome == outcome
