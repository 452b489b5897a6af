"""Writes workbooks whose sheets are plain tables, styled for reading and printing."""

import io
import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.dimensions import RowDimension

_LONGEST_TEXT = 32_767
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# "text" keeps a spreadsheet from turning a typed 1/3 into a date.
_NUMBER_FORMATS = {"words": "General", "text": "@", "ratio": "0.000", "share": "+0.0%;-0.0%;0.0%"}
_LINE_POINTS, _TALLEST_ROW = 15, 409
# Words wrap before a line is full.
_LINE_FILLED = 0.85


class _FittedRow(RowDimension):
    """LibreOffice does not fit rows as it opens a file. A height that is not "custom" still grows with a response."""

    customHeight = False


def new_workbook() -> Workbook:
    book = Workbook(write_only=True)
    book.properties.creator = "codecheck"
    for style in _styles():
        book.add_named_style(style)
    return book


def saved(book: Workbook) -> bytes:
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _styles() -> Iterator[NamedStyle]:
    rule = Side(style="thin", color="BBBBBB")
    shared: dict[str, Any] = {
        "alignment": Alignment(horizontal="left", vertical="top", wrap_text=True),
        "border": Border(left=rule, right=rule, top=rule, bottom=rule),
    }
    heading = Font(name="Calibri", size=11, bold=True, color="FFFFFF")
    yield NamedStyle("heading", font=heading, fill=PatternFill("solid", start_color="17406B"), **shared)
    for name, number_format in _NUMBER_FORMATS.items():
        yield NamedStyle(name, font=Font(name="Calibri", size=11), number_format=number_format, **shared)


def add_sheet(
    book: Workbook,
    title: str,
    columns: dict[str, int],
    rows: Iterable[Sequence[Any]],
    styles: Mapping[str, str] | None = None,
) -> None:
    """`columns` holds each heading's width in characters, and `styles` the style of any that is not plain words."""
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
    cells = [_blank(sheet, (styles or {}).get(heading, "words")) for heading in columns]
    last = 1
    for last, row in enumerate(rows, start=2):
        sheet.row_dimensions[last] = _FittedRow(sheet, last, ht=_height(row, columns.values()))
        sheet.append([_filled(cell, value) for cell, value in zip(cells, row, strict=True)])
        del sheet.row_dimensions[last]
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(columns))}{last}"


def _height(row: Sequence[Any], widths: Iterable[int]) -> int:
    texts = ((value, width) for value, width in zip(row, widths, strict=True) if isinstance(value, str))
    lines = [sum(math.ceil(len(line) / (_LINE_FILLED * width)) for line in text.split("\n")) for text, width in texts]
    return min(_LINE_POINTS * max([1, *lines]), _TALLEST_ROW)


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
