"""A table of text, whichever kind of file it came from, and the limits on its size."""

from dataclasses import dataclass
from typing import NamedTuple

from codecheck.errors import InputError, Problem

LARGEST_SCHEDULE = 32 * 1024**2
LARGEST_UNPACKED = 128 * 1024**2
MAX_ROWS = 100_000
MAX_COLUMNS = 1_000
MAX_CELLS = 3_000_000
DEEPEST_HEADER = 100

_PLAIN = {wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)} | {0x200B: None, 0xFEFF: None}


class Number(str):
    """A cell that a workbook stores as a number, so its point is a decimal point."""


class Unreadable(str):
    """A cell that holds no usable value. The text says why."""


class Date(str):
    """A cell that a workbook stores as a date or a time."""


class Line(NamedTuple):
    """A row that is not empty: its number, and its filled cells by column from 0."""

    number: int
    cells: dict[int, str]


@dataclass(frozen=True)
class Sheet:
    """`delimiter` is empty for a workbook's sheet, and `name` for a CSV file."""

    file: str
    lines: list[Line]
    name: str = ""
    delimiter: str = ""
    hidden: bool = False
    code_page: str = ""

    def cell_name(self, row: int, column: int) -> str:
        letters = ""
        while column >= 0:
            column, letter = column // 26 - 1, column % 26
            letters = chr(ord("A") + letter) + letters
        return f"cell {self.name}!{letters}{row}" if self.name else f"cell {letters}{row}"

    def problem(self, row: int, column: int, message: str, field: str = "") -> Problem:
        return Problem(message, self.file, row, self.cell_name(row, column) + (f", {field}" if field else ""))


def tidy(text: str) -> str:
    """Wrapped lines, odd spaces and full-width letters made plain."""
    return " ".join(text.translate(_PLAIN).split())


def too_large(file: str, limit: str) -> InputError:
    return InputError(Problem(f"is over the limit of {limit}; split the schedule", file))
