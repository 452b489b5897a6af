"""Copies of a wall with some of its inputs changed."""

import copy
from collections.abc import Mapping
from typing import Any, TypeVar

from codecheck.model.fields import Given
from codecheck.model.part import FieldProblems, Part, described_fields, join, within

_Part = TypeVar("_Part", bound=Part)


def with_value(given: Given, value: float) -> Given:
    changed = copy.copy(given)
    changed.value = value
    return changed


def with_inputs(wall: _Part, changes: Mapping[str, Any], *, consistent: bool = False) -> _Part:
    """`changes` maps paths to new values. None takes a block away, and makes a quantity nil.

    With `consistent`, a wall that could not exist raises ValueError.
    """

    def rebuilt(value: Any, path: str) -> Any:
        if path in changes:
            return with_value(value, 0) if changes[path] is None and isinstance(value, Given) else changes[path]
        if path and not any(within(each, path) for each in changes):
            return value
        if isinstance(value, dict):
            return {key: rebuilt(item, join(path, key)) for key, item in value.items()}
        if isinstance(value, tuple | list):
            items = (rebuilt(item, join(path, index)) for index, item in enumerate(value))
            return tuple(item for item in items if item is not None)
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
