"""Reads a schedule from its bytes. No path is opened here."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import PurePath

from codecheck.errors import InputError, Problem
from codecheck.files.document import read_document
from codecheck.files.text import code_page_remark
from codecheck.inputs.schedule.csv_file import read_csv
from codecheck.inputs.schedule.headings import Headings, type_named
from codecheck.inputs.schedule.layout import Layout
from codecheck.inputs.schedule.numbers import NumberFormat
from codecheck.inputs.schedule.row import Row, RowOrigin
from codecheck.inputs.schedule.sheet import LARGEST_SCHEDULE, Line, Sheet, Unreadable, too_large
from codecheck.inputs.schedule.table import TableReader
from codecheck.model.unstated import is_not_stated
from codecheck.model.wall import Origin
from codecheck.phrases import listed
from codecheck.registry import registry

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_PAGE_NUMBER = re.compile(r"(page|sheet) \d+( ?(of|/) ?\d+)?", re.IGNORECASE)
_TOTAL = re.compile(r"(sub ?|grand )?totals?:?", re.IGNORECASE)
_NO_HEADER = "has no header row; head each column with a field of the wall file, like id and height (ft)"
_LISTED = 8


@dataclass
class Schedule:
    """`remarks` say what was passed over or filled in, for the checker to confirm."""

    rows: list[Row] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)


def read_base(content: bytes, file: str) -> Origin:
    """A base wall file. It need not be a whole wall, since the rows complete it."""
    origin, problems = read_document(content, file)
    if (written := origin.data.get("type")) and (fault := registry().unknown_wall_type(type_named(written))):
        problems.append(origin.problem("type", fault))
    if problems:
        raise InputError(*problems)
    return origin


def read_schedule(content: bytes, file: str, base: Origin | None = None) -> Schedule:
    """CSV or XLSX, told by the content. Raises `InputError` only when no row at all can be made out."""
    reader = _Reader(base or Origin())
    if base:
        reader.schedule.remarks.append(f"The base wall is {PurePath(base.file).name}.")
    sheets = _sheets(content, file, reader.headings)
    layouts = [Layout(sheet, reader.headings) for sheet in sheets]
    any_sure = any(layout.sure for layout in layouts)
    for sheet, layout in zip(sheets, layouts, strict=True):
        if layout.tables and (layout.sure or not any_sure) and not sheet.name.startswith("#"):
            reader.read(sheet, layout)
        elif (sheet.lines or sheet.hidden) and not sheet.name.startswith("#"):
            why = "is hidden" if sheet.hidden else "has no header row"
            reader.schedule.remarks.append(f"The sheet '{sheet.name}' {why}, and was not read.")
    rows = reader.schedule.rows
    if not rows:
        headed = any(layout.tables for layout in layouts)
        raise InputError(Problem("has no walls below its header" if headed else _NO_HEADER, file))
    if not any(row.origin.row for row in rows):
        raise InputError(*(problem for row in rows for problem in row.problems))
    return reader.schedule


def _sheets(content: bytes, file: str, headings: Headings) -> list[Sheet]:
    if len(content) > LARGEST_SCHEDULE:
        raise too_large(file, f"{LARGEST_SCHEDULE // 1024**2} MiB")
    if content.startswith(_OLD_OFFICE):
        raise InputError(Problem("is an .xls workbook, or has a password; save it as .xlsx without one", file))
    if content.startswith(_ZIP):
        from codecheck.inputs.schedule.workbook import read_workbook

        return read_workbook(content, file)
    return [read_csv(content, file, headings.names_field)]


class _Reader:
    def __init__(self, base: Origin) -> None:
        self.base = base
        self.headings = Headings(base.data)
        self.schedule = Schedule()
        self._names: Counter[str] = Counter()
        self._last_wall = ""

    def read(self, sheet: Sheet, layout: Layout) -> None:
        tables = [
            (TableReader(sheet, table.header, table.lines, self.base, self.headings), table.lines)
            for table in layout.tables
        ]
        cells = (
            line.cells[at] for reader, lines in tables for line in lines for at in reader.numbers_at & line.cells.keys()
        )
        number_format = NumberFormat(cells, sheet.delimiter)
        names = [line.cells.get(reader.id_at, "") for reader, lines in tables for line in lines if len(line.cells) > 1]
        longest_name = max((len(name.split()) for name in names), default=0)
        titles = {_wording(line) for line in layout.titles}
        passed_over = list(layout.titles)
        refusals: set[tuple[str, ...]] = set()
        for reader, lines in tables:
            if problems := tuple(reader.header_problems()):
                if (messages := tuple(each.message for each in problems)) not in refusals:
                    name = sheet.name or PurePath(sheet.file).name
                    self.schedule.rows.append(Row(name, RowOrigin(sheet.file), problems))
                refusals.add(messages)
                continue
            for line in lines:
                if _wording(line) in titles or _is_caption(line, reader, longest_name):
                    passed_over.append(line)
                else:
                    self.schedule.rows.append(self._row(sheet, reader, line, number_format))
        self.schedule.remarks += _remarks(sheet, passed_over, [cell for each, _ in tables for cell in each.blanks])
        if completed := sorted({block for each, _ in tables for block in each.completed}):
            self.schedule.remarks.append(
                "Columns give these blocks in place of 'not stated', with their other fields left out: "
                f"{listed(completed, _LISTED)}."
            )

    def _row(self, sheet: Sheet, reader: TableReader, line: Line, number_format: NumberFormat) -> Row:
        wall, station = line.cells.get(reader.id_at, ""), line.cells.get(reader.station_at, "")
        for at in (reader.id_at, reader.station_at):
            if isinstance(fault := line.cells.get(at), Unreadable):
                return reader.refused(line, f"row {line.number}", at, fault)
        if reader.id_at >= 0 and not wall and not (station and self._last_wall):
            return reader.refused(line, f"row {line.number}", reader.id_at, "is blank; give the wall's name")
        # A name stands once for all of a wall's stations.
        self._last_wall = wall = wall or (self._last_wall if reader.id_at >= 0 else "")
        name = (
            " at ".join(filter(None, (wall, station))) or f"{PurePath(sheet.file).stem}-{len(self.schedule.rows) + 1}"
        )
        if len(line.cells) == 1 and line.cells.keys() <= {reader.id_at, reader.station_at}:
            message = f"'{name}' stands alone in its row; give the wall a value, or begin a caption with #"
            return reader.refused(line, name, min(line.cells), message)
        self._names[name] += 1
        if self._names[name] > 1:
            name = f"{name} ({self._names[name]})"
        return reader.row(line, name, number_format)


def _wording(line: Line) -> tuple[str, ...]:
    return tuple(line.cells.values())


def _is_caption(line: Line, reader: TableReader, longest_name: int) -> bool:
    """Notes alone, a total, a ruled line, or a lone text that is no wall's name, such as a page header."""
    if _TOTAL.fullmatch(next(iter(line.cells.values()))):
        return True
    if line.cells.keys() <= reader.notes_at:
        return not any(text[0].isdigit() for text in reader.set_aside(line).values())
    if not any(sign.isalnum() for text in line.cells.values() for sign in text):
        return True
    if len(line.cells) > 1:
        return False
    ((at, text),) = line.cells.items()
    if (at in reader.numbers_at and text[0].isdigit()) or is_not_stated(text):
        return False
    wordy = len(text.split()) > longest_name and len(text.split()) > 1
    return not isinstance(text, Unreadable) and (text.startswith("#") or wordy or bool(_PAGE_NUMBER.fullmatch(text)))


def _remarks(sheet: Sheet, passed_over: list[Line], blanks: list[str]) -> Iterator[str]:
    if sheet.code_page:
        yield code_page_remark(sheet.code_page)
    if passed_over:
        rows = [f"{line.number} ('{' '.join(line.cells.values())[:40]}')" for line in passed_over]
        where = f" of '{sheet.name}'" if sheet.name else ""
        yield f"Rows{where} read as titles or captions, not as walls: {listed(rows, _LISTED)}."
    if blanks:
        cells = [each.removeprefix("cell ") for each in blanks]
        yield f"Blank cells that took the base wall's value: {listed(cells, _LISTED)}."
