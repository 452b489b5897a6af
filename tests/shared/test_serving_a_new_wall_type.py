"""What a wall type from outside the project gets from the sets that serve it. Forces are in kip/ft."""

import math

import pytest

from codecheck.engine.coverage import coverage_of
from codecheck.errors import InputError
from tests.shared.outside_wall import PLUGINS, RULESET, checked, ruleset
from tests.support.formulas import audit

WALL = "concrete_block"
LRFD = ["aashto-5", "aashto-8", "aashto-9", "aashto-10", "caltrans-8"]
KA, WEIGHT = math.tan(math.radians(28)) ** 2, 0.145 * 6 * 4.5
EARTH, TRAFFIC = KA * 0.12 * 6**2 / 2, KA * 0.24 * 6


def serving(*clause_sets):
    return {name: [WALL] for name in clause_sets}


def clauses_less(*names):
    return {"clauses": [key for key in RULESET["add"]["clauses"] if key.removeprefix("block.") not in names]}


def allowable_stress(folder):
    serves = RULESET["serves"] | serving("fhwa.asd")
    return ruleset(folder, parent="fhwa-asd", serves=serves, add=clauses_less("bearing_resistance_factor"))


@pytest.mark.parametrize("parent", LRFD)
def test_it_gets_the_combinations_articles_and_scope_of_each_edition(tmp_path, parent):
    rules = ruleset(tmp_path, parent=parent)
    result, coverage = checked(rules, overall_stability={}), coverage_of(rules, WALL)
    assert {state: set(labels) for state, labels in rules.combinations(WALL).items()} == {
        "service": {"I"},
        "strength": {"Ia", "Ib"} if parent == "caltrans-8" else {"Ia", "Ib", "IV"},
    }
    assert (coverage.unlisted, coverage.unaccounted, result.ruleset_faults) == ((), [], ())
    assert {"3.4.1", "3.11.2", "10.6.3.4", "11.4", "11.5.6", "11.6.5"} <= {each.number for each in coverage.clauses}
    assert result.checks["sliding/strength"].demand == pytest.approx(1.5 * EARTH + 1.75 * TRAFFIC)
    assert result.scope["global stability"] == "checked"
    # The 5th edition limits the eccentricity of 1.1265 ft to B/4 = 1.125 ft.
    assert result.scope["external stability"] == ("fails" if parent == "aashto-5" else "checked")


def test_it_can_be_checked_under_allowable_stress(tmp_path):
    rules = allowable_stress(tmp_path)
    result, coverage = checked(rules, overall_stability={}), coverage_of(rules, WALL)
    assert (coverage.unlisted, coverage.unaccounted, result.ruleset_faults) == ((), [], ())
    assert result.by_id["overturning_safety_factor/asd"].value.value == pytest.approx(
        WEIGHT * 2.25 / (2 * EARTH + 3 * TRAFFIC)
    )
    assert result.verdict == "pass"
    assert checked(rules, seismic={"zone": 4}).verdict == "incomplete"


def test_a_wall_type_without_a_footing_has_its_global_stability_checked_at_strength(tmp_path):
    serves = serving("aashto.earth_pressure", "aashto.stability", "aashto.stability_wall")
    rules = ruleset(tmp_path, parent="aashto-9", serves=serves, articles={})
    assert checked(rules, overall_stability={}).checks["overall_stability/strength"].outcome == "pass"


def test_serving_a_built_in_wall_type_again_changes_nothing(tmp_path):
    again = ruleset(tmp_path, serves=RULESET["serves"] | {"aashto.footing": ["mse", WALL]})
    assert again.articles["mse"] == again.parent.articles["mse"]


def test_a_broken_contract_says_what_to_provide(tmp_path):
    with pytest.raises(InputError, match=r"aashto\.footing needs the wall type to provide base_friction: The coeff"):
        checked(ruleset(tmp_path, add=clauses_less("base_friction")))


def test_a_combination_for_a_misspelled_set_is_a_fault(tmp_path):
    entry = {"factors": {"DC": "dc_max"}, "walls": ["aashto.foting"], "cite": "1", "standing": "agency"}
    result = checked(ruleset(tmp_path, set={"combination.strength.Ia": entry}))
    assert any("'aashto.foting'" in each.message for each in result.ruleset_faults)
    assert result.verdict == "incomplete"


def test_an_article_that_the_wall_type_does_not_account_for_holds_the_verdict(tmp_path):
    result = checked(ruleset(tmp_path, articles={}))
    assert [each.article.number for each in result.articles if each.gap] == ["10.6.1.2"]
    assert result.verdict == "incomplete"


@pytest.mark.parametrize(
    ("parent", "zone", "verdict"),
    [("aashto-8", 2, "pass"), ("aashto-8", 4, "incomplete"), ("caltrans-8", 2, "incomplete")],
)
def test_an_earthquake_holds_the_verdict_unless_the_wall_is_exempt(tmp_path, parent, zone, verdict):
    assert checked(ruleset(tmp_path, parent=parent), seismic={"zone": zone}).verdict == verdict


def test_soil_and_traffic_over_the_heel(tmp_path):
    """A 2H:1V slope that ends 2 ft into a 3 ft heel, with traffic from 1 ft. The ground is level at the plane."""
    traffic = {"pressure": "250 psf", "offset": "1 ft"}
    result = checked(
        ruleset(tmp_path), backfill_width="3 ft", backslope={"height": "1 ft", "run": "2 ft"}, traffic=traffic
    )
    downward = [(WEIGHT, 2.25), (0.12 * 1, 1.5 + 4 / 3), (0.12 * 1, 4), (0.25 * 2, 3.5)]
    vertical = sum(force for force, _ in downward)
    moment = sum(force * arm for force, arm in downward) - KA * 0.12 * 7**3 / 6 - KA * 0.25 * 7**2 / 2
    assert result.checks["bearing/service"].demand == pytest.approx(vertical**2 / (2 * moment))
    # Traffic on top does not resist sliding.
    assert result.checks["sliding/strength"].capacity == pytest.approx((0.9 * WEIGHT + 0.24) * math.tan(math.pi / 6))


def test_the_uplift_is_greatest_at_the_heel(tmp_path):
    result = checked(ruleset(tmp_path), traffic=None, water_table={"depth": "3 ft", "front_depth": "6 ft"})
    water, uplift = 0.0624 * 3**2 / 2, 0.0624 * 3 * 4.5 / 2
    moment = 0.9 * WEIGHT * 2.25 - uplift * 3 - water * 1 - 1.5 * (EARTH * 2 - KA * water * 1)
    assert result.checks["eccentricity/strength"].demand == pytest.approx(2.25 - moment / (0.9 * WEIGHT - uplift))


def test_scour_without_a_differential_head_is_a_credit(tmp_path):
    """With 3 ft of head, a 4 ft block has 1.59 kip/ft against a sliding force of 1.79 kip/ft."""
    result = checked(ruleset(tmp_path), base_width="4 ft", scour_depth="1 ft")
    assert [(each.name, each.status) for each in result.credits if each.holds_verdict] == [("level_water", "needed")]


def bishop(center_x, center_y, radius, slices=4000):
    """Bishop's simplified method for the sample block: 120 pcf soils of 34° above the base and 32° below it."""
    left, right = (
        center_x - math.sqrt(radius**2 - (center_y - 1.5) ** 2),
        center_x + math.sqrt(radius**2 - (center_y - 6) ** 2),
    )
    width, rows = (right - left) / slices, []
    for index in range(slices):
        x = left + (index + 0.5) * width
        y = center_y - math.sqrt(radius**2 - (x - center_x) ** 2)
        pressure = 0.12 * (1.5 - y) if x < 0 else 0.145 * 6 - 0.12 * y if x < 4.5 else 0.12 * (6 - y) + 0.24
        friction = math.tan(math.radians(34 if x > 0 and y > 0 else 32))
        rows.append((pressure * width, math.asin((x - center_x) / radius), friction))
    driving, factor = sum(weight * math.sin(angle) for weight, angle, _ in rows), 2
    for _ in range(30):
        factor = sum(w * f / (math.cos(a) + math.sin(a) * f / factor) for w, a, f in rows) / driving
    return factor


def test_global_stability_on_a_given_circle(tmp_path):
    request = {"surface": {"center": ["1 ft", "8 ft"], "radius": "10 ft"}, "method": "bishop"}
    result = checked(ruleset(tmp_path), overall_stability=request)
    assert result.checks["overall_stability/service"].capacity == pytest.approx(bishop(1, 8, 10), rel=5e-3)


def test_a_users_combination_may_be_for_a_set(tmp_path):
    factors = {"DC": "dc_min", "EH": "eh_max", "LS": "traffic"}
    entry = {
        "limit_state": "strength",
        "walls": ["aashto.footing"],
        "factors": factors,
        "cite": "1",
        "standing": "agency",
    }
    rules = ruleset(tmp_path, add=RULESET["add"] | {"parameters": {"combination.ours": entry}})
    assert "ours" in rules.combinations(WALL)["strength"]
    assert "ours" not in rules.combinations("slope").get("strength", {})
    assert checked(rules).ruleset_faults == ()


def test_a_wall_type_with_its_own_earth_pressure_must_account_for_seismic_design(tmp_path):
    (article,) = (
        each for each in ruleset(tmp_path, serves=serving("aashto.footing")).articles[WALL] if each.number == "11.6.5"
    )
    assert not article.has_disposition


def test_every_earth_pressure_rule_runs_and_its_formulas_read_true(tmp_path):
    site = {"backslope": {"slope": "15 deg"}, "water_table": {"depth": "3 ft"}, "seismic": {"zone": 2}}
    traffic = {"equivalent_height": "1 ft"}
    result = checked(ruleset(tmp_path), backfill_width="2 ft", scour_depth="1 ft", traffic=traffic, **site)
    ran = {each.clause.key for each in result.calculations if each.stop is None or each.claims}
    assert PLUGINS.rules("aashto.earth_pressure").keys() - ran == {"aashto.earth_pressure.seismic_design"}
    assert result.checks["seismic_design"].outcome == "manual"
    for calculation in result.calculations:
        for step in calculation.steps:
            audit(step)
