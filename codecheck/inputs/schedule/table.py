"""Reads the rows under one header."""

from collections.abc import Iterator
from typing import Any

from codecheck.errors import Problem
from codecheck.inputs.schedule.cells import overlaid, unstated_around, value_of, without_gaps
from codecheck.inputs.schedule.fields import path_of
from codecheck.inputs.schedule.headings import ID, NOTE, STATION, TYPE, Column, Headings, Unknown, remedy, type_named
from codecheck.inputs.schedule.numbers import NumberFormat
from codecheck.inputs.schedule.row import Row, RowOrigin
from codecheck.inputs.schedule.set_aside import reads_as_quantity
from codecheck.inputs.schedule.sheet import Line, Sheet, Unreadable
from codecheck.model.wall import FORMAT, SET_ASIDE, Origin
from codecheck.registry import registry

NO_TYPE = "has no wall type: give a base wall file, or a column headed 'type'"


class TableReader:
    def __init__(self, sheet: Sheet, header: Line, lines: list[Line], base: Origin, headings: Headings) -> None:
        self._sheet, self._header, self._base = sheet, header, base
        any_type = headings.wall_types[0]
        special = {at: headings.read(text, any_type) for at, text in header.cells.items()}
        places = {each.field: at for at, each in special.items() if isinstance(each, Column)}
        self.id_at, self.station_at, self._type_at = (places.get(each, -1) for each in (ID, STATION, TYPE))
        self.notes_at = {at for at, each in special.items() if isinstance(each, Column) and each.field is NOTE}
        self._behind_notes = {at: headings.field_behind(header.cells[at]) for at in sorted(self.notes_at)}
        self._written_types = {self._type_of(line) for line in lines}
        self._columns = {
            wall_type: {at: headings.read(text, wall_type) for at, text in header.cells.items()}
            for wall_type in sorted(self._written_types & registry().wall_types.keys())
        }
        self.numbers_at = {
            at
            for columns in self._columns.values()
            for at, each in columns.items()
            if isinstance(each, Column) and each.field.kind in ("measure", "number")
        }
        self.blanks: list[str] = []
        self.completed: set[str] = set()

    def header_problems(self) -> Iterator[Problem]:
        """Faults that would spoil every row. An unknown column may hold a load, so none is passed over."""
        if self._written_types == {""}:
            yield Problem(NO_TYPE, self._sheet.file, self._header.number)
        first_at: dict[str, int] = {}
        for at, heading in self._header.cells.items() if self._columns else ():
            readings = [columns[at] for columns in self._columns.values()]
            column = next((each for each in readings if isinstance(each, Column)), readings[0])
            if isinstance(column, Unknown):
                hint = "" if column.near else f" {remedy(heading, next(iter(self._columns)))}"
                yield self._sheet.problem(self._header.number, at, column.message + hint)
            elif column.field is not NOTE and (first := first_at.setdefault(column.field.path, at)) != at:
                other = self._sheet.cell_name(self._header.number, first)
                yield self._sheet.problem(
                    self._header.number, at, f"'{heading}' is the same field as {other}; keep one"
                )

    def row(self, line: Line, name: str, number_format: NumberFormat) -> Row:
        sheet, wall_type = self._sheet, self._type_of(line)
        if wall_type not in self._columns:
            message = registry().unknown_wall_type(wall_type)
            return self.refused(line, name, self._type_at, message if wall_type else NO_TYPE)
        columns = self._columns[wall_type]
        problems = [
            sheet.problem(line.number, at, f"'{text[:40]}' is under no heading; add one, or clear the cell")
            for at, text in line.cells.items()
            if at not in columns
        ]
        data: Any = {"format": str(FORMAT), **self._base.data, "id": name, "type": wall_type}
        notes = [str(data["notes"])] if data.get("notes") else []
        cells, listed = {}, False
        fields = [(at, each) for at, each in columns.items() if isinstance(each, Column)]
        # A whole block goes in before the single fields inside it.
        for at, column in sorted(fields, key=lambda each: len(each[1].field.keys)):
            text, field = line.cells.get(at), column.field
            if field is NOTE and text and not isinstance(text, Unreadable):
                label = column.heading.lstrip("# ") if column.heading.startswith("#") else ""
                notes.append(f"{label}: {text}" if label else str(text))
            if field in (ID, STATION, TYPE, NOTE):
                continue
            cells[field.path] = sheet.cell_name(line.number, at)
            if text is None:
                self.blanks += [cells[field.path]] * (field.path in self._base.lines)
                continue
            try:
                value = value_of(text, column, number_format)
                if value is not None and (block := unstated_around(data, field.keys)):
                    self.completed.add(path_of(block))
                data = overlaid(data, field.keys, value)
                listed = listed or "[" in field.path
            except ValueError as error:
                problems.append(sheet.problem(line.number, at, str(error), field.path))
        for at, unknown in columns.items():
            if isinstance(unknown, Unknown) and at in line.cells:
                problems.append(sheet.problem(line.number, at, f"{unknown.message} Leave this cell blank."))
        data = (without_gaps(data) if listed else data) | ({"notes": "\n".join(notes)} if notes else {})
        if set_aside := self.set_aside(line):
            earlier = data.get(SET_ASIDE)
            data[SET_ASIDE] = (earlier if isinstance(earlier, dict) else {}) | set_aside
        innermost_first = dict(reversed(cells.items()))
        return Row(name, RowOrigin(sheet.file, "", data, {}, line.number, innermost_first, self._base), tuple(problems))

    def set_aside(self, line: Line) -> dict[str, str]:
        """The row's notes that read as a load or a dimension, by heading. They hold the wall's verdict."""
        found = {}
        for at, field in self._behind_notes.items():
            heading, text = self._header.cells[at].lstrip("# "), line.cells.get(at, "")
            if reads_as_quantity(heading, text, field):
                found[heading or "#"] = "no readable value" if isinstance(text, Unreadable) else str(text)
        return found

    def refused(self, line: Line, name: str, at: int, message: str) -> Row:
        problem = self._sheet.problem(line.number, at if at >= 0 else min(line.cells), message)
        return Row(name, RowOrigin(self._sheet.file, row=line.number), (problem,))

    def _type_of(self, line: Line) -> str:
        return type_named(line.cells.get(self._type_at) or self._base.data.get("type"))
