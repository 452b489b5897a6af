"""XLSX workbooks. Merged cells give their value to each row that they span."""

import datetime
import io
import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils import column_index_from_string, range_boundaries

from codecheck.errors import InputError, Problem
from codecheck.inputs.schedule.sheet import (
    LARGEST_UNPACKED,
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    Date,
    Line,
    Number,
    Sheet,
    Unreadable,
    tidy,
    too_large,
)

# openpyxl's streaming reader does not give merges, and its other reader makes an object of each cell in one.
_MERGE = re.compile(rb"""mergeCell\s[^<>]{0,80}?ref=["']([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})["']""")
_FORMULA = re.compile(rb"</(?:\w{1,9}:)?f>")
_FAR_COLUMN = re.compile(rb' r="([A-Z]{3})\d+"[^<>/]*><(?:v|is)>')
_NOT_CALCULATED = "is a formula with no saved result; open the workbook in a spreadsheet program and save it"
_LAST_ROW = 1_048_576


def read_workbook(content: bytes, file: str) -> list[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings():
            # openpyxl warns of each feature that it would drop on saving.
            warnings.simplefilter("ignore")
            _refuse_oversize(archive, file)
            return list(_sheets(content, archive, file))
    except InputError:
        raise
    except Exception as error:
        # A damaged archive fails in zipfile, zlib, the XML parser or openpyxl, each in its own way.
        message = f"is not a readable XLSX workbook ({type(error).__name__}); save it again as .xlsx or .csv"
        raise InputError(Problem(message, file)) from None


def _refuse_oversize(archive: zipfile.ZipFile, file: str) -> None:
    if sum(part.file_size for part in archive.infolist()) > LARGEST_UNPACKED:
        raise too_large(file, f"{LARGEST_UNPACKED // 1024**2} MiB unpacked")
    rows = cells = 0
    for part in archive.infolist():
        if part.filename.endswith(".xml"):
            markup = archive.read(part)
            rows += markup.count(b"c></row>")
            cells += markup.count(b"<c ") + markup.count(b"<c>") + markup.count(b"<si>") // 2
    if rows > MAX_ROWS:
        raise too_large(file, f"{MAX_ROWS:,} rows")
    if cells > MAX_CELLS:
        raise too_large(file, f"{MAX_CELLS:,} cells")


def _sheets(content: bytes, archive: zipfile.ZipFile, file: str) -> Iterator[Sheet]:
    def opened(*, results: bool) -> Any:
        return load_workbook(io.BytesIO(content), read_only=True, data_only=results, keep_links=False)

    for worksheet in opened(results=True).worksheets:
        if worksheet.sheet_state != "visible":
            yield Sheet(file, [], worksheet.title, hidden=True)
            continue
        markup = archive.read(worksheet._worksheet_path)
        # Parsing takes a second for every 100,000 cells, so the usual markup is looked at first.
        if any(column_index_from_string(each[1].decode()) > MAX_COLUMNS for each in _FAR_COLUMN.finditer(markup)):
            raise too_large(file, f"{MAX_COLUMNS:,} columns")
        rows: dict[int, dict[int, str]] = {}
        valueless = set()
        for row, column, cell in _cells(worksheet, file):
            if text := _text(cell):
                rows.setdefault(row, {})[column] = text
            elif cell.data_type == "n":
                valueless.add((row, column))
        if valueless and _FORMULA.search(markup):
            for row, column, cell in _cells(opened(results=False)[worksheet.title], file):
                if cell.data_type == "f" and (row, column) in valueless:
                    rows.setdefault(row, {})[column] = Unreadable(_NOT_CALCULATED)
        if len(rows) > MAX_ROWS:
            raise too_large(file, f"{MAX_ROWS:,} rows")
        if any(max(cells) >= MAX_COLUMNS for cells in rows.values()):
            raise too_large(file, f"{MAX_COLUMNS:,} columns")
        _spread_merges(rows, [each.decode() for each in _MERGE.findall(markup)], file)
        lines = [Line(number, dict(sorted(cells.items()))) for number, cells in sorted(rows.items())]
        yield Sheet(file, lines, worksheet.title)


def _cells(worksheet: Any, file: str) -> Iterator[tuple[int, int, Any]]:
    # Some programs state a size that leaves rows out.
    worksheet.reset_dimensions()
    count = 0
    for number, cells in enumerate(worksheet.iter_rows(), start=1):
        count += len(cells)
        if count > MAX_CELLS or number > _LAST_ROW:
            raise too_large(file, f"{MAX_CELLS:,} cells")
        yield from ((number, column, cell) for column, cell in enumerate(cells) if hasattr(cell, "row"))


def _text(cell: Any) -> str:
    match cell.value:
        case None:
            return ""
        case value if cell.data_type == "e":
            return Unreadable(f"holds the error {value}; correct its formula")
        case bool(value):
            return str(value).lower()
        case int(value) | float(value):
            # Fifteen digits, as a spreadsheet shows them, so 0.7 * 12 is 8.4.
            return Number(f"{value:.15g}")
        case datetime.date() | datetime.time() | datetime.timedelta() as value:
            return Date(str(value).removesuffix(" 00:00:00"))
        case value:
            return tidy(str(value))


def _spread_merges(rows: dict[int, dict[int, str]], merges: list[str], file: str) -> None:
    """Only rows with a value of their own take part, so a wall that is two rows tall stays one wall."""
    numbers = sorted(rows)
    spread = 0
    for merge in merges:
        left, top, right, bottom = (each or 1 for each in range_boundaries(merge))
        if (value := rows.get(top, {}).get(left - 1)) is None:
            continue
        for number in numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]:
            # Text merged across columns is a title or a heading, and belongs to the first alone.
            across = range(left - 1, min(right, MAX_COLUMNS)) if value[0] in "0123456789.-" else [left - 1]
            spread += len(across)
            if spread > MAX_CELLS:
                raise too_large(file, f"{MAX_CELLS:,} cells")
            rows[number].update(dict.fromkeys(across, value))
