"""A user's ruleset that does not do what it says still loads, is reported, and passes no wall."""

import pytest
import yaml

from codecheck.checking import check as check_wall
from codecheck.engine.ruleset_faults import unread_parameters
from codecheck.errors import InputError
from codecheck.plugin import DEG, KIP, Check, NotApplicable, Parameter, Parameters, Value, at_most, check, degrees, step
from codecheck.registry import registry
from codecheck.ruleset.article_conditions import condition_faults
from codecheck.ruleset.confirmations import formula_code
from codecheck.ruleset.loading import load_ruleset
from tests.engine.toy import CITED, ruleset, run, toy
from tests.support.commands import codecheck, wall_file
from tests.support.walls import checked

STATE = {"cite": "14.1", "standing": "agency"}
LENGTH = "mse_length.height_ratio"


def written(folder, name="state", **changes):
    content = {"format": 1, "title": "State X", "parent": "caltrans-8", "walls": ["mse"], **changes}
    (folder / f"{name}.yaml").write_text(yaml.safe_dump(content))
    return folder / f"{name}.yaml"


def faults(path):
    result = checked("caltrans-mse", path)
    assert result.verdict == ("incomplete" if result.ruleset_faults else "pass")
    return [(each.kind, each.name) for each in result.ruleset_faults]


def added(name, value):
    return {"add": {"parameters": {name: {"value": value, **STATE}}}}


@pytest.mark.parametrize(
    "name", ["mse_length.minimum", "mse_length.height", "resistance_factor.slidng", "load_factor.x", "x"]
)
def test_an_added_parameter_that_no_clause_reads(tmp_path, name):
    assert faults(written(tmp_path, **added(name, "0.8"))) == [("unread_parameter", name)]


def test_a_changed_parameter_whose_clause_is_gone(tmp_path):
    changes = {
        "parent": "aashto-8",
        "set": {LENGTH: {"value": "0.9", **STATE}},
        "delete": ["aashto.mse.minimum_length"],
    }
    result = checked("caltrans-mse", written(tmp_path, **changes))
    assert [(each.kind, each.name) for each in result.ruleset_faults] == [("unread_parameter", LENGTH)]


def test_sound_changes_are_no_fault(tmp_path):
    changes = {LENGTH: {"value": "0.65", **STATE}, "resistance_factor.steel_strip_tension": {"value": "0.7", **STATE}}
    assert faults(written(tmp_path, set=changes)) == []


def test_a_fault_is_inherited_until_a_child_removes_it(tmp_path):
    written(tmp_path, **added("mse_length.minimum", "8 ft"))
    assert faults(written(tmp_path, "child", parent="state.yaml")) == [("unread_parameter", "mse_length.minimum")]
    assert faults(written(tmp_path, "child", parent="state.yaml", delete=["mse_length.minimum"])) == []


def test_a_misspelled_load_in_a_combination(tmp_path):
    name = "combination.strength.Ia"
    factors = {
        load.replace("EH", "Eh"): each
        for load, each in load_ruleset("caltrans-8").settings[name].content.factors.items()
    }
    assert set(faults(written(tmp_path, set={name: {"factors": factors, **STATE}}))) == {("unread_parameter", name)}


@pytest.mark.parametrize("clause_set", ["fhwa.asd", "fhwa.asd_concrete"], ids=["limit state", "wall type"])
def test_an_added_check_that_has_nowhere_to_run(tmp_path, clause_set):
    checks = {key: rule for key, rule in registry().rules(clause_set).items() if rule.kind == "check"}
    key = max(checks, key=lambda key: checks[key].limit_states == {"asd"})
    # A check brings the quantities that it needs, and those are reported with it.
    assert ("clause_never_runs", key) in faults(written(tmp_path, add={"clauses": [key]}))


def test_deleting_a_limit_state_names_the_checks_that_it_silences(tmp_path):
    result = checked(
        "caltrans-mse", written(tmp_path, delete=["combination.mse.seismic.thrust", "combination.mse.seismic.inertia"])
    )
    assert result.verdict == "incomplete"
    assert {each.kind for each in result.ruleset_faults} == {"clause_never_runs"}


@pytest.mark.parametrize("value", ["8 psf", "8 ksi", "8 deg"])
def test_a_parameter_in_the_wrong_dimension_neither_passes_nor_fails_its_check(tmp_path, value):
    path = written(tmp_path, delete=[LENGTH], **added(LENGTH, value))
    assert faults(path) == [("wrong_dimension", LENGTH)]
    assert checked("caltrans-mse", path).checks["minimum_length"].outcome == "error"


def test_a_length_typed_as_a_pressure_for_an_agencys_clause(tmp_path):
    changes = {"parent": "aashto-9", "replace": {"aashto.mse.minimum_length": "caltrans.mse.minimum_length"}}
    assert (
        checked("caltrans-mse", written(tmp_path, **changes, **added("mse_length.floor", "8 ft"))).ruleset_faults == ()
    )
    path = written(tmp_path, **changes, **added("mse_length.floor", "8 psf"))
    assert checked("caltrans-mse", path).checks["minimum_length"].outcome == "error"
    assert "mse_length.floor is a pressure (8 psf), and its clauses need a length" in codecheck("rulesets", path).words


@check("1", "Compared")
def compared(load: Value, limit: Parameter) -> Check:
    return Check(load, limit)


@check("2", "Summed")
def summed(load: Value, strength: Value, limits: Parameters) -> Check:
    return Check(load, step("R", strength + limits.extra, KIP))


@pytest.mark.parametrize(("rule", "name"), [(compared, "limit"), (summed, "limits.extra")])
def test_a_plugins_formula_refuses_a_parameter_that_does_not_fit(tmp_path, rule, name):
    assert run(tmp_path, [rule], {name: {"value": "50 kip", **CITED}}, strength="1 kip").counts["pass"] == 1
    result = run(tmp_path, [rule], {name: {"value": "50 ft", **CITED}}, strength="1 kip")
    assert (result.verdict, result.counts["error"]) == ("incomplete", 1)
    assert ("wrong_dimension", name) in [(each.kind, each.name) for each in result.ruleset_faults]


def test_a_check_cannot_compare_unlike_inputs(tmp_path):
    @check("3", "Unlike")
    def unlike(load: Value, posts: tuple) -> Check:
        return Check(load, posts[0].length * 2)

    result = run(tmp_path, [unlike], posts=[{"length": "100 ft"}])
    assert result.checks["unlike"].outcome == "error"
    assert "a force is compared with a length" in result.checks["unlike"].message


def test_a_fault_is_named_in_the_report_and_by_the_rulesets_command(tmp_path):
    path, wall = written(tmp_path, **added("mse_length.minimum", "8 ft")), wall_file(tmp_path / "wall.yaml")
    said = "No clause reads the parameter mse_length.minimum"
    assert said in codecheck("rulesets", path).words
    done = codecheck("check", wall, "-r", path, "--html", tmp_path / "audit.html")
    assert (done.code, said in done.words, said in (tmp_path / "audit.html").read_text("utf-8")) == (3, True, True)
    (record,) = codecheck("check", wall, "-r", path, "--json", "-").json["walls"]
    assert [each["name"] for each in record["ruleset_faults"]] == ["mse_length.minimum"]


@pytest.mark.parametrize("name", registry().rulesets)
def test_a_built_in_ruleset_reads_every_parameter_that_it_gives(name):
    assert [each.name for each in unread_parameters(load_ruleset(name))] == []


@check("4", "Sound")
def sound(load: Value) -> Check:
    return Check(load, load * 2)


@check("5", "Heavy loads")
def by_operator(load: Value, spare: Value, threshold: Parameter) -> Check:
    if load < 2 * threshold:
        raise NotApplicable("The load is light.")
    return Check(load, spare)


@check("5", "Heavy loads")
def by_function(load: Value, spare: Value, threshold: Parameter) -> Check:
    if at_most(load, threshold):
        raise NotApplicable("The load is light.")
    return Check(load, spare)


@pytest.mark.parametrize("rule", [by_operator, by_function])
@pytest.mark.parametrize(("value", "verdict"), [("50 kip", "pass"), ("1 kip", "fail"), ("50 ft", "incomplete")])
def test_a_parameter_of_the_wrong_dimension_cannot_excuse_a_check(tmp_path, rule, value, verdict):
    result = run(tmp_path, [sound, rule], {"threshold": {"value": value, **CITED}})
    named = [each.name for each in result.ruleset_faults]
    assert (result.verdict, named) == (verdict, ["threshold"] if verdict == "incomplete" else [])


@pytest.mark.parametrize(("value", "verdict"), [("26 deg", "fail"), ("35 deg", "pass"), ("26", "incomplete")])
def test_an_angle_that_lacks_its_unit_is_not_taken_in_radians(tmp_path, value, verdict):
    @check("6", "Slope")
    def slope(load: Value, steepest: Parameter) -> Check:
        return Check(step("β", degrees(30), DEG), steepest)

    assert run(tmp_path, [slope], {"steepest": {"value": value, **CITED}}).verdict == verdict


def test_a_disputed_clause_cannot_excuse_itself(tmp_path):
    finding = {"by": "Agency", "date": "2026-03-02", "value": formula_code(by_operator.function), "agrees": False}
    parameters, child = {"threshold": {"value": "50 kip", **CITED}}, {"confirm": {"toy.by_operator": finding}}
    result = check_wall(toy(), ruleset(tmp_path, [sound, by_operator], parameters, child))
    assert (result.verdict, result.checks["by_operator"].outcome) == ("incomplete", "error")


def test_a_misspelled_wall_type_in_a_combination(tmp_path):
    name = "combination.strength.Ib"
    factors = dict(load_ruleset("caltrans-8").settings[name].content.factors)
    changes = {name: {"factors": factors, "walls": ["mse", "concrete"], **STATE}}
    assert faults(written(tmp_path, set=changes)) == [("unread_parameter", name)]


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ({"when": ["scour_dept"]}, "Did you mean 'scour_depth'"),
        ({"when": ["height > 20 ft"]}, "is neither a field"),
        ({"when": ["products.*.type=geogird"]}, "Did you mean 'geogrid'"),
        ({"only_for": "no trafic"}, "Did you mean 'traffic'"),
    ],
)
def test_an_article_whose_condition_no_wall_can_meet_is_refused(tmp_path, entry, said):
    path = written(tmp_path, articles={"mse": {"14.6": {"title": "Floodways", "not_covered": "By hand.", **entry}}})
    with pytest.raises(InputError, match=said) as refusal:
        load_ruleset(path)
    assert refusal.value.problems[0].line


@pytest.mark.parametrize("name", registry().rulesets)
def test_some_wall_can_meet_each_condition_of_a_built_in_article(name):
    resolved = load_ruleset(name)
    models = [each.model for each in registry().wall_types.values()]
    articles = [each for wall in resolved.walls for each in resolved.articles[wall]]
    assert [(each.number, *fault) for each in articles for fault in condition_faults(each, models)] == []


def test_a_released_clause_brings_the_quantity_that_it_has_since_come_to_need(tmp_path):
    """In the first release, this clause read the wall's height itself."""
    replaced = {"parent": "fhwa-asd", "add": {"clauses": ["nte.mse.maximum_height"]}}
    assert "nte.mse.limited_height" in [each.key for each in load_ruleset(written(tmp_path, **replaced)).clauses("mse")]
