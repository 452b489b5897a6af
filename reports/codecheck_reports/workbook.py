"""The comment log as a workbook, for the designer to answer in."""

import io
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.dimensions import RowDimension

from codecheck.phrases import listed
from codecheck.result import Result
from codecheck.units import System
from codecheck_reports.comments import WallLog, wall_log

_LONGEST_TEXT = 32_767
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# Each sheet's headings, with their widths in characters.
_COMMENTS = {
    "No.": 7, "Wall": 16, "Kind": 13, "Clause": 24, "Subject": 30, "Finding": 62, "Required action": 46,
    "Response": 40, "Disposition": 16, "Item": 26, "Basis": 13,
}  # fmt: skip
_WALLS = {"No.": 7, "Wall": 26, "Ruleset": 18, "Verdict": 13, "Governing check": 36, "Ratio": 9, "Comments": 12, "Scope": 70}
_CHECKLIST = {"Article": 30, "Title": 36, "Confirm on the plans": 80, "Walls": 30, "Result": 30}
_FIGURES = {
    "Wall": 16, "Identifier": 38, "Figure": 40, "Submitted": 16, "Computed": 16, "Difference": 13, "Status": 12,
    "Side": 9, "Remark": 70,
}  # fmt: skip
_NUMBER_STYLES = {"Ratio": "ratio", "Difference": "share"}
_LINE_POINTS, _TALLEST_ROW = 15, 409
# Words wrap before a line is full.
_LINE_FILLED = 0.85


class _FittedRow(RowDimension):
    """LibreOffice does not fit rows as it opens a file. A height that is not "custom" still grows with a response."""

    customHeight = False


def render(results: Sequence[Result], system: System | None) -> bytes:
    return workbook([wall_log(result, system) for result in results])


def workbook(logs: Sequence[WallLog], problems: Iterable[str] = (), remarks: Sequence[str] = ()) -> bytes:
    """`problems` are the rows and files that could not be checked, and `remarks` say how the rest were read.

    Of several walls, 3.2 is wall 3's comment 2.
    """
    book = Workbook(write_only=True)
    book.properties.creator = "codecheck"
    for style in _styles():
        book.add_named_style(style)
    problems = list(problems)
    _add_sheet(book, "Comments", _COMMENTS, _comment_rows(logs, problems))
    walls = (
        (number, log.wall, log.ruleset, log.verdict, log.governing, log.ratio, len(log.comments), log.scope)
        for number, log in enumerate(logs, start=1)
    )
    _add_sheet(book, "Walls", _WALLS, walls)
    if figures := [
        (log.wall, row.id, row.title, row.submitted, row.computed, row.difference, row.status, row.side, row.hint)
        for log in logs
        for row in log.figures
    ]:
        _add_sheet(book, "Submitted figures", _FIGURES, figures)
    walls_by_item: dict[tuple[str, str, str], list[str]] = {}
    for log in logs:
        for item in log.checklist:
            walls_by_item.setdefault(item, []).append(log.wall)
    if walls_by_item:
        rows = ((*item, listed(names, 10), "") for item, names in walls_by_item.items())
        _add_sheet(book, "Reviewer's checklist", _CHECKLIST, rows)
    if remarks:
        _add_sheet(book, "How it was read", {"Remark": 140}, ([remark] for remark in remarks))
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _comment_rows(logs: Sequence[WallLog], problems: Sequence[str]) -> Iterator[tuple[Any, ...]]:
    for number, problem in enumerate(problems, start=1):
        yield f"0.{number}", "", "unusable", "", "Not checked", problem, "Correct the input.", "", "", "", ""
    for position, log in enumerate(logs, start=1):
        for each in log.comments:
            label = f"{position}.{each.number}" if len(logs) > 1 or problems else each.number
            said = (each.kind, each.clause, each.subject, each.finding, each.action)
            yield label, log.wall, *said, "", "", each.item, each.basis


def _styles() -> Iterator[NamedStyle]:
    rule = Side(style="thin", color="BBBBBB")
    shared: dict[str, Any] = {
        "alignment": Alignment(horizontal="left", vertical="top", wrap_text=True),
        "border": Border(left=rule, right=rule, top=rule, bottom=rule),
    }
    heading = Font(name="Calibri", size=11, bold=True, color="FFFFFF")
    yield NamedStyle("heading", font=heading, fill=PatternFill("solid", start_color="17406B"), **shared)
    for name, number_format in (("words", "General"), ("ratio", "0.000"), ("share", "+0.0%;-0.0%;0.0%")):
        yield NamedStyle(name, font=Font(name="Calibri", size=11), number_format=number_format, **shared)


def _add_sheet(book: Workbook, title: str, columns: dict[str, int], rows: Iterable[Sequence[Any]]) -> None:
    sheet = book.create_sheet(title)
    for number, width in enumerate(columns.values(), start=1):
        sheet.column_dimensions[get_column_letter(number)].width = width
    sheet.freeze_panes = "A2"
    sheet.print_title_rows = "1:1"
    sheet.page_setup.orientation = "landscape"
    sheet.page_setup.fitToHeight = 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.append([_filled(_blank(sheet, "heading"), heading) for heading in columns])
    # Styling a cell is slow, and a row is written as it is appended, so one row of cells serves for all.
    cells = [_blank(sheet, _NUMBER_STYLES.get(heading, "words")) for heading in columns]
    last = 1
    for last, row in enumerate(rows, start=2):
        sheet.row_dimensions[last] = _FittedRow(sheet, last, ht=_height(row, columns.values()))
        sheet.append([_filled(cell, value) for cell, value in zip(cells, row, strict=True)])
        del sheet.row_dimensions[last]
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(columns))}{last}"


def _height(row: Sequence[Any], widths: Iterable[int]) -> int:
    texts = ((value, width) for value, width in zip(row, widths, strict=True) if isinstance(value, str))
    lines = max((math.ceil(len(text) / (_LINE_FILLED * width)) for text, width in texts), default=1)
    return min(_LINE_POINTS * max(lines, 1), _TALLEST_ROW)


def _blank(sheet: Any, style: str) -> Any:
    cell = WriteOnlyCell(sheet)
    cell.style = style
    return cell


def _filled(cell: Any, value: Any) -> Any:
    if not (isinstance(value, str) and value):
        cell.value = None if value == "" else value
        return cell
    # A name from a file must not become a formula, now or when someone edits the cell.
    if value[0] in "=+-@":
        cell = _blank(cell.parent, "words")
        cell.quotePrefix = True
    cell.value = _NOT_IN_XML.sub("?", value)[:_LONGEST_TEXT]
    cell.data_type = "s"
    return cell
