"""One row of a schedule, which becomes a wall when asked."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from codecheck.errors import InputError, Problem
from codecheck.inputs.wall_file import digest_of, wall_from_origin
from codecheck.model.part import within
from codecheck.model.wall import Origin, Wall


@dataclass(frozen=True)
class RowOrigin(Origin):
    """`cells` names the cell of each field that has a column."""

    row: int = 0
    cells: Mapping[str, str] = field(default_factory=dict)
    base: Origin = field(default_factory=Origin)

    def problem(self, path: str, message: str) -> Problem:
        cell = next((cell for given, cell in self.cells.items() if within(path, given)), None)
        if cell is None and path in self.base.lines:
            message += f" (from {self.base.file}:{self.base.lines[path]})"
        return Problem(message, self.file, self.row, f"{cell}, {path}" if cell else path)


@dataclass(frozen=True)
class Row:
    """`problems` are those found in its cells; `wall` finds the rest."""

    id: str
    origin: RowOrigin
    problems: tuple[Problem, ...] = ()

    @property
    def place(self) -> str:
        return f"{self.origin.file}:{self.origin.row}" if self.origin.row else self.origin.file

    def wall(self) -> Wall:
        """Raises `InputError` with every problem in the row."""
        if not self.origin.data:
            raise InputError(*self.problems)
        return wall_from_origin(replace(self.origin, sha256=digest_of(self.origin.data)), self.problems)
