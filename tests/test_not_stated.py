"""Any field of any wall can be `not stated`, and nothing takes its place."""

import json
from functools import cache

import jsonschema
import pytest
from openpyxl import load_workbook

from codecheck.errors import InputError
from codecheck.model.fields import Role
from codecheck.model.part import Part, described_fields, entries, join, within
from codecheck.outcomes import Outcome
from codecheck.plugin import KIP, Check, MissingInput, Value, check, constant, quantity
from codecheck_reports import json_result
from codecheck_reports.comments import wall_log
from codecheck_reports.exhibits import exhibits_for, first_page
from tests.engine import toy
from tests.support.commands import codecheck, wall_file
from tests.support.walls import EXAMPLES, checked, data, wall

CIRCLE = {"surface": {"center": ["30 m", "56 m"], "radius": "32 m"}, "method": "bishop"}
WALLS = {
    "caltrans-mse": ("caltrans-8", {}),
    "penndot-1-abutment": ("penndot-dm4-2012", {}),
    "fhwa-e1-geogrid": ("fhwa-gec11", {}),
    "fugro-hard": ("fhwa-asd", {"submitted": None}),
    "caltrans-concrete": ("caltrans-8", {}),
    "caltrans-cantilever-pile": ("caltrans-8", {}),
    "anchored-pile-in-strata": ("aashto-8", {}),
    "slope-acads-1c": ("aashto-8", {"overall_stability": CIRCLE}),
}
COMPARED = (Outcome.PASS, Outcome.FAIL)


def paths_in(value, path=""):
    """Every field, block and list of each block given, whether the file has it or not. One entry stands for a list."""
    if isinstance(value, Part):
        given = value.model_fields_set
        fields = described_fields(type(value)).items()
        items = [(key, getattr(value, name) if name in given else None) for name, (key, _) in fields]
    elif isinstance(value, dict):
        items = [(key, item) for key, item in value.items() if "." not in key]
    else:
        items = list(enumerate(value))[:2][-1:] if isinstance(value, tuple) else []
    for key, item in items:
        if join(path, key) not in ("format", "type"):
            yield join(path, key)
            yield from paths_in(item, join(path, key))


def result_of(name, changes=None):
    ruleset, usual = WALLS[name]
    return checked(name, ruleset, usual | (changes or {}))


@cache
def complete(name):
    return result_of(name)


def paths_read_by(result):
    """Less what it reaches only through a rule that does not apply."""
    behind = [each.calculation for each in result.combinations or (result,)]
    seen = set(behind)
    for calculation in behind:
        behind += (fresh := {each for each in calculation.upstream if each.stop is None} - seen)
        seen |= fresh
    return {path for calculation in behind for path in calculation.inputs}


def assert_nothing_stands_in(before, after, path):
    named = [note.field for note in after.not_stated]
    for now in after.checks.values():
        was = before.checks.get(now.id)
        if now.outcome in COMPARED:
            assert (now.outcome, now.demand, now.capacity) == (was.outcome, was.demand, was.capacity), now.id
        elif now.outcome is Outcome.ERROR:
            assert was.outcome is Outcome.ERROR, now.message
    for was in (each for each in before.checks.values() if each.outcome in COMPARED):
        # A check at every layer is one check while the layers are unknown.
        now = after.checks.get(was.id) or after.checks[was.id.rpartition("/")[0]]
        if now.outcome not in COMPARED or (named and any(within(each, path) for each in paths_read_by(was))):
            assert now.outcome is Outcome.MISSING_INPUT, now.id
            assert any(within(field, path) for field in now.missing), now.id
    roles = {each.role for each in entries(after.wall) if within(each.path, path)}
    if Role.LOAD_OR_GEOMETRY in roles:
        assert after.verdict != "pass"
    asked = " ".join(f"{each.subject} {each.finding}" for each in wall_log(after, remedies=False).comments)
    assert all(note.field in asked for note in after.not_stated if note.holds_verdict)


@pytest.mark.parametrize("name", WALLS)
def test_each_field_in_turn_can_be_not_stated(name):
    paths = list(paths_in(complete(name).wall))
    held = 0
    for path in paths:
        after = result_of(name, {path: "not stated"})
        try:
            assert_nothing_stands_in(complete(name), after, path)
            exhibits_for(after, "us")
            json.dumps(json_result.wall_record(after, None, remedies=False), allow_nan=False)
        except Exception as error:
            error.add_note(f"with {path} not stated")
            raise
        held += any(note.holds_verdict for note in after.not_stated)
    assert held > len(paths) / 3


def outcomes(result, *identifiers):
    return [result.checks[each].outcome for each in identifiers]


@pytest.mark.parametrize("written", ["not stated", "Not Stated", "NOT_STATED", " not-stated ", "not\N{NBSP}stated"])
def test_only_the_checks_that_need_it_wait(written):
    result = checked(changes={"geotechnical.factored_bearing_resistance": written})
    assert result.checks["bearing/strength"].missing == ("geotechnical.factored_bearing_resistance",)
    assert outcomes(result, "sliding/strength", "bearing/service", "rupture/strength/layer-5") == ["pass"] * 3
    assert result.verdict == "incomplete"


def test_one_product_that_is_not_stated_leaves_the_layers_of_the_others():
    result = checked(changes={"products.4W15-6.yield_strength": "not stated"})
    assert outcomes(result, "rupture/strength/layer-1", "rupture/strength/layer-10") == ["missing_input", "pass"]


def test_a_property_that_no_check_needs_does_not_hold_the_verdict():
    result = checked(changes={"soils.retained.saturated_unit_weight": "not stated"})
    assert [(note.field, note.holds_verdict) for note in result.not_stated] == [
        ("soils.retained.saturated_unit_weight", False)
    ]
    assert result.verdict == "pass"


def test_a_part_by_others_excuses_a_property_but_not_a_load():
    external = {"by_others": ["internal_stability"]}
    assert checked(changes=external | {"products.4W15-6.yield_strength": "not stated"}).verdict == "pass"
    assert checked(changes=external | {"barrier": "not stated"}).verdict == "incomplete"


@check("9.9", "Strength")
def falls_back(posts: tuple[toy.Post, ...], load: Value) -> Check:
    try:
        strength = posts[0].strength
    except MissingInput:
        strength = constant(1000, KIP)
    return Check(load, strength)


@quantity("9.9", "Reserve", "S", KIP)
def reserve(spare: Value) -> Value:
    return spare


@check("9.9", "Reserve")
def by_default(load: Value, reserve: Value | None) -> Check:
    return Check(load, 10 * (reserve or load))


def test_a_rule_cannot_catch_the_stop_and_fall_back(tmp_path):
    result = toy.run(tmp_path, [falls_back], posts=[{"length": "1 ft", "strength": "not stated"}])
    assert result.checks["falls_back"].missing == ("posts[1].strength",)


def test_neither_a_default_nor_an_optional_argument_takes_its_place(tmp_path):
    assert toy.run(tmp_path, [reserve, by_default]).verdict == "pass"
    assert toy.run(tmp_path, [reserve, by_default], spare="not stated").checks["by_default"].missing == ("spare",)


def test_a_load_that_no_clause_reads_holds_the_verdict(tmp_path):
    result = toy.run(tmp_path, [reserve, by_default], wind="not stated")
    assert (result.checks["by_default"].outcome, result.verdict) == ("pass", "incomplete")


def test_a_property_that_ends_the_validation_of_a_plugins_model_holds_the_verdict(tmp_path, monkeypatch):
    def problems(self):
        if self.strength and self.strength < self.spare:
            yield "strength", "is less than the reserve"

    assert toy.run(tmp_path, [reserve, by_default], strength="not stated").verdict == "pass"
    monkeypatch.setattr(toy.Toy, "problems", problems)
    assert toy.run(tmp_path, [reserve, by_default], strength="not stated").verdict == "incomplete"


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"type": "not stated"}, "type: is required"),
        ({"trafic": "not stated"}, "trafic: is not a known field"),
        ({"decisions.drainage": {"decision": "accepted", "by": "not stated", "reason": "Seen."}}, "by: is required"),
        ({"embedment": "not stated", "reinforcement.layers[2].depth": "40 ft"}, "is below the base of the wall"),
        ({"height": "not stated", "reinforcement.layers[2].product": "mat"}, "'mat' is not under `products`"),
        (
            {"reinforcement.layers[1]": "not stated", "reinforcement.layers[3].depth": "3"},
            r"layers\[3\].depth: '3' has",
        ),
    ],
)
def test_other_faults_are_still_refused(changes, message):
    with pytest.raises(InputError, match=message):
        wall(changes=changes)


def test_a_confirmed_field_may_lie_in_a_block_that_is_not_stated():
    assert checked(changes={"confirmed": ["soils.foundation.cohesion"], "soils": "not stated"}).verdict == "incomplete"


@pytest.mark.parametrize("path", ["facing", "facing.type"])
def test_an_article_is_not_dismissed_on_a_value_that_is_not_stated(path):
    def dismissed(changes):
        about_facing = (
            each for each in checked(changes=changes).articles if "facing.type=" in "".join(each.article.when)
        )
        return [each.article.number for each in about_facing if each.status == "not_applicable"]

    assert dismissed({})
    assert not dismissed({path: "not stated"})


def test_a_failure_beside_it_keeps_its_remedy_and_its_decision():
    changes = {"reinforcement.length": "16 ft", "facing.bars": "not stated"}
    result = checked(changes=changes)
    assert result.verdict == "fail"
    assert result.remedies["minimum_length"].changes
    (comment,) = (each for each in wall_log(result).comments if each.item == "minimum_length")
    decision = {"decision": "accepted", "by": "A. Checker", "reason": "Rock is close behind.", "basis": comment.basis}
    assert checked(changes=changes | {"decisions.minimum_length": decision}).decisions[0].accepts


def test_a_submitted_value_is_not_compared_with_one_that_cannot_be_calculated():
    changes = {"height": "not stated", "submitted": {"active_thrust": "12 kip/ft", "steel_loss": "not stated"}}
    assert [(each.id, each.status) for each in checked(changes=changes).comparisons] == [("active_thrust", "unmatched")]


def test_the_section_shows_what_is_stated():
    def section(changes):
        return first_page(exhibits_for(checked(changes=changes), "us"))

    assert "ϕ not stated" in section({"soils.retained.friction_angle": "not stated"}).markup
    assert "left out" in section({"backslope": {"slope": "2H:1V", "height": "not stated"}}).caption
    assert section({"height": "not stated"}) is None


def test_every_output_names_it(tmp_path):
    file = wall_file(tmp_path / "wall.yaml", {"design_life": "not stated"})
    html, book, report = (tmp_path / name for name in ("audit.html", "comments.xlsx", "result.json"))
    run = codecheck("check", file, "-r", "caltrans-8", "--html", html, "--xlsx", book, "--json", report)
    assert run.code == 3
    assert "design_life: It is not stated" in run.words
    assert "design_life&nbsp;<b>not stated</b>" in html.read_text(encoding="utf-8")
    rows = (" ".join(map(str, row)) for sheet in load_workbook(book) for row in sheet.values)
    assert any("design_life" in row and "Provide" in row for row in rows)
    assert [each["field"] for each in json.loads(report.read_bytes())["walls"][0]["not_stated"]] == ["design_life"]
    assert "design_life" in codecheck("explain", file, "rupture/strength/layer-5", "-r", "caltrans-8").out
    resubmitted = codecheck("compare", file, EXAMPLES / "caltrans-mse.yaml", "-r", "caltrans-8", "--json", "-")
    closed = {"status": "closed", "subject": "design_life", "old": "not stated", "new": ""}
    assert closed in resubmitted.json["comparison"]["findings"]


def test_the_schema_accepts_it_wherever_the_reader_does():
    validator = jsonschema.Draft202012Validator(codecheck("schema").json)
    numbers = {"format": 1, "products": None, "reinforcement.layers": [{"depth": "1 ft", "product": "mat"}]}
    places = ("height", "traffic", "facing.type", "facing.bars.size", "reinforcement.layers[1]", "seismic.zone")
    assert [path for path in places if not validator.is_valid(data(changes=numbers | {path: "Not_Stated"}))] == []
    assert not validator.is_valid(data(changes=numbers | {"traffic": "not known"}))
