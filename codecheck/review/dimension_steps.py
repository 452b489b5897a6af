"""The trial values of a dimension in the search for a remedy, counted in steps from the value in the file."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from codecheck.model.fields import Given, Measure
from codecheck.model.part import Entry
from codecheck.model.sizes import BARS, BarSize, bar_number
from codecheck.units import FT, SIZE_OF, System

# How far a search goes: to this many times the dimension, or to this share of it.
MAX_MULTIPLE, MIN_MULTIPLE = 4, 0.1
# A length far too short, or zero, is searched up to this many times the longest that the check depends on.
_BEYOND_LONGEST = 3
_COARSE_STEPS = {"ft": 50, "in": 100, "m": 100, "mm": 25}
_DECIMALS = {"ft": 2, "in": 2, "m": 3, "mm": 0, "lb/ft": 0, "kN/m": 2}


@dataclass(frozen=True)
class DimensionSteps:
    """`numbers` are the values in order, as multiples of the last decimal place."""

    fields: Sequence[Entry]
    grows: bool
    start: str
    numbers: Sequence[int]
    decimals: int = 0
    spelling: str = "{}"

    @property
    def last(self) -> int:
        return len(self.numbers)

    def text(self, position: int) -> str:
        return self.spelling.format(f"{self.numbers[position - 1] / 10**self.decimals:.{self.decimals}f}")

    def values(self, position: int) -> dict[str, Any]:
        """New values for the fields that have not reached this position. Raises ValueError past a usual range."""
        text = self.text(position)
        changed = {}
        for path, value, _, about in self.fields:
            new = about.validate(text) if isinstance(about, Measure) else int(text)
            if float(new) > float(value) if self.grows else float(new) < float(value):
                if isinstance(new, Given) and new.unusual and not value.unusual:
                    raise ValueError(new.unusual)
                changed[path] = new
        return changed


def steps_for(
    fields: Sequence[Entry], behind: Sequence[Entry], *, grows: bool, system: System, coarse: bool
) -> DimensionSteps:
    """The steps start from the most critical of the fields, such as the shortest layer or the widest spacing."""
    first = (min if grows else max)(fields, key=lambda entry: float(entry.value))
    given = first.value
    if not isinstance(given, Given):
        return DimensionSteps(fields, grows, str(given), _steps(given, given * MAX_MULTIPLE if grows else 1))
    if isinstance(first.about, BarSize):
        size = bar_number(given)
        sizes = [each for each in BARS if each > size] if grows else [each for each in reversed(BARS) if each < size]
        return DimensionSteps(fields, grows, f"#{size}", sizes, spelling="#{}")
    label = given.label if given.label in _DECIMALS else given.unit.label(system)
    decimals = _DECIMALS.get(label, 3)
    place = SIZE_OF[label] / 10**decimals
    end = given.value * (MAX_MULTIPLE if grows else MIN_MULTIPLE)
    if grows and given.unit is FT:
        lengths = (each.value.value for each in behind if isinstance(each.value, Given) and each.value.unit is FT)
        end = max(end, _BEYOND_LONGEST * max(lengths))
    numbers: Sequence[int] = _steps(given.value / place, end / place)
    if coarse:
        numbers = [each for each in numbers if each % _COARSE_STEPS.get(label, 1) == 0]
    return DimensionSteps(fields, grows, given.remark, numbers, decimals, f"{{}} {label}".strip())


def _steps(start: float, end: float) -> range:
    start = round(start, 6)
    return (
        range(math.floor(start) + 1, round(end) + 1) if end > start else range(math.ceil(start) - 1, round(end) - 1, -1)
    )
