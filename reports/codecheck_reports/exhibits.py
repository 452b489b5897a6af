"""Collects the values and tables that a wall type's illustrators make."""

import copy
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from typing import Any

from codecheck.drawing.exhibit import FIRST_PAGE, Exhibit
from codecheck.hooks import imported
from codecheck.model.changes import as_far_as_stated
from codecheck.model.unstated import if_stated
from codecheck.result import Result
from codecheck.units import System

_Illustrate = Callable[[Result, System], Iterable[Exhibit]]


def value_of(result: Result, identifier: str) -> Any:
    """What a rule gave, or None where it did not run or stopped. A drawing must cope with either."""
    calculation = result.by_id.get(identifier)
    return calculation.value if calculation else None


def exhibits_for(result: Result, system: System) -> list[Exhibit]:
    illustrators = result.ruleset.registry.illustrators(result.wall.type)
    return [exhibit for each in illustrators for exhibit in _illustrated(imported(each.target), result, system)]


def _illustrated(illustrate: _Illustrate, result: Result, system: System) -> list[Exhibit]:
    """An illustrator stops at a value that is not stated. The section is then drawn without that part, if it can be."""
    exhibits = []
    with if_stated():
        for each in illustrate(result, system):
            exhibits.append(each)  # Keeps those drawn before it stops
        return exhibits
    if first_page(exhibits) is None:
        partial = copy.copy(result)
        partial.wall = as_far_as_stated(result.wall)
        # The calculations are those of the whole wall, so an illustrator may fail in any way to match them to a part.
        with suppress(Exception):
            if section := first_page(illustrate(partial, system)):
                exhibits.append(replace(section, caption=f"{section.caption} Parts not fully stated are left out."))
    return exhibits


def first_page(exhibits: Iterable[Exhibit]) -> Exhibit | None:
    return next((each for each in exhibits if each.after == FIRST_PAGE), None)
