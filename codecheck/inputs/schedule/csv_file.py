"""Delimited text, as spreadsheets in any locale save it."""

import contextlib
import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import islice

from codecheck.errors import InputError, Problem
from codecheck.files.text import decode
from codecheck.inputs.schedule.sheet import (
    DEEPEST_HEADER,
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    Line,
    Sheet,
    tidy,
    too_large,
)

_DELIMITERS = ",;\t|"
_DECLARED = re.compile(r'"?sep=(.)"?\n', re.IGNORECASE)
_SAMPLE_CHARACTERS = 50_000
# A spreadsheet may save every row that it has, empty or not.
_MAX_LINES = 1_100_000


def read_csv(content: bytes, file: str, names_field: Callable[[str], bool]) -> Sheet:
    text, code_page = decode(content, file)
    if declared := _DECLARED.match(text):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = max(_DELIMITERS, key=lambda each: _most_headings(text[:_SAMPLE_CHARACTERS], each, names_field))
    if text.count("\n") > _MAX_LINES:
        raise too_large(file, f"{MAX_ROWS:,} rows")
    if text.count(delimiter) > MAX_CELLS:
        raise too_large(file, f"{MAX_CELLS:,} cells")
    return Sheet(file, _lines(text, delimiter, file), delimiter=delimiter, code_page=code_page)


def _records(text: str, delimiter: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)


def _most_headings(sample: str, delimiter: str, names_field: Callable[[str], bool]) -> int:
    """Counting delimiters would be misled by titles, notes and decimal commas; only the right one yields a header."""
    most = 0
    with contextlib.suppress(csv.Error):
        for row in islice(filter(any, _records(sample, delimiter)), DEEPEST_HEADER):
            most = max(most, sum(names_field(_plain(cell)) for cell in row[:MAX_COLUMNS] if cell.strip()))
    return most


def _lines(text: str, delimiter: str, file: str) -> list[Line]:
    # The closing line shows up as a row of its own unless an open quote has swallowed it.
    records = _records(f"{text}\n\0\n", delimiter)
    rows: list[tuple[int, list[str]]] = []
    number = 0
    try:
        for number, record in enumerate(records, start=1):
            if any(record):
                rows.append((number, record))
                if len(rows) > MAX_ROWS + 1:
                    raise too_large(file, f"{MAX_ROWS:,} rows")
                if any(map(_plain, record[MAX_COLUMNS:])):
                    raise too_large(file, f"{MAX_COLUMNS:,} columns")
    except csv.Error:
        message = f'has a cell of over {csv.field_size_limit():,} characters; look for a " that is not closed'
        raise InputError(Problem(message, file, number + 1)) from None
    if rows.pop()[1] != ["\0"]:
        raise _open_quote(file, number)
    lines = []
    for number, record in rows:
        if any(cell.count("\n") and _holds_a_row(cell, delimiter, len(record)) for cell in record):
            raise _open_quote(file, number)
        if cells := {column: plain for column, cell in enumerate(record) if cell and (plain := _plain(cell))}:
            lines.append(Line(number, cells))
    return lines


def _holds_a_row(cell: str, delimiter: str, width: int) -> bool:
    """Two stray quotes, such as ditto marks, would hide the walls between them inside one cell."""
    return cell.count(delimiter) >= max(width - 1, 2) and bool(re.search(rf"{re.escape(delimiter)}\d", cell))


def _plain(cell: str) -> str:
    # ="007" is how exports keep a spreadsheet from taking text for a number.
    return tidy(cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell)


def _open_quote(file: str, row: int) -> InputError:
    return InputError(
        Problem('has a cell that opens with " and runs on into later rows; close or remove it', file, row)
    )
