"""A schedule to start from: the base wall's main fields as columns, and a sheet that lists the rest."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from typing import Any

from codecheck.inputs.schedule.fields import Field, fields_of
from codecheck.inputs.schedule.headings import type_named
from codecheck.model.fields import Measure
from codecheck.model.unstated import NOT_STATED
from codecheck.model.wall import Origin
from codecheck.units import SIZE_OF

_MAX_COLUMNS = 12
_GUIDE = (
    "Give each wall, or each station of a wall, a row of the sheet Walls.",
    "A blank cell takes the base wall's value. The word none takes a field away.",
    "Write not stated where the submittal gives no value. The checks that need it will ask for it.",
    "Add a column for any field below. Give its unit in the heading, like height (ft), or in each cell.",
    "A column or a sheet whose name begins with # is a note. Such a column holds the verdict if it reads as a load "
    "or a dimension.",
)


def starter_rows(base: Origin, is_sample: bool) -> list[list[str | float]]:
    """The header, and one wall that is the same as the base. A sample gives the columns their units, and no values."""
    header: list[str | float] = ["id", "station"]
    wall: list[str | float] = [str(base.data.get("id") or "Wall 1"), ""]
    for field, written in _main_fields(base)[:_MAX_COLUMNS]:
        number, _, unit = written.partition(" ")
        heading = field.path
        value: str | float = written
        if re.fullmatch(r"-?\d+(\.\d+)?", number) and unit in SIZE_OF:
            heading, value = f"{field.path} ({unit})" if unit else field.path, float(number)
        header.append(heading)
        wall.append(NOT_STATED if is_sample else value)
    return [[*header, "notes"], [*wall, ""]]


def _main_fields(base: Origin) -> list[tuple[Field, str]]:
    """What varies along a wall: its overall dimensions, and the soil under it."""
    found = []
    for field in fields_of(type_named(base.data["type"])).paths.values():
        written: Any = base.data
        for key in field.keys:
            written = written.get(key) if isinstance(written, dict) else None
        if isinstance(field.about, Measure) and isinstance(written, str):
            dimension = field.about.unit.us == "ft" and len(field.keys) <= 2 and field.keys[0] != "facing"
            if dimension or "foundation" in field.keys or field.keys[0] == "geotechnical":
                found.append((not dimension, len(field.keys), field, written))
    return [(field, written) for _, _, field, written in sorted(found, key=lambda each: each[:2])]


def starter_csv(base: Origin, is_sample: bool) -> bytes:
    text = io.StringIO()
    rows = (
        [f"{cell:.15g}" if isinstance(cell, float) else cell for cell in row] for row in starter_rows(base, is_sample)
    )
    # ="…" keeps a spreadsheet from running a name as a formula.
    csv.writer(text).writerows([_as_text(cell) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _as_text(cell: str) -> str:
    return '="' + cell.replace('"', "") + '"' if re.match(r"[=+@]|-(?![\d.]+$)", cell) else cell


def starter_workbook(base: Origin, is_sample: bool) -> bytes:
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.worksheets[0])
    rows = starter_rows(base, is_sample)
    _fill(book.create_sheet("Walls"), rows, [max(12, len(str(heading)) + 3) for heading in rows[0]], header_row=1)
    guide = [*([line] for line in _GUIDE), [], ["Field", "Units or choices", "Meaning"], *_described(base)]
    _fill(book.create_sheet("# Fields"), guide, [48, 44, 100], header_row=len(_GUIDE) + 2)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _described(base: Origin) -> Iterator[list[str]]:
    for path, field in fields_of(type_named(base.data["type"])).paths.items():
        if field.kind != "block" and path != "format":
            units = field.about.unit.spellings if type(field.about) is Measure else field.choices
            yield [path, ", ".join(units), field.about.help if field.about else ""]


def _fill(sheet: Any, rows: Sequence[Sequence[str | float]], widths: Sequence[int], header_row: int) -> None:
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font, PatternFill

    for number, row in enumerate(rows, start=1):
        for column, value in enumerate(row, start=1):
            cell = sheet.cell(number, column)
            if isinstance(value, float):
                cell.value = value
            elif value:
                cell.value = ILLEGAL_CHARACTERS_RE.sub("?", value)
                # Text stays text, even where it begins with =.
                cell.data_type = "s"
    for cell, width in zip(sheet[header_row], widths, strict=True):
        cell.font = Font(name="Calibri", bold=True, color="FFFFFF")
        cell.fill = PatternFill("solid", start_color="17406B")
        sheet.column_dimensions[cell.column_letter].width = width
    sheet.freeze_panes = f"B{header_row + 1}"
