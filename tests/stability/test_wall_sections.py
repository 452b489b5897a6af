"""The section of each wall type, against one drawn again here from the wall file's numbers. Units are kip and ft."""

import math

import numpy as np
import pytest

from codecheck.errors import InputError
from tests.stability import reference
from tests.stability.reference import Problem, layered, through
from tests.support.walls import checked

EVERYWHERE = lambda x, y: True  # noqa: E731
SAND, SELECT = (0.120, 0, 30), (0.120, 0, 34)
MSE_GROUND = through([(0, 2.6), (1e-9, 25.6)])
MSE_SOILS = layered((lambda x, y: (x > 0) & (x < 18) & (y > 0), SELECT), (EVERYWHERE, SAND))
ANCHOR = {
    "free_length": "30 ft",
    "bond_length": "40 ft",
    "tendon": {"area": "0.868 in2", "strength": "270 ksi"},
    "bond": {"ground": "granular", "resistance": "8 kip/ft"},
}
ANCHORED = {f"anchors[{row}].{field}": value for row in range(1, 5) for field, value in ANCHOR.items()}


def on_circle(name, center, radius, changes=None, ruleset="aashto-8"):
    surface = {"center": [f"{each} ft" for each in center], "radius": f"{radius} ft"}
    return checked(name, ruleset, {"overall_stability": {"surface": surface, "method": "bishop"}, **(changes or {})})


def agrees(result, problem, center, radius, case=""):
    ours = result.quantities[f"safety_factor_bishop{case}"].value
    return ours == pytest.approx(reference.bishop(problem, center, radius), rel=3e-3)


def test_an_mse_wall_between_slopes_over_clay_with_water_and_an_earthquake():
    clay = {
        "unit_weight": "110 pcf",
        "friction_angle": "24 deg",
        "cohesion": "100 psf",
        "undrained_strength": "1.5 ksf",
    }
    changes = {
        "backslope": {"slope": "3H:1V", "height": "5 ft"},
        "toe_slope": {"slope": "4H:1V", "bench": "4 ft", "height": "3 ft"},
        "traffic": {"pressure": "300 psf", "offset": "17 ft"},
        "strata": [{"depth": "31.6 ft", "soil": clay}],
        "water_table": {"depth": "28.6 ft"},
        "seismic": {"horizontal_coefficient": 0.12},
    }
    result = on_circle("caltrans-mse", (-2, 40), 52, changes)
    ground = through([(-16, -0.4), (-4, 2.6), (0, 2.6), (1e-9, 25.6), (15, 30.6)])
    block = (lambda x, y: (x > 0) & (x < 18) & (y > 0) & (y < 25.6), SELECT)
    for case, stratum in (("", (0.110, 0.1, 24)), ("/undrained", (0.110, 1.5, 0))):
        soils = layered(block, (lambda x, y: y < -6, stratum), (EVERYWHERE, SAND))
        static = Problem(ground, soils, lambda x: 0.3 * (x > 17), lambda x: 0 * x - 3)
        assert agrees(result, static, (-2, 40), 52, case)
        seismic = Problem(ground, soils, lambda x: 0.15 * (x > 17), lambda x: 0 * x - 3, kh=0.12)
        assert agrees(result, seismic, (-2, 40), 52, f"/seismic{case}")


def geogrid_ties(crossing_at):
    """The layers of fhwa-e1-geogrid: 18 ft long under a 2H:1V slope, with F* α C = 0.45 × 0.8 × 2."""
    ties = []
    for number, depth in enumerate([0.67 + 2 * index for index in range(10)] + [19.33]):
        x = crossing_at(20 - depth)
        if 0 < x < 18:
            strength = (3 if number < 4 else 6) / (1.3 * 1.85 * 1.15)
            pullout = 0.72 * 0.125 * (depth + (x + 18) / 4) * (18 - x)
            ties.append((x, 20 - depth, min(strength, pullout), 0))
    return ties


def geogrid_wall(ties):
    soils = layered(
        (lambda x, y: (x > 0) & (x < 18) & (y > 0) & (y < 20), (0.125, 0, 34)), (EVERYWHERE, (0.125, 0, 30))
    )
    return Problem(through([(0, 2), (1e-9, 20), (18, 29)]), soils, lambda x: 0.25 * (x > 18), ties=ties)


def test_a_compound_circle_takes_the_lesser_of_strength_and_pullout():
    center, radius = (-22, 52), 53.75
    ties = geogrid_ties(lambda y: center[0] + math.sqrt(max(radius**2 - (y - center[1]) ** 2, 0)))
    result = on_circle("fhwa-e1-geogrid", center, radius)
    cuts = result.by_id["stability_analysis"].value.governing().critical.cuts
    assert [min(cut.strength, cut.pullout) for cut in cuts] == pytest.approx([tie[2] for tie in ties], rel=0.02)
    assert {cut.strength < cut.pullout for cut in cuts} == {True, False}
    problem = geogrid_wall(ties)
    # The same circle also grazes the ground in front, which is no part of the slide.
    problem.ground = lambda x, ground=problem.ground: np.where(x < 0, -99, ground(x))
    assert agrees(result, problem, center, radius)


def test_pullout_takes_the_effective_stress_and_loses_a_fifth_in_an_earthquake():
    changes = {"water_table": {"depth": "10 ft"}, "seismic": {"horizontal_coefficient": 0.1}}
    result = on_circle("fhwa-e1-geogrid", (-22, 52), 53.75, changes)
    last_quarter = 0.72 * (0.125 * (14.67 + 7.875) - 0.0624 * 4.67) * 4.5
    for identifier, share in (("stability_analysis", 1), ("seismic_stability_analysis/seismic", 0.8)):
        assert result.by_id[identifier].value.section.ties[7].pullout[15] == pytest.approx((13.5, share * last_quarter))


def test_a_compound_wedge_by_spencer():
    points = [(0, 3), (16, 11), (36, 29)]
    ties = geogrid_ties(lambda y: np.interp(y, [3, 11, 29], [0, 16, 36]))
    result = checked("fhwa-e1-geogrid", "aashto-8", {"overall_stability.surface": {"unit": "ft", "points": points}})
    expected = reference.spencer(geogrid_wall(ties), through(points), 0, 36)
    assert result.quantities["safety_factor_spencer"].value == pytest.approx(expected, rel=3e-3)


def test_what_stands_on_an_mse_wall():
    changes = {
        "pavement": {"thickness": "12 in", "unit_weight": "145 pcf", "offset": "3 ft"},
        "barrier": {"width": "5 ft", "weight": "1.5 kip/ft"},
        "concentrated_loads": [
            {"kind": "dead", "offset": "20 ft", "width": "4 ft", "vertical": "8 kip/ft", "horizontal": "2 kip/ft"},
            {"kind": "live", "offset": "10 ft", "width": "5 ft", "vertical_force": "30 kip", "length": "6 ft"},
        ],
    }
    for ruleset, (live, surcharge, structure) in (("aashto-8", (1, 1, 1)), ("aashto-9", (1.75, 1.5, 1.25))):

        def pressure(x, live=live, surcharge=surcharge, structure=structure):
            dead = surcharge * (0.145 * (x > 3) + 2 * (x > 20) * (x < 24)) + structure * 0.3 * (x > 0) * (x < 5)
            return dead + live * (0.24 * (x > 0) + 1 * (x > 10) * (x < 15))

        problem = Problem(MSE_GROUND, MSE_SOILS, pressure, pushes=[(2 * surcharge, 25.6)])
        assert agrees(on_circle("caltrans-mse", (-3, 34), 42, changes, ruleset), problem, (-3, 34), 42)


def test_a_bridge_on_a_spread_footing():
    feet = {"offset": 1, "width": 10, "thickness": 1.5, "fill_height": 8, "toe": 1, "seat_width": 4, "seat_height": 2}
    feet |= {"backwall_thickness": 1, "bearing_offset": 2.5, "bearing_height": 4}
    loads = {"dead_load": "10 kip/ft", "live_load": "5 kip/ft", "horizontal_load": "1 kip/ft"}
    abutment = {"type": "spread_footing", **{name: f"{value} ft" for name, value in feet.items()}, **loads}
    result = on_circle("caltrans-mse", (-3, 38), 46, {"abutment": abutment})
    weight = 0.150 * (10 * 1.5 + 4 * 2 + 1 * 4.5) + 0.120 * 5 * 6.5

    def pressure(x):
        return weight / 10 * (x > 1) * (x < 11) + 15 / 5 * (x > 1) * (x < 6) + 0.24 * (x > 11)

    ground = through([(0, 2.6), (1e-9, 25.6), (11, 25.6), (11 + 1e-9, 33.6)])
    assert agrees(result, Problem(ground, MSE_SOILS, pressure, pushes=[(1, 29.6)]), (-3, 38), 46)
    assert result.checks["overall_stability/service"].demand == pytest.approx(1 / 0.65)


def test_a_concrete_wall_in_an_earthquake():
    def concrete(x, y):
        stem = (x > 5.5) & (x < 5.5 + 2.375 - 1.4375 * (y - 2.5) / 23) & (y > 2.5)
        return stem | ((x > 0) & (x < 19) & (y > 0) & (y < 2.5)) | ((abs(x - 14) < 1) & (y > -0.75) & (y < 0))

    ground = through([(5.5, 4.5), (5.5 + 1e-9, 25.5), (6.4375, 25.5), (6.5, 24.5), (26.5, 34)])
    soils = layered((concrete, (0.150, 0, 0)), (EVERYWHERE, SELECT))
    result = on_circle("caltrans-concrete", (2, 40), 46)
    assert agrees(result, Problem(ground, soils), (2, 40), 46)
    assert agrees(result, Problem(ground, soils, kh=0.28), (2, 40), 46, "/seismic")


def test_anchors_cut_in_their_bond_length():
    center, radius, slant = (-8, 60), 72, math.radians(15)
    ties = []
    for head in (40, 30, 20, 10):
        along = np.linspace(0, 70, 70_001)
        x, y = along * math.cos(slant), head - along * math.sin(slant)
        cut = np.argmax(np.hypot(x - center[0], y - center[1]) > radius)
        ties.append((x[cut], y[cut], min(0.868 * 270, 8 * min(70 - along[cut], 40)) / 8, slant))
    soils = layered((EVERYWHERE, (0.125, 0, 35)))
    problem = Problem(through([(0, 0), (1e-9, 50), (10, 55)]), soils, lambda x: 0.3 * (x > 11) * (x < 30), ties=ties)
    assert agrees(on_circle("caltrans-anchored", center, radius, ANCHORED), problem, center, radius)


def test_a_pile_wall_with_strata_above_and_below_its_excavation_line():
    def stratum(depth, unit_weight, angle):
        return {"depth": f"{depth} ft", "soil": {"unit_weight": f"{unit_weight} pcf", "friction_angle": f"{angle} deg"}}

    result = on_circle(
        "caltrans-cantilever-pile", (-2, 20), 45, {"strata": [stratum(5, 100, 20), stratum(25, 110, 28)]}
    )
    soils = layered(
        (lambda x, y: y < -10, (0.110, 0, 28)),
        (lambda x, y: (y > 0) & (y < 10), (0.100, 0, 20)),
        (EVERYWHERE, (0.125, 0, 35)),
    )
    assert agrees(result, Problem(through([(0, 0), (1e-9, 15)]), soils, lambda x: 0.25 * (x > 0)), (-2, 20), 45)


@pytest.mark.parametrize(
    ("name", "changes", "corners"),
    [
        ("caltrans-mse", {}, [(0, 0), (18, 0)]),
        ("caltrans-concrete", {"seismic": None}, [(0, 0), (13, -0.75), (15, -0.75), (19, 0)]),
        ("caltrans-anchored", ANCHORED, [(0, -8)]),
    ],
)
def test_global_surfaces_pass_under_the_wall_and_compound_ones_cut_it(name, changes, corners):
    analysis = checked(name, "aashto-8", {"overall_stability": {}, **changes}).by_id["stability_analysis"].value
    assert {(each.method, each.shape) for each in analysis.searches} == {
        ("bishop", "circular"), ("spencer", "circular"), ("spencer", "block"),
    }  # fmt: skip
    for search in analysis.searches:
        assert search.touches == ()
        for slip in (search.critical, *search.runners_up):
            assert bool(slip.cuts) == (search.family == "compound")
            if search.family == "global" or name != "caltrans-mse":
                assert slip.points[0][0] < corners[0][0] <= corners[-1][0] < slip.points[-1][0]
                assert all(through(slip.points)(x) < y + 0.05 for x, y in corners)


def test_the_block_search_finds_the_turn_under_an_mse_face():
    def spencer(surface):
        result = checked("caltrans-mse", "aashto-8", {"overall_stability.surface": surface})
        return result.quantities["safety_factor_spencer"].value

    assert spencer("block") <= spencer({"unit": "ft", "points": [[-25, 2.6], [0, -4.5], [12, 1.2], [37, 25.6]]})


def test_a_given_surface_through_the_wall_is_refused():
    with pytest.raises(InputError, match=r"overall_stability\.surface: does not carry the wall"):
        on_circle("caltrans-cantilever-pile", (-2, 20), 25)


def test_a_load_that_only_overall_stability_reads_still_holds_the_verdict():
    result = on_circle(
        "caltrans-cantilever-pile", (-2, 20), 45, {"seismic": {"horizontal_coefficient": 0.1}}, "caltrans-8"
    )
    assert result.checks["overall_stability/seismic"].outcome == "pass"
    (note,) = (each for each in result.unused if each.field == "seismic.horizontal_coefficient")
    assert note.holds_verdict
    assert "is used in 'Seismic coefficient for overall stability'" in note.message
    assert result.verdict == "incomplete"


def test_a_layer_holds_no_more_than_its_connection_at_the_face():
    result = on_circle(
        "fhwa-e1-geogrid", (-22, 52), 53.75, {"reinforcement.layers[8].connection_strength": "0.3 kip/ft"}
    )
    at_face, next_to_it = result.by_id["stability_analysis"].value.section.ties[7].pullout[:2]
    assert (at_face[1], next_to_it[1]) == pytest.approx((0.3, 0.3 + 0.72 * 0.125 * (14.67 + 0.225) * 0.9))


def test_ground_that_is_lost_below_the_base_of_a_concrete_wall():
    result = on_circle("caltrans-concrete", (2, 40), 46, {"seismic": None, "footing.disregarded_depth": "6.5 ft"})
    assert result.by_id["stability_analysis"].value.section.ground[0][1] == pytest.approx(4.5 - 6.5)


@pytest.mark.parametrize(
    ("name", "center", "radius", "changes"),
    [
        ("caltrans-mse", (-3, 34), 42, {"soils.reinforced.saturated_unit_weight": "130 pcf"}),
        ("caltrans-concrete", (2, 40), 46, {}),
        ("caltrans-anchored", (-8, 60), 72, ANCHORED | {"by_others": ["structural"]}),
    ],
)
def test_a_property_that_only_overall_stability_reads_is_not_unused(name, center, radius, changes):
    wet = {f"soils.{soil}.saturated_unit_weight": "130 pcf" for soil in ("retained", "foundation")}
    result = on_circle(name, center, radius, {"water_table": {"depth": "150 ft"}, **wet, **changes})
    read = ("unit_weight", "tendon.area", "tendon.strength", "bond.resistance")
    assert [each.field for each in result.unused if each.field.endswith(read)] == []
