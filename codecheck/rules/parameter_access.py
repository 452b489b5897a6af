"""How a rule reads the ruleset's parameters. Each one that it reads is recorded in its calculation."""

from collections.abc import Mapping
from typing import TypeVar

from codecheck.outcomes import MissingInput, NotCovered
from codecheck.rules.calculation import RUNNING
from codecheck.rules.parameters import LoadFactors, Parameter, Setting, Table

_Content = TypeVar("_Content")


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
