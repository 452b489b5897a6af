"""Accounts for every input: read by a check, set aside, unused, assumed or unusual."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from codecheck.engine.calculation import Calculation
from codecheck.engine.views import Default
from codecheck.formula.value import Symbol
from codecheck.model.fields import Given, Role
from codecheck.model.part import entries, within
from codecheck.model.wall import Wall
from codecheck.ruleset.supplied import WALL_FILE

UNCHECKED = "No clause read this load or geometry, so its effect is not checked."


@dataclass(frozen=True)
class InputNote:
    """Something to say about one input. With `holds_verdict`, the verdict is at best incomplete."""

    field: str
    message: str
    holds_verdict: bool = False


@dataclass(frozen=True)
class Account:
    unused: tuple[InputNote, ...]
    unusual: tuple[InputNote, ...]
    assumptions: tuple[str, ...]


def written(value: Any) -> str:
    """An input as the file gives it."""
    if isinstance(value, Default):
        return written(value.value)
    if isinstance(value, Symbol):
        return value.remark
    if isinstance(value, tuple | list):
        return "[" + ", ".join(map(written, value)) + "]"
    return str(value).lower() if isinstance(value, bool) else str(value)


def account_for(wall: Wall, calculations: Iterable[Calculation]) -> Account:
    """An input counts as used only if it reaches a check: a load that is worked out and then dropped is ignored."""
    read: dict[str, Any] = {}
    aside: dict[str, str] = {}
    assumptions: list[str] = []
    for calculation in _behind_checks(list(calculations)):
        read |= _settled_by(calculation) if calculation.consulted else calculation.inputs
        aside.update(calculation.set_aside)
        assumptions += calculation.assumptions
        if wall.parameters:
            read |= {f"parameters.{name}": "" for name, each in calculation.settings.items() if each.layer == WALL_FILE}
    defaults = [f"{path} is not given, and is taken as {written(v)}." for path, v in read.items() if type(v) is Default]
    unused, unusual = [], []
    for path, value, role, _ in entries(wall):
        if isinstance(value, Given) and value.unusual:
            confirmed = path in wall.confirmed
            remedy = "The file confirms it." if confirmed else "Correct it, or list the field under `confirmed:`."
            unusual.append(InputNote(path, f"{value.unusual}. {remedy}", not confirmed))
        if role is Role.DESCRIPTIVE or path in read or (path[-1] == "]" and path[: path.rindex("[")] in read):
            continue
        if reason := next((aside[block] for block in aside if within(path, block)), None):
            unused.append(InputNote(path, f"Superseded: {reason}"))
        elif role is Role.LOAD_OR_GEOMETRY:
            unused.append(InputNote(path, UNCHECKED, True))
        else:
            unused.append(InputNote(path, "No clause read this."))
    return Account(tuple(unused), tuple(unusual), tuple(dict.fromkeys([*assumptions, *defaults])))


def _settled_by(calculation: Calculation) -> dict[str, Any]:
    return {
        path: value
        for path, value in calculation.inputs.items()
        if type(value) is Default or not any(within(path, block) for block in calculation.consulted)
    }


def _behind_checks(calculations: list[Calculation]) -> list[Calculation]:
    needed = set()
    for calculation in reversed(calculations):
        if calculation in needed or calculation.clause.rule.kind == "check":
            needed.add(calculation)
            needed.update(calculation.upstream)
    return [calculation for calculation in calculations if calculation in needed]
