"""Cells that are not stated, and columns that are kept as notes."""

import json

import pytest
from openpyxl import load_workbook

from codecheck.checking import check
from codecheck.inputs.wall_file import wall_from_data
from codecheck.workbench.opening import editable
from tests.support.commands import codecheck
from tests.support.schedules import BASE, schedule, text_of, workbook_of

WHOLE = BASE + b"height: 12.5 ft\nreinforcement: {length: 11 ft}\n"


def results(rows, base=WHOLE, saved=text_of):
    return [check(row.wall(), "caltrans-8") for row in schedule(saved(rows), base).rows]


@pytest.mark.parametrize("saved", [text_of, workbook_of])
@pytest.mark.parametrize(
    ("heading", "path"),
    [
        ("height (ft)", "height"),
        ("traffic", "traffic"),
        ("seismic.site_class", "seismic.site_class"),
        ("concentrated_loads", "concentrated_loads"),
    ],
)
def test_a_cell_that_is_not_stated_does_not_take_the_bases_value(saved, heading, path):
    first, second = results(
        [["id", "embedment (ft)", heading], ["A", "NOT STATED", "Not_stated"], ["B", 3]], saved=saved
    )
    assert {note.field for note in first.not_stated} == {"embedment", path}
    assert (first.verdict, second.verdict) == ("incomplete", "pass")


def test_a_row_of_nothing_else_is_a_wall_and_no_caption_or_second_header():
    rows = [["height (ft)", "submitted.active_thrust"], ["not stated", "not stated"], ["not stated"], [12]]
    assert [each.verdict for each in results(rows)] == ["incomplete", "incomplete", "pass"]


def test_a_row_completes_a_base_and_none_does_not_state_a_list():
    base = WHOLE.replace(b"12.5 ft", b"not stated") + b"concentrated_loads: not stated\n"
    header = ["id", "height (ft)", "concentrated_loads", "concentrated_loads[1].length"]
    rows = [header, ["A", 12, "none"], ["B", 12, "", "none"]]
    assert [each.verdict for each in results(rows, base)] == ["pass", "incomplete"]


def test_a_block_that_a_column_gives_in_place_of_not_stated_is_listed():
    base = WHOLE.replace(b"{pressure: 250 psf}", b"not stated")
    read = schedule(text_of([["id", "traffic.pressure (psf)"], ["A", 250]]), base)
    assert read.rows[0].wall().traffic.pressure.remark == "250 psf"
    assert read.remarks[-1].endswith("other fields left out: traffic.")


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("#Wall Ht (ft)", "30"),
        ("# height", "30"),
        ("#H", "30"),
        ("#WallHeight", "30"),
        ("#B [m]", "4"),
        ("#Extra, psf", "500"),
        ("#Surcharge", "500"),
        ("#Height at station", "30"),
        ("#Barrier", "yes"),
        ("#toe_cover", "none"),
        ("#design_life", "100"),
        ("#Column 7", "1,500 psf"),
        ("#", "30'-6\""),
        ("#Ground", "2:1"),
        ("#Site", "0.4g"),
        ("Remarks", "q = 500 psf"),
    ],
)
def test_a_note_that_reads_as_a_load_or_dimension_holds_its_row(heading, cell):
    held, blank, dash = results([["id", "embedment (ft)", heading], ["A", 3, cell], ["B", 3, ""], ["C", 3, "-"]])
    assert [each.verdict for each in (held, blank, dash)] == ["incomplete", "pass", "pass"]
    (note,) = (each for each in held.unused if each.holds_verdict)
    assert heading.lstrip("# ") in note.message
    assert cell in note.message


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("#Begin Sta. (ft)", "1250"),
        ("# Stations", "1296 to 1298"),
        ("#Station", "1250 ft"),
        ("#Sheet no.", "14"),
        ("#Sheet", "12A"),
        ("#Height source", "Table 3"),
        ("#Borings", "2E-1"),
        ("#Face area (sf)", "1200"),
        ("#Checked in", "March"),
        ("Remarks", "See the 4 ft bench on sheet 12"),
    ],
)
def test_a_descriptive_note_does_not(heading, cell):
    assert results([["id", "embedment (ft)", heading], ["A", 3, cell]])[0].verdict == "pass"


def test_a_group_heading_that_sets_its_columns_aside_holds_the_verdict():
    rows = [["id", "reinforcement", "#Old"], ["", "length (ft)", "sheet", "height (ft)"], ["A", 11, 7, 30]]
    (result,) = results(rows)
    assert [note.field for note in result.unused if note.holds_verdict] == ["set_aside.Old height (ft)"]


def test_a_row_with_only_such_a_value_is_not_passed_over():
    assert [each.verdict for each in results([["embedment (ft)", "#Ht"], [3], ["", 30]])] == ["pass", "incomplete"]


def test_the_base_can_confirm_that_a_column_does_not_affect_the_wall():
    base = WHOLE + b'confirmed: ["set_aside.Wall length (ft)"]\n'
    rows = [["id", "embedment (ft)", "#Wall length (ft)", "#Ht"], ["A", 3, 400], ["B", 3], ["C", 3, 400, 30]]
    assert [each.verdict for each in results(rows, base)] == ["pass", "pass", "incomplete"]


def test_a_row_opened_in_the_workbench_is_still_held():
    (row,) = schedule(text_of([["id", "embedment (ft)", "#Ht"], ["A", 3, 30]]), WHOLE).rows
    assert check(wall_from_data(editable(row.origin, "A")["data"]), "caltrans-8").verdict == "incomplete"


@pytest.mark.parametrize("one_wall", [(), ("--wall", "10+00")])
def test_every_output_names_the_column(tmp_path, one_wall):
    (tmp_path / "walls.base.yaml").write_bytes(WHOLE)
    (tmp_path / "walls.csv").write_text("Sta.,#Wall Ht (ft),reinforcement.length (ft)\n10+00,30,11\n")
    html, book, report = (tmp_path / name for name in ("report.html", "comments.xlsx", "result.json"))
    outputs = "--html", html, "--xlsx", book, "--json", report
    run = codecheck("check", tmp_path / "walls.csv", "-r", "caltrans-8", *outputs, *one_wall)
    assert run.code == 3
    cells = " ".join(str(row) for sheet in load_workbook(book) for row in sheet.values)
    unused = str(json.loads(report.read_bytes())["walls"][0]["unused_inputs"])
    assert all(
        "set_aside.Wall Ht (ft)" in text for text in (run.words, html.read_text(encoding="utf-8"), cells, unused)
    )
