import re

import jsonschema
import pytest
import yaml
from pypdf import PdfReader

from codecheck import verification
from codecheck.registry import registry
from tests.support.commands import codecheck, wall_file
from tests.support.walls import EXAMPLES

WALL = EXAMPLES / "caltrans-mse.yaml"


def test_explain_says_which_clause_governs_down_to_the_inputs():
    run = codecheck("explain", WALL, "rupture/strength/layer-5", "--ruleset", "caltrans-8")
    assert run.code == 0
    assert (
        "0.80 (caltrans-8, CA Amendments Table 11.5.7-1) displaces 0.65 (aashto-8, AASHTO LRFD 8th Table 11.5.7-1)"
        in run.words
    )
    assert "0.437 in − 0.143 in = 0.294 in" in run.words
    assert "reinforcement.layers[5].depth 9.35 ft" in run.words


def test_explain_names_the_governing_combination_and_shows_any_other():
    assert (
        "minimum vertical load factors: ratio 1.37 (governs)"
        in codecheck("explain", WALL, "sliding/strength", "-r", "aashto-8").words
    )
    assert "1.35 × 55.3 kip/ft" in codecheck("explain", WALL, "sliding/strength@Ia", "-r", "aashto-8").words


def test_explain_offers_the_nearest_identifier():
    run = codecheck("explain", WALL, "rupture/strength/layer5", "-r", "caltrans-8")
    assert (run.code, "Did you mean 'rupture/strength/layer-5'?" in run.err) == (2, True)


def test_rulesets_lists_all_and_shows_lineage_changes_and_inputs():
    assert all(name in codecheck("rulesets").out for name in registry().rulesets)
    shown = codecheck("rulesets", "caltrans-8", "--type", "mse").words
    assert "Lineage: aashto-8 → caltrans-8" in shown
    assert re.search(r"set \S+ 0\.80 0\.65", shown)
    assert "height always" in shown


def test_rules_lists_keys_with_articles():
    assert re.search(r"aashto\.mse\.rupture check 11\.10\.6\.4\.1", codecheck("rules", "-t", "mse").words)
    assert "displacing" in codecheck("rules", "-r", "caltrans-8", "-t", "mse").out


def test_graph_whole_and_upstream_in_both_languages():
    whole = codecheck("graph", "-r", "caltrans-8").out
    part = codecheck("graph", "rupture/strength/layer-5", "-r", "caltrans-8").out
    assert whole.startswith("digraph")
    assert '"input:design_life" -> "steel_loss";' in part
    assert '"sliding/strength"' in whole
    assert '"sliding/strength"' not in part
    mermaid = codecheck("graph", "rupture/strength", "-r", "caltrans-8", "--format", "mermaid").out
    assert mermaid.startswith("flowchart")
    assert mermaid.count("-->") == part.count('" -> "')


@pytest.mark.parametrize("wall", registry().wall_types)
def test_a_starter_file_is_incomplete_and_is_never_written_over_another(tmp_path, wall):
    file = tmp_path / "wall.yaml"
    assert codecheck("new", file, "--type", wall).code == 0
    assert codecheck("check", file, "-r", "caltrans-8").code == 3
    assert codecheck("new", file, "--type", wall).code == 2


def test_new_takes_a_bare_wall_type_as_the_type():
    assert "type: slope" in codecheck("new", "slope").out


def test_the_schema_accepts_every_example_and_refuses_a_misspelling():
    validator = jsonschema.Draft202012Validator(codecheck("schema").json)
    validator.check_schema(validator.schema)
    starters = [each.starter for each in registry().wall_types.values()]
    for path in [*EXAMPLES.glob("*.yaml"), *starters]:
        assert validator.is_valid(yaml.safe_load(path.read_text(encoding="utf-8"))), path.name
    assert not validator.is_valid(yaml.safe_load(WALL.read_text().replace("embedment", "embedmnt")))


def test_the_ruleset_schema_accepts_every_installed_ruleset():
    validator = jsonschema.Draft202012Validator(codecheck("schema", "--rulesets").json)
    assert all(validator.is_valid(yaml.safe_load(path.read_bytes())) for path in registry().rulesets.values())


def differences(*arguments):
    found = codecheck("compare", *arguments, "--json", "-").json["comparison"]["differences"]
    return {
        each["id"]: {(cause["first"].split()[0], cause["second"].split()[0]) for cause in each["causes"]}
        for each in found
    }


def test_compare_names_what_causes_each_difference_and_nothing_else():
    found = differences(WALL, "-r", "aashto-8", "-r", "caltrans-8")
    assert {("0.65", "0.80"), ("1.35", "1.75"), ("0.47", "1.1")} <= found["rupture/strength/layer-5"]
    assert found["facing_shear/strength"] == {("1.35", "1.75")}
    assert "sliding/strength" not in found
    assert differences(WALL, "-r", "aashto-5", "-r", "aashto-8")["eccentricity/strength"] == {("1/4", "1/3")}


@pytest.mark.parametrize("other", [name for name in registry().rulesets if name != "aashto-8"])
def test_every_difference_between_rulesets_has_a_cause(other):
    assert [name for name, causes in differences(WALL, "-r", "aashto-8", "-r", other).items() if not causes] == []


def test_compare_as_pdf(tmp_path):
    assert codecheck("compare", WALL, "-r", "aashto-8", "-r", "caltrans-8", "--pdf", tmp_path / "c.pdf").code == 0
    assert "0.80 (CA Amendments Table 11.5.7-1)" in PdfReader(tmp_path / "c.pdf").pages[0].extract_text()


def test_a_resubmittal_shows_inputs_changed_and_findings_closed_open_and_new(tmp_path):
    old = wall_file(tmp_path / "old.yaml", {"embedment": "2 ft", "facing.bars": None})
    changes = {"facing.bars": None, "geotechnical.permissible_stress": "4 ksf", "reinforcement.length": "216 in"}
    new = wall_file(tmp_path / "new.yaml", changes)
    run = codecheck("compare", old, new, "-r", "caltrans-8", "--json", "-", "--html", tmp_path / "c.html")
    comparison = run.json["comparison"]
    assert {each["field"] for each in comparison["inputs"]} == {"embedment", "geotechnical.permissible_stress"}
    status = {each["subject"]: each["status"] for each in comparison["findings"]}
    assert [status[each] for each in ("embedment", "facing_flexure/strength", "bearing/service")] == [
        "closed",
        "still open",
        "new",
    ]
    assert run.code == 1
    assert "Findings closed" in (tmp_path / "c.html").read_text(encoding="utf-8")


def test_handing_a_failure_to_others_does_not_close_it(tmp_path):
    weak = {"products.4W15-12.yield_strength": "40 ksi"}
    old, new = (
        wall_file(tmp_path / "old.yaml", weak),
        wall_file(tmp_path / "new.yaml", weak | {"by_others": ["internal_stability"]}),
    )
    findings = codecheck("compare", old, new, "-r", "caltrans-8", "--json", "-").json["comparison"]["findings"]
    assert next(each["status"] for each in findings if each["subject"] == "rupture/strength/layer-5") == "still open"


@pytest.mark.parametrize(("printed", "code", "words"), [("13.1", 0, "1 of 1 figures agree"), ("13.4", 1, "DISAGREES")])
def test_verify_exits_non_zero_on_a_disagreement(tmp_path, monkeypatch, printed, code, words):
    (tmp_path / "published").mkdir()
    wall_file(tmp_path / "wall.yaml")
    (tmp_path / "published/one.toml").write_text(
        'wall = "wall.yaml"\nsource = "A source"\n[[run]]\nruleset = "caltrans-8"\n'
        f'[run.published]\nactive_thrust = {{ value = "{printed} kip/ft" }}\n'
    )
    monkeypatch.setattr(verification, "examples_folder", lambda: tmp_path)
    run = codecheck("verify", "--pdf", tmp_path / "v.pdf")
    assert (run.code, words in run.words) == (code, True)
    assert words in PdfReader(tmp_path / "v.pdf").pages[0].extract_text()


def test_a_corrected_figure_closes_its_finding(tmp_path):
    old = wall_file(tmp_path / "old.yaml", {"submitted": {"active_thrust": "11 kip/ft"}})
    new = wall_file(tmp_path / "new.yaml", {"submitted": {"active_thrust": "13.1 kip/ft"}})
    findings = codecheck("compare", old, new, "-r", "caltrans-8", "--json", "-").json["comparison"]["findings"]
    assert {"status": "closed", "subject": "submitted active_thrust", "old": "differs", "new": "agrees"} in findings


def test_rules_finds_an_article_under_any_editions_number_with_its_file_and_line():
    out = codecheck("rules", "5.7.3.2", "-r", "aashto-5").out
    file, line = re.search(r"aashto.concrete.stem_flexure, at (\S+):(\d+)", out).groups()
    written = (EXAMPLES.parent / "plugins" / file).read_text(encoding="utf-8").splitlines()[int(line) - 1 :][:4]
    assert any(each.startswith("def flexure(") for each in written)


@pytest.mark.parametrize(
    ("article", "found", "not_found"),
    [
        ("11.10.6.4", "penndot.mse.redundancy_rupture", "aashto.mse.pullout,"),
        ("11.10.2", "aashto.mse.embedment", "aashto.mse.collision_force"),
        ("11.9.5.2", "aashto.pile.pile_moment", "aashto.pile.anchor_tendon"),
    ],
)
def test_an_article_takes_in_its_parts_and_no_others(article, found, not_found):
    out = codecheck("rules", article).out
    assert found in out
    assert not_found not in out


def test_an_article_that_no_rule_has_is_refused():
    # It is only the start of 11.10.10.1.
    run = codecheck("rules", "11.10.1")
    assert (run.code, run.out) == (2, "")
    assert "No rule is under the article '11.10.1'" in run.err


def test_explain_reaches_a_row_of_a_schedule():
    schedule = EXAMPLES / "schedules" / "nte-table-3.csv"
    last = codecheck("check", schedule, "-r", "nte-2e", "--json", "-").json["walls"][-1]["id"]
    assert (
        f"Wall {last} under nte-2e" in codecheck("explain", schedule, "sliding/asd", "-r", "nte-2e", "--wall", last).out
    )
    assert "choose one with --wall" in codecheck("explain", schedule, "sliding/asd", "-r", "nte-2e").err
