"""A schedule as really saved gives the walls of a clean one, or a message that names the cell."""

import datetime
import io
import re
import zipfile

import pytest

from codecheck.errors import InputError
from tests.support.schedules import EXPECTED, HEADER, WALLS, schedule, text_of, walls_in, workbook_of

TITLE = ["Retaining walls, Segment 2; issued 3/4/2024"]
LAYOUTS = {
    "clean": [HEADER, *WALLS],
    "a title block": [TITLE, ["Project:", "Route 9", "Designer:", "Acme"], [], HEADER, *WALLS],
    "empty rows": [[], HEADER, [], WALLS[0], ["", " ", ""], *WALLS[1:], []],
    "page breaks": [TITLE, HEADER, WALLS[0], ["Page 1 of 2"], TITLE, HEADER, *WALLS[1:], ["Heights are to the pad."]],
    "a margin": [["", *row] for row in (HEADER, *WALLS)],
    "capitals": [[each.upper() for each in HEADER], *WALLS],
    "plain words": [
        ["Wall No.", "Height, ft", "Reinforcement\nlength [feet]", "foundation_friction_angle_deg"],
        *WALLS,
    ],
    "a row of units": [
        ["Wall", "Height", "Reinforcement length", "Foundation friction angle"],
        ["", "ft", "(ft)", "deg"],
        *WALLS,
    ],
    "grouped headings": [
        ["Wall", "Height", "Reinforcement", "Foundation"],
        ["", "(ft)", "Length (ft)", "Friction angle (deg)"],
        *WALLS,
    ],
    "a second table in another order": [HEADER, WALLS[0], HEADER[::-1], *(wall[::-1] for wall in WALLS[1:])],
    "a column of notes": [["#", *HEADER], *([number, *wall] for number, wall in enumerate(WALLS))],
    "units in the cells": [["id", "height", "reinforcement.length", "foundation.friction_angle"], *EXPECTED],
    "units given twice": [HEADER, ["", "ft", "[ft]", "°"], *WALLS],
    "ruled lines": [HEADER, ["", "-", "-", "-"], *WALLS, ["---"] * 4],
    "a total": [HEADER, *WALLS, ["TOTAL", 40.9, 29.25]],
    "full-width signs": [["id", "height （ft）", *HEADER[2:]], ["Côte 1", "１２．５", 11, 32], *WALLS[1:]],
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("saved", [text_of, lambda rows: text_of(rows, ";"), workbook_of], ids=["csv", "semi", "xlsx"])
def test_layouts(layout, saved):
    assert walls_in(saved(LAYOUTS[layout])) == EXPECTED


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("delimiter", ",;\t|")
def test_encodings_and_delimiters(encoding, delimiter):
    assert walls_in(text_of([HEADER, *WALLS], delimiter).encode(encoding)) == EXPECTED


@pytest.mark.parametrize(("first_line", "delimiter"), [("", ";"), ("sep=;\r\n", ";"), ("", "\t"), ("", ",")])
def test_decimal_commas(first_line, delimiter):
    rows = [[str(cell).replace(".", ",") for cell in wall] for wall in WALLS]
    assert walls_in(first_line + text_of([HEADER, *rows], delimiter)) == EXPECTED


@pytest.mark.parametrize(
    ("delimiter", "height", "pressure", "expected"),
    [
        (",", "12", "1,500", "1500"),
        (",", "12", "1.500", "1.5"),
        (";", "12,5", "1,500", "1.5"),
        (";", "12.5", "1,500", "1500"),
        (";", "12,5", "1.500,5", "1500.5"),
        (";", "12", "1\u00a0500", "1500"),
        (";", "12", "1,500", None),
        (";", "12", "1.500", None),
        (";", "12,5", "1.500", None),
        ("\t", "12", "1,500", None),
    ],
)
def test_three_digits_after_a_mark_follow_the_sheet_or_are_refused(delimiter, height, pressure, expected):
    rows = [[*HEADER, "traffic.pressure (psf)"], ["W", height, 11, 32, pressure]]
    (row,) = schedule(text_of(rows, delimiter)).rows
    if expected:
        assert row.wall().traffic.pressure.value == pytest.approx(float(expected) / 1000)
    else:
        with pytest.raises(InputError, match=r"walls:2: cell E2, traffic.pressure: .* decimals or thousands"):
            row.wall()


def test_merged_cells_reach_every_row_that_they_span():
    rows = [TITLE, HEADER, WALLS[0], [*WALLS[1][:3], None], WALLS[2]]
    assert walls_in(workbook_of(rows, merges=["A1:D1", "D3:D4"])) == EXPECTED


def test_a_wall_two_rows_tall_is_one_wall():
    merges = [f"{column}2:{column}3" for column in "ABCD"]
    assert walls_in(workbook_of([HEADER, WALLS[0], [], *WALLS[1:]], merges=merges)) == EXPECTED


def test_a_merge_across_the_whole_sheet_costs_nothing():
    content = rewritten(b"</sheetData>", b'</sheetData><mergeCells><mergeCell ref="F9:XFD1048576"/></mergeCells>')
    assert walls_in(content) == EXPECTED


def test_rows_beyond_the_stated_size_are_read():
    assert walls_in(rewritten(b'ref="A1:D4"', b'ref="A1:B2"')) == EXPECTED


def test_a_formula_gives_its_saved_result():
    assert walls_in(rewritten(b"<v>9.25</v>", b"<f>B3*0.4625</f><v>9.2500000000000018</v>")) == EXPECTED


def rewritten(old, new):
    source, content = zipfile.ZipFile(io.BytesIO(workbook_of([HEADER, *WALLS]))), io.BytesIO()
    assert old in source.read("xl/worksheets/sheet1.xml")
    with zipfile.ZipFile(content, "w") as archive:
        for name in source.namelist():
            archive.writestr(name, source.read(name).replace(old, new))
    return content.getvalue()


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        ("=30+2", "no saved result"),
        ("#REF!", "holds the error #REF!"),
        (datetime.time(2, 1), "date or time"),
        ("n/a", "not an angle"),
    ],
)
def test_a_cell_without_a_value_never_falls_back_on_the_base(cell, words):
    first, bad, last = walls_in(workbook_of([HEADER, WALLS[0], [*WALLS[1][:3], cell], WALLS[2]]))
    assert [first, last] == EXPECTED[::2]
    assert re.match(rf"walls:3: cell Sheet!D3, soils.foundation.friction_angle: .*{words}", bad)


def test_every_visible_sheet_with_a_header_is_read_and_the_rest_are_named():
    def hide(book):
        book["Sheet4"].sheet_state = "hidden"

    content = workbook_of([["Cover"]], [HEADER, WALLS[0]], [HEADER, *WALLS[1:]], [HEADER, *WALLS], change=hide)
    assert walls_in(content) == EXPECTED
    assert schedule(content).remarks == [
        "The base wall is base.yaml.",
        "The sheet 'Sheet' has no header row, and was not read.",
        "The sheet 'Sheet4' is hidden, and was not read.",
    ]


@pytest.mark.parametrize("text", ['A,"12,11,32\nB,9,9,30\n', 'A,12,11,"\nB,9,9,"\nC,9,9,30\n'])
def test_a_stray_quote_cannot_swallow_walls(text):
    with pytest.raises(InputError, match='walls:2: has a cell that opens with "'):
        schedule(text_of([HEADER]) + text)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "no header row"),
        (text_of(WALLS), "no header row"),
        ("x" * 200_000, "a cell of over 131,072 characters"),
        (text_of([HEADER]), "no walls below"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "save it as .xlsx"),
        (workbook_of([HEADER, *WALLS])[:900], "not a readable XLSX"),
    ],
    ids=range(6),
)
def test_a_file_that_is_no_schedule(content, words):
    with pytest.raises(InputError, match=words):
        schedule(content)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: b" " * (32 * 1024**2 + 1), "32 MiB"),
        (lambda: "id,height\n" + "W,1\n" * 100_001, "100,000 rows"),
        (lambda: "id,height\n" + "1," * 1_001, "1,000 columns"),
        (lambda: "id,height\n" + "," * 3_000_001, "3,000,000 cells"),
        (lambda: rewritten(b"</sheetData>", b"<row><c></c></row>" * 100_001 + b"</sheetData>"), "100,000 rows"),
        (lambda: rewritten(b"</sheetData>", b'<row><c r="ALM9"><v>1</v></c></row></sheetData>'), "1,000 columns"),
    ],
)
def test_limits(make, words):
    with pytest.raises(InputError, match=f"over the limit of {words}"):
        schedule(make())


def test_a_small_workbook_that_unpacks_hugely_is_refused():
    content = io.BytesIO(workbook_of([HEADER, *WALLS]))
    with zipfile.ZipFile(content, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/padding.xml", bytes(128 * 1024**2))
    with pytest.raises(InputError, match="128 MiB unpacked"):
        schedule(content.getvalue())
