"""An agency confirms unverified provisions in a workbook, and gets a ruleset of its own."""

import datetime
import io
from functools import cache

import pytest
import yaml
from openpyxl import load_workbook

from codecheck.engine.ruleset_faults import readable_parameters
from codecheck.ruleset.loading import load_ruleset
from codecheck_reports.confirmation_workbook import confirmation_workbook
from tests.support.commands import codecheck, wall_file
from tests.support.walls import checked

SIGNED = {"Name": "Reviewer", "Date": datetime.datetime(2026, 3, 2)}
RATIO, TABLE, COMBINATION = "mse_length.height_ratio", "concrete_flexure.block_ratios", "combination.strength.Ia"
CLAUSE = "aashto.mse.minimum_length"


@cache
def exported(ruleset):
    return confirmation_workbook(load_ruleset(ruleset))


def rows_of(sheet):
    headings, *rows = sheet.iter_rows()
    return [{heading.value: cell for heading, cell in zip(headings, row, strict=True)} for row in rows]


def imported(folder, answers, ruleset="aashto-9", under=None):
    book = load_workbook(io.BytesIO(exported(ruleset)))
    rows = {row["Identifier"].value: row for sheet in book.worksheets[:-1] for row in rows_of(sheet)}
    for name, cells in answers.items():
        for heading, value in (SIGNED | cells).items():
            rows[name][heading].value = value
    book.save(folder / "agency.xlsx")
    return codecheck("rulesets", under or ruleset, "--import", folder / "agency.xlsx"), folder / "agency.yaml"


@pytest.mark.parametrize("name", ["aashto-9", "penndot-dm4-2012"])
def test_the_workbook_lists_every_unverified_provision_and_open_value(tmp_path, name):
    assert codecheck("rulesets", name, "--xlsx", tmp_path / "out.xlsx").code == 0
    rows = [{k: cell.value for k, cell in row.items()} for row in rows_of(load_workbook(tmp_path / "out.xlsx").active)]
    ruleset = load_ruleset(name)
    settings = [ruleset.settings[each] for each in readable_parameters(ruleset)]
    wanted = {each.name for each in settings if each.standing == "unverified" or each.content is None}
    wanted |= {each.key for wall in ruleset.walls for each in ruleset.clauses(wall) if each.standing == "unverified"}
    assert {row["Identifier"] for row in rows} == wanted
    counts = [row["Checks that depend on it"] for row in rows]
    assert counts == sorted(counts, reverse=True) and counts[0] > counts[-1]
    assert all(row["Value or formula"] and row["Citation"] for row in rows)
    assert not any(row[blank] for row in rows for blank in ("Agrees", "Corrected value", "Name", "Date"))


def test_confirmed_entries_carry_who_and_when(tmp_path):
    done, path = imported(tmp_path, {RATIO: {"Agrees": "Yes"}, CLAUSE: {"Agrees": "x"}})
    assert done.code == 0, done.err
    result = checked("caltrans-mse", path)
    for each in (result.settings[RATIO], result.checks["minimum_length"].calculation.clause):
        assert (each.standing, each.confirmation, each.carried_over_from) == ("confirmed", "Reviewer, 2026-03-02", "")
    assert result.ruleset_faults == ()
    codecheck("check", wall_file(tmp_path / "wall.yaml"), "-r", path, "--html", tmp_path / "audit.html")
    assert "confirmed by Reviewer, 2026-03-02" in (tmp_path / "audit.html").read_text("utf-8")


def test_corrected_values_are_used_and_keep_their_citations(tmp_path):
    answers = {
        RATIO: {"Corrected value": 0.9},
        TABLE: {"Agrees": "no", "Corrected value": "0.8 at 4 ksi; 0.6 at 8 ksi"},
        COMBINATION: {"Corrected value": "EV = ev_max, EH = ev_max"},
    }
    done, path = imported(tmp_path, answers)
    assert done.code == 0, done.err
    settings, before = load_ruleset(path).settings, load_ruleset("aashto-9").settings
    assert settings[RATIO].content.value == 0.9
    assert [cell.value for cell in settings[TABLE].content.rows[1]] == pytest.approx([8 * 144, 0.6])
    assert settings[COMBINATION].content.factors == {"EV": "ev_max", "EH": "ev_max"}
    assert all((settings[n].standing, settings[n].citation) == ("confirmed", before[n].citation) for n in answers)


def test_an_open_value_is_supplied(tmp_path):
    done, path = imported(tmp_path, {"resistance_factor.sliding": {"Corrected value": "0.9"}}, "penndot-dm4-2012")
    assert done.code == 0, done.err
    setting = checked("penndot-2-strips", path).settings["resistance_factor.sliding"]
    assert (setting.content.value, setting.standing) == (0.9, "confirmed")


def test_a_confirmation_lapses_when_the_value_or_formula_changes(tmp_path):
    _, path = imported(tmp_path, {RATIO: {"Corrected value": "0.9"}, CLAUSE: {"Agrees": "yes"}})
    content = yaml.safe_load(path.read_text("utf-8"))
    content["set"][RATIO]["value"] = "0.6"
    content["confirm"][CLAUSE]["value"] = "an earlier formula"
    content["confirm"]["removed.since"] = content["confirm"][RATIO]
    path.write_text(yaml.safe_dump(content))
    result = checked("caltrans-mse", path)
    assert "minimum_length" in result.unverified
    assert result.checks["minimum_length"].calculation.clause.standing != "confirmed"
    listing = codecheck("rulesets", path).words
    assert listing.count("has lapsed") >= 2 and "void" in listing


@pytest.mark.parametrize("name", [RATIO, CLAUSE])
def test_a_provision_that_the_agency_disputes_passes_nothing(tmp_path, name):
    _, path = imported(tmp_path, {name: {"Agrees": "no"}})
    check = checked("caltrans-mse", path).checks["minimum_length"]
    assert (check.outcome, "does not agree with the governing text" in check.message) == ("error", True)


@pytest.mark.parametrize(
    ("cells", "said"),
    [
        ({"Agrees": "maybe"}, "write yes or no"),
        ({"Agrees": "yes", "Name": None}, "needs a name"),
        ({"Agrees": "yes", "Corrected value": "0.8"}, "keep one"),
        ({"Corrected value": "8 ft"}, "pure number"),
        ({"Corrected value": datetime.datetime(2026, 1, 3)}, "turned into a date"),
        ({"Agrees": "yes", "Code": "0.6"}, "has changed since"),
        ({}, "has no answers"),
    ],
)
def test_an_unclear_answer_is_refused_and_nothing_is_written(tmp_path, cells, said):
    done, path = imported(tmp_path, {RATIO: cells})
    assert (done.code, path.exists()) == (2, False)
    assert said in done.err


def test_a_workbook_confirms_only_the_ruleset_that_it_was_written_for(tmp_path):
    done, _ = imported(tmp_path, {RATIO: {"Agrees": "yes"}}, under="aashto-10")
    assert (done.code, "was written for the ruleset aashto-9" in done.err) == (2, True)


def test_an_existing_ruleset_is_not_overwritten(tmp_path):
    (tmp_path / "agency.yaml").write_text("ours")
    done, path = imported(tmp_path, {RATIO: {"Agrees": "yes"}})
    assert (done.code, path.read_text()) == (2, "ours")
