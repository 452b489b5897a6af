"""Factors, limits, tables and load combinations, each with where it comes from."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import NewType, TypeVar

from codecheck.engine.calculation import RUNNING
from codecheck.engine.rule import ResolvedStanding
from codecheck.formula.functions import interpolate
from codecheck.formula.value import Symbol, Value
from codecheck.outcomes import MissingInput, NotCovered
from codecheck.rounding import at_most
from codecheck.units import NUMBER, Unit

_Content = TypeVar("_Content")
Choice = NewType("Choice", str)


class Parameter(Symbol):
    """A number from the ruleset."""

    __slots__ = ()


@dataclass(frozen=True)
class Table:
    """Rows of numbers from the ruleset, ascending in the first column."""

    rows: tuple[tuple[Parameter, ...], ...]

    def at(self, x: Value, column: int = 1) -> Value:
        """Linear between rows, and level beyond the first and last."""
        for low, high in pairwise(self.rows):
            if x <= high[0]:
                return interpolate(x, (low[0], low[column]), (high[0], high[column]))
        return self.rows[-1][column]

    def row_from(self, x: Value) -> tuple[Parameter, ...] | None:
        """The first row whose heading is x or more; None beyond the table."""
        return next((row for row in self.rows if at_most(x, row[0])), None)


@dataclass(frozen=True)
class LoadFactors:
    """A load combination as the ruleset writes it."""

    limit_state: str
    walls: tuple[str, ...]
    factors: Mapping[str, str]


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


def read(settings: Mapping[str, Setting], name: str, kind: type[_Content]) -> _Content:
    """A parameter's content, noted in the running calculation."""
    setting = settings.get(name)
    if setting is None:
        raise NotCovered(f"The ruleset has no parameter {name}.")
    if running := RUNNING.get():
        running.settings[name] = setting
    if setting.fault or setting.disputed:
        raise NotCovered(setting.fault or setting.disputed)
    if setting.content is None:
        raise MissingInput(f"parameters.{name}", reason=f"The ruleset leaves it open: see {setting.citation}.")
    if not isinstance(setting.content, kind):
        raise NotCovered(f"The parameter {name} is not a {kind.__name__}.")
    return setting.content


class Parameters:
    """The parameters under one prefix. Only those that a rule reads count, so an open one matters only when used."""

    __slots__ = ("_prefix", "_settings")

    def __init__(self, settings: Mapping[str, Setting], prefix: str) -> None:
        self._settings = settings
        self._prefix = f"{prefix}."

    def __getitem__(self, name: str) -> Parameter:
        return read(self._settings, self._prefix + name, Parameter)

    def __getattr__(self, name: str) -> Parameter:
        if name.startswith("_"):
            raise AttributeError(name)
        return read(self._settings, self._prefix + name, Parameter)

    def table(self, name: str) -> Table:
        return read(self._settings, self._prefix + name, Table)

    def choice(self, name: str) -> str:
        return read(self._settings, self._prefix + name, str)


class Combination:
    """The load combination that a rule is running under. A rule that takes one runs once for each."""

    def __init__(self, settings: Mapping[str, Setting], name: str) -> None:
        self._settings = settings
        self._name = name

    def factor(self, load: str, direction: str = "") -> Parameter | None:
        """The factor on a load such as "EV", or None where this combination leaves the load out.

        A ruleset may factor one direction apart, as `ES_vertical`.
        """
        factors = read(self._settings, self._name, LoadFactors).factors
        if name := factors.get(f"{load}_{direction}") or factors.get(load):
            return read(self._settings, f"load_factor.{name}", Parameter)
        contents = (setting.content for setting in self._settings.values())
        if not any(load in each.factors for each in contents if isinstance(each, LoadFactors)):
            raise NotCovered(f"No load combination of this ruleset has a factor for {load}.")
        return None
