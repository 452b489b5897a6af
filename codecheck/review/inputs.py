"""The inputs behind a calculation, and copies of a wall with some of them changed."""

import copy
import re
from collections.abc import Iterable, Mapping
from typing import Any, TypeVar

from codecheck.engine.calculation import Calculation
from codecheck.model.fields import Given
from codecheck.model.part import Entry, FieldProblems, Part, described_fields, entries, join, within

_Part = TypeVar("_Part", bound=Part)


def inputs_behind(wall: Part, lineage: Iterable[Calculation]) -> list[Entry]:
    """Those that the file gives. A list of quantities is read whole."""
    read = {path for each in lineage for path in each.inputs}
    return [each for each in entries(wall) if each.path in read or re.sub(r"\[\d+\]$", "", each.path) in read]


def with_value(given: Given, value: float) -> Given:
    changed = copy.copy(given)
    changed.value = value
    return changed


def with_inputs(wall: _Part, changes: Mapping[str, Any], *, consistent: bool = False) -> _Part:
    """`changes` maps paths to new values. With `consistent`, a wall that could not exist raises ValueError."""

    def rebuilt(value: Any, path: str) -> Any:
        if path in changes:
            return changes[path]
        if path and not any(within(each, path) for each in changes):
            return value
        if isinstance(value, dict):
            return {key: rebuilt(item, join(path, key)) for key, item in value.items()}
        if isinstance(value, tuple | list):
            return tuple(rebuilt(item, join(path, index)) for index, item in enumerate(value))
        if not isinstance(value, Part):
            return value
        fields = described_fields(type(value))
        after = {name: rebuilt(getattr(value, name), join(path, key)) for name, (key, _) in fields.items()}
        part = value.model_copy(update={name: new for name, new in after.items() if new is not getattr(value, name)})
        for cached in vars(part).keys() - fields.keys():
            del vars(part)[cached]
        if consistent and (problems := list(part.problems())):
            raise FieldProblems([(join(path, field), message) for field, message in problems])
        return part

    changed: _Part = rebuilt(wall, "") if changes else wall
    return changed
