"""Concentrated loads, collisions and connections, each as a change worked separately to a published wall."""

from math import log, radians, tan

import pytest

from codecheck.errors import InputError
from tests.support.walls import checked, wall

KA = tan(radians(28)) ** 2
# Layer 3 of the Caltrans wall is 4.35 ft down, and holds the band from 3.1 to 5.6 ft.
KR = KA * (2.5 - 1.3 * 4.35 / 20)


def added_demand(identifier, load):
    loaded = checked("caltrans-mse", "aashto-8", {"concentrated_loads": [load]})
    return loaded.checks[identifier].demand - checked("caltrans-mse", "aashto-8").checks[identifier].demand


@pytest.mark.parametrize(
    ("load", "stress"),
    [
        ({"offset": "4 ft", "width": "3 ft", "vertical": "5 kip/ft"}, 5 / (3 + 4.35)),
        ({"offset": "1 ft", "width": "3 ft", "vertical": "5 kip/ft"}, 5 / ((3 + 4.35) / 2 + 2.5)),
        ({"offset": "4 ft", "width": "3 ft", "vertical": "5 kip/ft", "eccentricity": "6 in"}, 5 / (2 + 4.35)),
        ({"offset": "4 ft", "width": "3 ft", "vertical_force": "30 kip", "length": "5 ft"}, 30 / (7.35 * 9.35)),
        ({"offset": "4 ft", "width": "0 ft", "vertical_force": "30 kip"}, 30 / 4.35**2),
        ({"offset": "1 ft", "width": "0 ft", "vertical_force": "30 kip"}, 30 / (4.35 / 2 + 1) ** 2),
        ({"offset": "19 ft", "width": "3 ft", "vertical": "5 kip/ft"}, 0),
    ],
)
def test_a_vertical_load_spreads_at_two_to_one(load, stress):
    assert added_demand("rupture/strength/layer-3", {"kind": "dead", **load}) == pytest.approx(1.5 * KR * stress * 2.5)


def test_a_horizontal_load_is_a_triangle_of_stress():
    load, reach = {"kind": "live", "offset": "1 ft", "width": "3 ft", "horizontal": "2 kip/ft"}, 4 * tan(radians(62))
    expected = 1.75 * 2 * 2 / reach * (1 - 4.35 / reach) * 2.5
    assert added_demand("rupture/strength/layer-3", load) == pytest.approx(expected)
    assert added_demand("pullout/strength/layer-3", load) == pytest.approx(expected)
    assert added_demand("sliding/strength", load) == pytest.approx(1.75 * 2)


def test_a_strip_behind_the_wall_pushes_no_less_than_its_integral():
    load = {"kind": "dead", "offset": "20 ft", "width": "4 ft", "vertical": "6 kip/ft"}
    top, bottom = 4 + 4, 4 + 25.6 / 2 + 2
    added = added_demand("sliding/strength", load)
    assert added == pytest.approx(1.5 / 3 * (6 / top + 6 / bottom) / 2 * 21.6)
    assert added > 1.5 / 3 * 6 * 2 * log(bottom / top)


@pytest.mark.parametrize(
    "size", [{"kind": "live", "vertical": "6 kip/ft"}, {"kind": "dead", "vertical_force": "90 kip", "length": "4 ft"}]
)
def test_a_live_load_or_a_single_footing_never_helps_pullout_or_sliding(size):
    load = {"offset": "9 ft", "width": "4 ft", **size}
    plain, loaded = (checked("caltrans-mse", "aashto-8", each).checks for each in ({}, {"concentrated_loads": [load]}))
    for identifier in ("sliding/strength", "pullout/strength/layer-3"):
        assert loaded[identifier].capacity == pytest.approx(plain[identifier].capacity)
    assert loaded["bearing/strength"].demand > plain["bearing/strength"].demand


def test_a_live_load_counts_in_full_where_it_harms():
    plain = checked("caltrans-mse", "aashto-5").checks
    near, far = (
        checked(
            "caltrans-mse",
            "aashto-5",
            {"concentrated_loads": [{"kind": "live", "offset": offset, "width": "1 ft", "vertical": "8 kip/ft"}]},
        ).checks
        for offset in ("0 ft", "17 ft")
    )
    # 14 kip/ft at 0.5 ft brings the resultant of 55.3 kip/ft from 5.14 ft to 4.20 ft from the toe, inside L/4.
    assert (plain["eccentricity/strength"].outcome, near["eccentricity/strength"].outcome) == ("pass", "fail")
    assert far["bearing/strength"].demand > plain["bearing/strength"].demand


def test_fhwa_adds_its_impact_loads_to_the_top_two_layers():
    checks = checked("fhwa-e4-bar-mat", "fhwa-gec11", {"barrier": {"width": "5 ft"}}).checks
    added = [
        checks[f"{name}/collision/layer-{number}"].demand - checks[f"{name}/strength/layer-{number}"].demand
        for name in ("rupture", "pullout")
        for number in (1, 2)
    ]
    assert added == pytest.approx([2.3, 0.6, 1.3, 0.6])
    # The whole 18 ft resists, under 2 ft of traffic as well as 1.87 ft of fill.
    resistance = 1.548 / 0.9 * 18 / 10.31 * 3.87 / 1.87
    assert checks["pullout/collision/layer-1"].capacity == pytest.approx(resistance, rel=0.005)


def test_aashto_drops_creep_from_an_impact_and_fhwa_keeps_it():
    changes, reach = {"barrier": {"width": "4 ft"}}, 4 * tan(radians(62))
    for ruleset, expected in (("aashto-5", 2 * (1 - (1 - 1.67 / reach) ** 2) / 1.85), ("fhwa-gec11", 2.3)):
        checks = checked("fhwa-e1-geogrid", ruleset, changes).checks
        added = checks["rupture/collision/layer-1"].demand - checks["rupture/strength/layer-1"].demand
        assert added == pytest.approx(expected)


@pytest.mark.parametrize(("kind", "share"), [("frictional", 0.8), ("mechanical", 1.0)])
def test_a_geosynthetic_connection_in_an_earthquake(kind, share):
    changes = {
        "seismic": {"peak_ground_acceleration": 0.1},
        "products.grade-1.connection": {"type": kind, "long_term_ratio": 0.4, "short_term_ratio": 0.7},
        "reinforcement.layers[3].connection_strength": None,
    }
    result = checked("fhwa-e1-geogrid", "aashto-5", changes)
    static = result.checks["rupture/strength/layer-3"].demand
    brief = result.quantities["transient_load/seismic/layer-3"].value
    needed = (static + brief) / 0.4 * 1.15 / (share * 1.2)
    assert result.checks["connection/seismic/layer-3"].ratio == pytest.approx(3 / needed)
    assert result.checks["connection/strength/layer-3"].capacity == pytest.approx(0.9 * 3 * 0.4 / 1.15)


def test_a_strip_connection_is_shared_over_the_layers_own_spacing():
    changes = {"products.strip.connection.strength": "8 kip"}
    check = checked("fhwa-e5-abutment", "fhwa-gec11", changes).checks["connection/strength/layer-3"]
    assert check.capacity == pytest.approx(0.75 * 8 / 1.25)


@pytest.mark.parametrize(("offset", "expected"), [("0 ft", 2.75), ("1 ft", 2.0)])
def test_traffic_height_comes_from_the_table(offset, expected):
    changes = {"traffic": {"offset": offset}, "height": "15 ft", "reinforcement": {"length": "12 ft"}}
    result = checked("caltrans-mse", "aashto-8", changes)
    assert result.quantities["traffic_pressure"].value == pytest.approx(0.12 * expected)


@pytest.mark.parametrize(("ruleset", "tension", "pullout"), [("aashto-9", 0.8, 0.7), ("aashto-10", 0.8, 0.7)])
def test_later_editions_lower_the_factors_on_geosynthetics(ruleset, tension, pullout):
    before, after = checked("fhwa-e1-geogrid", "aashto-8"), checked("fhwa-e1-geogrid", ruleset)
    for identifier, factor in (("rupture/strength/layer-5", tension), ("pullout/strength/layer-5", pullout)):
        assert after.checks[identifier].ratio == pytest.approx(before.checks[identifier].ratio * factor / 0.9)
        assert (identifier in after.unverified) == (ruleset == "aashto-9")


@pytest.mark.parametrize("ruleset", ["penndot-dm4-2012", "cdot-b504", "fhwa-gec11"])
def test_an_mse_ruleset_refuses_a_concrete_wall(ruleset):
    with pytest.raises(InputError, match="Its parent aashto-"):
        checked("caltrans-concrete", ruleset)


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("fhwa-e5-abutment", {"backslope": {"slope": "3H:1V"}}, "cannot go with an abutment"),
        ("fhwa-e5-abutment", {"abutment.seat_width": "10 ft"}, "past the back of the footing"),
        ("fhwa-e5-abutment", {"abutment.offset": "20 ft"}, "beyond the back of the reinforced zone"),
        ("fhwa-e5-abutment", {"reinforcement.layers[1].horizontal_spacing": "1 in"}, "so they overlap"),
        ("penndot-1-abutment", {"abutment.reinforcement.layers[1].product": "tei"}, "not under `products`"),
        ("fhwa-e1-geogrid", {"products.grade-1.long_term_fraction": 0.3}, "give one of the two"),
        ("caltrans-mse", {"concentrated_loads": [{"kind": "dead", "offset": "1 ft", "width": "2 ft"}]}, "is required"),
    ],
)
def test_a_wall_that_cannot_be_built_is_refused(name, changes, words):
    with pytest.raises(InputError, match=words):
        wall(name, changes)


@pytest.mark.parametrize(("crest", "rise"), [({}, 0.3 * 25.6 * 0.5 / (1 - 0.3 * 0.5)), ({"height": "3 ft"}, 3)])
def test_california_takes_the_least_length_from_the_equivalent_height(crest, rise):
    check = checked(changes={"backslope": {"slope": "2H:1V", **crest}}).checks["minimum_length"]
    assert (check.outcome, check.demand) == ("fail", pytest.approx(0.7 * (25.6 + rise)))


def test_colorado_keeps_the_worksheets_loads_whichever_method_the_file_names():
    result = checked("cdot-40ft", "cdot-b504", {"methods.internal_stability": "coherent_gravity"})
    assert result.checks["rupture/strength/layer-1"].demand == pytest.approx(0.429099, rel=1e-3)
