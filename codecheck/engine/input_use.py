"""Accounts for every input: read by a check, set aside, unused, not stated, assumed or unusual."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from codecheck.formula.value import Symbol
from codecheck.model.fields import Given, Role
from codecheck.model.part import Entry, entries, within
from codecheck.model.unstated import Unstated
from codecheck.model.wall import SET_ASIDE, Wall
from codecheck.outcomes import MissingInput
from codecheck.rules.calculation import Calculation
from codecheck.rules.input_views import Default
from codecheck.ruleset.supplied import WALL_FILE

UNCHECKED = "No clause read this load or geometry, so its effect is not checked."
PARTLY_CHECKED = "This load or geometry is used in '{}', but its effect on the other checks is not checked."


@dataclass(frozen=True)
class InputNote:
    """A remark on one input. With `holds_verdict`, the verdict is at best incomplete."""

    field: str
    message: str
    holds_verdict: bool = False


@dataclass(frozen=True)
class InputUse:
    unused: tuple[InputNote, ...]
    unusual: tuple[InputNote, ...]
    assumptions: tuple[str, ...]
    not_stated: tuple[InputNote, ...]


def written(value: Any) -> str:
    """An input as the file gives it."""
    if isinstance(value, Default):
        return written(value.value)
    if isinstance(value, Symbol):
        return value.remark
    if isinstance(value, tuple | list):
        return "[" + ", ".join(map(written, value)) + "]"
    return str(value).lower() if isinstance(value, bool) else str(value)


def input_use_of(wall: Wall, calculations: Iterable[Calculation]) -> InputUse:
    """An input counts as used only if it reaches a check. A load that is calculated and then dropped is unused."""
    read: dict[str, Any] = {}
    consulted: dict[str, str] = {}
    aside: dict[str, str] = {}
    assumptions: list[str] = []
    used = _upstream_of_checks(list(calculations))
    for calculation in used:
        read |= _inputs_used_by(calculation) if calculation.consulted else calculation.inputs
        if calculation.consulted:
            consulted = dict.fromkeys(calculation.inputs, calculation.clause.rule.title) | consulted
        aside.update(calculation.set_aside)
        assumptions += calculation.assumptions
        if wall.parameters:
            read |= {f"parameters.{name}": "" for name, each in calculation.settings.items() if each.layer == WALL_FILE}
    defaults = [f"{path} is not given, and is taken as {written(v)}." for path, v in read.items() if type(v) is Default]
    inputs = entries(wall)
    not_stated = _not_stated(wall, [each for each in inputs if isinstance(each.value, Unstated)], used)
    # The checks that are waiting would read other inputs too, so it is too early to call any of them unused.
    waiting = any(note.holds_verdict for note in not_stated)
    unused, unusual = [], []
    for path, value, role, _ in inputs:
        if path.startswith(f"{SET_ASIDE}.") and not isinstance(value, Unstated):
            unused.append(_set_aside_column(path, value, confirmed=path in wall.confirmed))
            continue
        if isinstance(value, Given) and value.unusual:
            confirmed = path in wall.confirmed
            remedy = "The file confirms it." if confirmed else "Correct it, or list the field under `confirmed:`."
            unusual.append(InputNote(path, f"{value.unusual}. {remedy}", not confirmed))
        if waiting or isinstance(value, Unstated):
            continue
        if role is Role.DESCRIPTIVE or path in read or (path[-1] == "]" and path[: path.rindex("[")] in read):
            continue
        if reason := next((aside[block] for block in aside if within(path, block)), None):
            unused.append(InputNote(path, f"Superseded: {reason}"))
        elif role is Role.LOAD_OR_GEOMETRY:
            message = PARTLY_CHECKED.format(consulted[path]) if path in consulted else UNCHECKED
            unused.append(InputNote(path, message, True))
        elif path not in consulted:
            unused.append(InputNote(path, "No clause read this."))
    return InputUse(tuple(unused), tuple(unusual), tuple(dict.fromkeys([*assumptions, *defaults])), not_stated)


def _not_stated(wall: Wall, unstated: list[Entry], used: list[Calculation]) -> tuple[InputNote, ...]:
    """A load or a dimension always holds the verdict. A property does if a check needs it, or may yet need it."""
    if not unstated:
        return ()
    stops = (
        each.stop for each in used if each.clause.rule.kind == "check" and not each.clause.rule.part_in(wall.by_others)
    )
    needed = {field for stop in stops if isinstance(stop, MissingInput) for field in stop.fields}
    # A check stops at the first value that it lacks, so others may lie behind that one.
    any_needed = any(each.path in needed for each in unstated)
    notes = []
    for path, value, role, _ in unstated:
        if path in needed:
            notes.append(InputNote(path, "It is not stated, and a check needs it.", True))
        elif role is Role.LOAD_OR_GEOMETRY or value.blocks_validation or (any_needed and role is Role.PROPERTY):
            notes.append(InputNote(path, "It is not stated, and the review cannot be completed without it.", True))
        else:
            notes.append(InputNote(path, "It is not stated, and no check made here needs it."))
    return tuple(notes)


def _set_aside_column(path: str, cell: str, *, confirmed: bool) -> InputNote:
    column = f"The schedule column '{path.partition('.')[2]}' ({cell}) was set aside"
    if confirmed:
        return InputNote(path, f"{column}. The file confirms that it does not affect the wall.")
    remedy = "Head it with the field that it gives or, if it does not affect the wall, list it under `confirmed:`."
    return InputNote(path, f"{column}, but it reads as a load or a dimension. {remedy}", True)


def _inputs_used_by(calculation: Calculation) -> dict[str, Any]:
    return {
        path: value
        for path, value in calculation.inputs.items()
        if type(value) is Default or not any(within(path, block) for block in calculation.consulted)
    }


def _upstream_of_checks(calculations: list[Calculation]) -> list[Calculation]:
    needed = set()
    for calculation in reversed(calculations):
        if calculation in needed or calculation.clause.rule.kind == "check":
            needed.add(calculation)
            needed.update(calculation.upstream)
    return [calculation for calculation in calculations if calculation in needed]
