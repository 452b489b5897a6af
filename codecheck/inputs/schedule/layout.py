"""Finds the tables in a sheet: their headers, and which rows are titles, page headers or footers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from codecheck.inputs.schedule.headings import Headings
from codecheck.inputs.schedule.sheet import DEEPEST_HEADER, Line, Sheet
from codecheck.model.unstated import is_not_stated

_STARTS_AS_NUMBER = re.compile(r"[-+]?[.,]?\d")


@dataclass
class Table:
    header: Line
    lines: list[Line] = field(default_factory=list)


class Layout:
    """`titles` are the rows above the first header. A sheet with no header has no tables."""

    def __init__(self, sheet: Sheet, headings: Headings) -> None:
        self._headings = headings
        self.titles: list[Line] = []
        self.tables: list[Table] = []
        lines = sheet.lines
        index, self.sure = self._first_header(lines)
        self.titles = lines[:index]
        while index < len(lines):
            header, height = self._header_at(lines, index)
            if not self.tables or self._is_header(header) or self._repeats(header):
                self.tables.append(Table(header))
                index += height
            else:
                self.tables[-1].lines.append(lines[index])
                index += 1

    def _first_header(self, lines: list[Line]) -> tuple[int, bool]:
        """The first header's index, and whether it is certain.

        With no clear header, the best row is taken, to show its faults.
        """
        headers = []
        for index in range(min(len(lines), DEEPEST_HEADER)):
            headers.append(self._header_at(lines, index)[0])
            if self._is_header(headers[-1]):
                return index, True
        scores = [self._score(header) for header in headers]
        best = max(scores, default=0)
        return (scores.index(best) if best else len(lines)), best > 1

    def _header_at(self, lines: list[Line], index: int) -> tuple[Line, int]:
        """The headings that would start at this row, and the rows they take: two with groups above or units below."""
        upper = lines[index]
        if index + 1 < len(lines) and _is_all_text(upper) and _is_all_text(lower := lines[index + 1]):
            stacked = dict(self._stacked(upper, lower))
            joined = any(
                text not in (upper.cells.get(at), lower.cells[at]) for at, text in stacked.items() if text[0] != "#"
            )
            joined = joined or (
                stacked.items() <= upper.cells.items() and not lower.cells.items() & upper.cells.items()
            )
            if joined and len(stacked) == len(lower.cells):
                return Line(upper.number, dict(sorted((upper.cells | stacked).items()))), 2
        return upper, 1

    def _stacked(self, upper: Line, lower: Line) -> Iterator[tuple[int, str]]:
        for at, text in lower.cells.items():
            # A heading merged across columns stands in the first of them.
            group = upper.cells.get(max((each for each in upper.cells if each <= at), default=at), "")
            if at in upper.cells and self._headings.restates_unit(group, text):
                yield at, group
                continue
            readings = [text] if text == group else [f"{group} {text}", *([] if at in upper.cells else [text])]
            if reading := next(
                (each for each in readings if each.startswith("#") or self._headings.names_field(each)), None
            ):
                yield at, reading.strip()
            elif group.startswith("#"):
                yield at, f"{group} {text}"
            else:
                return

    def _repeats(self, header: Line) -> bool:
        first = self.tables[-1].header.cells
        return header.cells.keys() == first.keys() and all(
            text.lower() == first[at].lower() for at, text in header.cells.items()
        )

    def _is_header(self, line: Line) -> bool:
        named = [text for text in line.cells.values() if not text.startswith("#")]
        return _is_all_text(line) and self._score(line) > max(1, len(named) / 2)

    def _score(self, line: Line) -> int:
        # Labels such as "Project:" belong to a title block.
        return sum(self._headings.names_field(text) for text in line.cells.values() if not text.endswith(":"))


def _is_all_text(line: Line) -> bool:
    return not any(_STARTS_AS_NUMBER.match(text) or is_not_stated(text) for text in line.cells.values())
