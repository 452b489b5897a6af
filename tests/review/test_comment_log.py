import io
import pickle
import zipfile

import openpyxl
import pytest
from pypdf import PdfReader

from codecheck_reports.audit import html, pdf
from codecheck_reports.comments import wall_log
from codecheck_reports.workbook import render, workbook
from tests.support.submittals import carried
from tests.support.walls import checked

FLAWED = {
    "reinforcement.length": "13 ft",
    "facing.bars": None,
    "submitted": {"active_coefficient": "0.283", "active_thrust": "11.12 kip/ft"},
}


@pytest.fixture(scope="module")
def result():
    return checked(changes=FLAWED)


def sheet_rows(content, name="Comments"):
    headings, *rows = openpyxl.load_workbook(io.BytesIO(content))[name].values
    return [dict(zip(headings, row, strict=True)) for row in rows]


def test_the_log_covers_every_kind_of_finding_in_order(result):
    comments = wall_log(result).comments
    assert [each.number for each in comments] == list(range(1, len(comments) + 1))
    kinds = [kind for kind in dict.fromkeys(each.kind for each in comments) if kind != "unverified"]
    assert kinds == ["FAIL", "differs", "missing input", "manual"]
    assert all(each.finding and each.action for each in comments)
    assert all(each.clause for each in comments if each.kind != "unverified")


def test_layers_that_fail_alike_share_a_comment_with_what_it_takes(result):
    (comment,) = (each for each in wall_log(result).comments if each.subject.startswith("Pullout"))
    failed = [number for number in range(1, 12) if result.checks[f"pullout/strength/layer-{number}"].outcome == "fail"]
    assert failed == [4, 5, 6, 7, 8, 9]
    assert "layers 4–9" in comment.subject
    assert "11.10.6.3.2" in comment.clause
    assert "the reinforcement length increased from 13 ft" in comment.action


def test_an_inherited_figure_goes_with_its_cause(result):
    (comment,) = (each for each in wall_log(result).comments if each.kind == "differs")
    assert all(words in comment.finding for words in ("0.283", "0.3333", "unsafe", "carries into active_thrust"))


def test_one_figure_wrong_at_several_layers_is_one_comment():
    theirs = carried(checked(ruleset="aashto-8"), {})
    submitted = {key: theirs[key] for key in (f"rupture/strength/layer-{n}.capacity" for n in range(1, 7))}
    (comment,) = (
        each for each in wall_log(checked(changes={"submitted": submitted})).comments if each.kind == "differs"
    )
    assert "6 figures differ" in comment.finding


def test_a_failure_inside_a_part_by_others_is_not_hidden():
    result = checked(changes={"by_others": ["internal_stability"], "reinforcement.horizontal_spacing": "9 ft"})
    (comment,) = (each for each in wall_log(result).comments if each.item == "internal_stability")
    assert "FAILS" in comment.finding


def test_a_log_is_plain_data_and_can_skip_the_solving(result):
    log = wall_log(result, remedies=False)
    assert pickle.loads(pickle.dumps(log)) == log
    assert b"codecheck.engine" not in pickle.dumps(log)
    assert log.comments[0].action == "Revise the design and resubmit."


def test_the_workbook_holds_the_log_with_blank_columns_to_answer_in(result):
    content = render([result], None)
    rows = sheet_rows(content)
    assert [(row["No."], row["Wall"], row["Clause"] or "", row["Finding"], row["Required action"]) for row in rows] == [
        (each.number, "BDP-11.2.5", each.clause, each.finding, each.action) for each in wall_log(result).comments
    ]
    assert {(row["Response"], row["Disposition"]) for row in rows} == {(None, None)}
    figures = sheet_rows(content, "Submitted figures")
    assert [row["Status"] for row in figures] == ["differs", "inherited"]
    assert figures[0]["Difference"] == pytest.approx(0.283 * 3 - 1)


def test_comments_on_several_walls_have_numbers_of_their_own(result):
    content = workbook([wall_log(result), wall_log(checked())], ["walls.csv:7: height: is required"])
    rows = sheet_rows(content)
    numbers = [row["No."] for row in rows]
    assert len(set(numbers)) == len(numbers)
    assert {"0.1", "1.1", "2.1"} <= set(numbers)
    assert rows[0]["Finding"] == "walls.csv:7: height: is required"
    assert [row["Verdict"] for row in sheet_rows(content, "Walls")] == ["fail", "pass"]


@pytest.mark.parametrize(("name", "written"), [("=1+1", "=1+1"), ("#N/A", "#N/A"), ("007", "007"), ("a\x07b", "a?b")])
def test_text_in_the_workbook_stays_text(name, written):
    book = openpyxl.load_workbook(io.BytesIO(render([checked(changes={"id": name})], None)))
    assert {(sheet["B2"].value, sheet["B2"].data_type) for sheet in book.worksheets[:2]} == {(written, "s")}


def test_the_pdf_holds_the_log_and_keeps_its_summary_to_one_page(result):
    pages = [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf.render([result], None))).pages]
    assert "Submitted figures: 1 differs, 1 inherited" in pages[0]
    assert "in article order" in pages[1]
    (log,) = (page for page in pages if "Comment log" in page)
    assert all(words in log for words in ("Required action", "Response", "Disposition", "layers 4–9"))


def test_a_files_text_is_escaped_in_the_log():
    entry = {"decision": "accepted", "by": "<i>Your name</i>", "reason": "<script>"}
    page = html.render([checked(changes={"submitted": {"<u>": "1"}, "decisions": {"drainage": entry}})], None).decode()
    assert "&lt;i&gt;Your name" in page
    assert not any(raw in page for raw in ("<script>", "<u>", "<i>Your"))


def test_all_that_fails_because_the_wall_overturns_is_one_comment():
    result = checked("caltrans-concrete", changes={"footing.width": "9 ft", "footing.key": None})
    (comment,) = (each for each in wall_log(result).comments if "overturns" in each.finding)
    assert sum("overturns" in each.message for each in result.checks.values()) > 10
    assert "the footing's width increased from 9 ft" in comment.action


def test_a_projects_workbook_says_how_the_schedule_was_read():
    content = workbook([wall_log(checked())], remarks=["walls.csv: Blank cells that took the base wall's value: D3."])
    assert list(openpyxl.load_workbook(io.BytesIO(content))["How it was read"].values)[1][0].endswith("value: D3.")


def test_a_row_is_tall_enough_for_its_text_and_can_still_grow():
    content = workbook([], remarks=["short", "word " * 100])
    heights = openpyxl.load_workbook(io.BytesIO(content))["How it was read"].row_dimensions
    # 500 characters need four lines of 140, at 15 points each.
    assert heights[2].ht == 15
    assert heights[3].ht >= 60
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        assert not any(b"customHeight" in archive.read(name) for name in archive.namelist())
