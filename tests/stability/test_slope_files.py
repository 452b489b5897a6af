"""Files of `type: slope`: what they give, and what is refused."""

import subprocess
import sys

import pytest

from codecheck.errors import InputError
from codecheck_reports.audit import html
from tests.support.walls import EXAMPLES, checked, wall

GIVEN = "slope-fredlund-krahn"


def line(*points, unit="m"):
    return {"unit": unit, "points": [list(point) for point in points]}


def factors(result):
    return {name: each.value for name, each in result.quantities.items() if name.startswith("safety_factor")}


@pytest.mark.parametrize(
    ("field", "value", "at", "words"),
    [
        ("ground", line((20, 25), (50, 35), (45, 36), (90, 35)), "ground.points", "doubles back at point 3"),
        ("ground", line((20, 25), (50, 25), (50, 35), (50, 30), (90, 30)), "ground.points", "doubles back at point 4"),
        ("ground", line((20, 25), (20, 35)), "ground.points", "no width"),
        ("ground", line((20, 25)), "ground.points", "two points"),
        ("ground", line((20, 25), (30, 25, 1)), "ground.points[2]", "a pair"),
        ("ground.unit", "kPa", "ground.unit", "not a unit of length"),
        ("base", "26 m", "base", "not below the ground"),
        ("strata[3].top", line((20, 20), (90, 34)), "strata[3].top", "crosses"),
        ("strata[2].top", None, "strata[2].top", "is required"),
        ("strata[1].top", line((20, 22), (90, 22)), "strata[1].top", "no soil above"),
        ("strata[2].soil", "slit", "strata[2].soil", "Did you mean 'silt'"),
        ("overall_stability.surface", {"center": ["40 m", "60 m"], "radius": "10 m"}, "", "misses the ground"),
        ("overall_stability.surface", {"center": ["60 m", "28 m"], "radius": "3 m"}, "", "misses the ground"),
        ("overall_stability.surface", {"center": ["40 m", "38 m"], "radius": "20 m"}, "", "below the base"),
        ("overall_stability.surface", {"center": ["30 m", "60 m"], "radius": "39 m"}, "", "leaves the section"),
        ("overall_stability.surface", line((30, 40), (60, 45)), "", "misses the ground"),
        ("overall_stability.surface", line((30, 25), (45, 24), (55, 31)), "", "stops short"),
        ("overall_stability.surface", line((22, 25), (25, 24), (30, 27), (45, 28), (55, 35)), "", "comes out"),
        ("overall_stability.surface", "wedge", "", "must be circular, block"),
        ("overall_stability.surface", {"center": ["40 m", "60 m"]}, "overall_stability.surface.radius", "required"),
        ("overall_stability", {"surface": "block", "method": "bishop"}, "overall_stability.method", "circles only"),
        (
            "strip_loads",
            [{"kind": "live", "pressure": "9 kPa", "from": "95 m", "to": "99 m"}],
            "strip_loads[1]",
            "beyond",
        ),
    ],
)
def test_refused_by_field(field, value, at, words):
    with pytest.raises(InputError) as refusal:
        wall("slope-acads-1c", {field: value})
    assert [each.field for each in refusal.value.problems if words in each.message] == [at or field]


def test_the_identifiers_of_every_case():
    changes = {"seismic": {"horizontal_coefficient": 0.15}, "soils.clay.undrained_strength": "1500 psf"}
    found = factors(checked(GIVEN, "aashto-8", changes))
    cases = ("", "/undrained", "/seismic", "/seismic/undrained")
    assert set(found) == {f"safety_factor_{method}{case}" for method in ("bishop", "spencer") for case in cases}
    assert found["safety_factor_bishop/undrained"] == pytest.approx(found["safety_factor_spencer/undrained"], rel=1e-7)


def test_a_method_limits_the_run_and_bishop_is_for_circles():
    assert list(factors(checked(GIVEN, "aashto-8", {"overall_stability.method": "bishop"}))) == ["safety_factor_bishop"]
    assert list(factors(checked("slope-acads-3b", "aashto-8"))) == ["safety_factor_spencer"]


def test_the_same_slope_in_feet_and_listed_from_the_right():
    points = [(x / 0.3048, y / 0.3048) for x, y in ((70, 35), (50, 35), (30, 25), (20, 25))]
    in_feet = checked("slope-acads-1a", "aashto-8", {"ground": line(*points, unit="ft")})
    assert in_feet.wall.system == "us"
    assert factors(in_feet) == pytest.approx(factors(checked("slope-acads-1a", "aashto-8")), rel=1e-9)


def test_a_line_may_overshoot_the_ground_or_end_in_a_crack():
    def spencer(*points, **more):
        changes = {"overall_stability": {"surface": line(*points), **more}}
        return factors(checked("slope-acads-3b", "aashto-8", changes))["safety_factor_spencer"]

    start = (41.85, 27.75), (44, 26.5), (63.5, 27)
    assert spencer((39.7, 29), *start[1:], (83.12, 53)) == pytest.approx(spencer(*start, (73.31, 40)))
    cracked = spencer(*start, (73.31, 40), tension_crack={"depth": "3.25 m"})
    assert spencer(*start, (70.8575, 36.75), (70.8575, 40)) == pytest.approx(cracked)


def test_the_least_depth_leaves_out_the_skin_of_a_sand_slope():
    changes = {"soils.fill.cohesion": "0 kPa", "overall_stability": {"method": "bishop", "minimum_depth": "3 m"}}
    slices = (
        checked("slope-acads-1a", "aashto-8", changes).by_id["stability_analysis"].value.governing().critical.slices
    )
    unit_weight = wall("slope-acads-1a").soils["fill"].unit_weight.value
    assert max(row.weight / row.width / unit_weight for row in slices) * 0.3048 == pytest.approx(3, rel=0.01)


@pytest.mark.parametrize(
    ("ruleset", "more", "identifier", "resistance_factor"),
    [
        ("aashto-5", {}, "service", 0.75),
        ("caltrans-8", {}, "service", 0.75),
        ("aashto-8", {"limited_soil_data": True}, "service", 0.65),
        ("aashto-9", {"supports_structure": True}, "strength", 0.65),
        ("aashto-10", {}, "strength", 0.75),
    ],
)
def test_the_editions_limit_state_and_resistance_factor(ruleset, more, identifier, resistance_factor):
    result = checked(GIVEN, ruleset, {"overall_stability": {"safety_factor": 1.6, **more}})
    assert result.checks[f"overall_stability/{identifier}"].ratio == pytest.approx(1.6 * resistance_factor)
    assert (result.verdict, factors(result)) == ("pass", {})


def test_the_9th_edition_cites_its_own_article():
    result = checked(GIVEN, "aashto-9", {"seismic": {"horizontal_coefficient": 0.1}})
    cited = {each.clause.citation for each in result.calculations} | {
        each.citation for each in result.settings.values()
    }
    assert {each for each in cited if "11.6." in each} == {"AASHTO LRFD 9th 11.6.3.7"}


def test_live_load_is_factored_at_strength_and_halved_in_an_earthquake():
    def with_load(ruleset, psf, kind="live"):
        load = {"kind": kind, "pressure": f"{psf} psf", "from": "0 ft", "to": "58 ft"}
        return factors(checked(GIVEN, ruleset, {"strip_loads": [load], "seismic": {"horizontal_coefficient": 0}}))

    static, seismic = "safety_factor_bishop", "safety_factor_bishop/seismic"
    assert with_load("aashto-9", 400)[static] == pytest.approx(with_load("aashto-8", 700)[static])
    assert with_load("aashto-9", 400, "dead")[static] == pytest.approx(with_load("aashto-8", 600)[static])
    assert with_load("aashto-8", 400)[seismic] == pytest.approx(with_load("aashto-8", 200)[static])


def test_the_lesser_of_a_given_and_a_computed_factor_governs():
    for given, governing in ((1.2, 1.2), (3.0, 2.073)):
        check = checked(GIVEN, "aashto-8", {"overall_stability.safety_factor": given}).checks[
            "overall_stability/service"
        ]
        assert check.capacity == pytest.approx(governing, abs=0.002)


def test_the_report_draws_the_surfaces_and_lists_the_slices():
    result = checked("slope-acads-1c", "aashto-8")
    page, search = html.render([result], None).decode(), result.by_id["stability_analysis"].value.governing()
    assert f"FS = {search.safety_factor:.3f}, Spencer" in page
    assert all(f">{name}</text>" in page for name in ("sand", "silt", "clay"))
    assert f'<tr><td class="text">{len(search.critical.slices)}</td>' in page


def test_a_wall_without_the_block_needs_no_numpy():
    script = (
        "import sys, codecheck;"
        f"codecheck.check(codecheck.load({str(EXAMPLES / 'caltrans-mse.yaml')!r}), 'caltrans-8');"
        "sys.exit('numpy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
