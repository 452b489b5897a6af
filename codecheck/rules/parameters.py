"""Factors, limits, tables and load combinations, each with where it comes from."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import NewType

from codecheck.formula.functions import interpolate
from codecheck.formula.value import Symbol, Value
from codecheck.rounding import at_most
from codecheck.rules.rule import ResolvedStanding
from codecheck.units import NUMBER, Unit

Choice = NewType("Choice", str)


class Parameter(Symbol):
    """A number from the ruleset."""

    __slots__ = ()


@dataclass(frozen=True)
class Table:
    """Rows of numbers from the ruleset, ascending in the first column."""

    rows: tuple[tuple[Parameter, ...], ...]

    def at(self, x: Value, column: int = 1) -> Value:
        """Interpolates linearly between rows, and holds the first and last values beyond them."""
        for low, high in pairwise(self.rows):
            if x <= high[0]:
                return interpolate(x, (low[0], low[column]), (high[0], high[column]))
        return self.rows[-1][column]

    def row_from(self, x: Value) -> tuple[Parameter, ...] | None:
        """The first row whose heading is x or more; None beyond the table."""
        return next((row for row in self.rows if at_most(x, row[0])), None)


@dataclass(frozen=True)
class LoadFactors:
    """A load combination as the ruleset writes it. `walls` and `not_for` name wall types or shared clause sets."""

    limit_state: str
    walls: tuple[str, ...]
    factors: Mapping[str, str]
    not_for: tuple[str, ...] = ()

    def is_for(self, names: set[str]) -> bool:
        """`names` are a wall type and the shared clause sets that serve it."""
        return names.isdisjoint(self.not_for) and not (self.walls and names.isdisjoint(self.walls))


@dataclass(frozen=True, eq=False)
class Setting:
    """A parameter as resolved: its content (None while open), the layer that supplied it, and what that displaced.

    `confirmation` says who confirmed it and when. No check is evaluated with one that has a `fault` or is `disputed`.
    """

    name: str
    title: str
    content: Parameter | Table | LoadFactors | str | None
    written: str
    citation: str
    standing: ResolvedStanding
    layer: str
    displaced: "Setting | None" = None
    symbol: str = ""
    unit: Unit = NUMBER
    most: float | None = None
    choices: tuple[str, ...] = ()
    carried_over_from: str = ""
    confirmation: str = ""
    disputed: str = ""
    fault: str = ""
    # For a limit on a field that is written in its own way, such as a batter or a bar size.
    parse: Callable[[str], float] | None = None
