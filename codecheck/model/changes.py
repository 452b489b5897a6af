"""Copies of a wall with some of its inputs changed."""

import copy
import re
from collections.abc import Mapping
from typing import Any, TypeVar

from codecheck.formula.printing import format_quantity
from codecheck.formula.value import Value
from codecheck.model.fields import Given, Measure
from codecheck.model.part import FieldProblems, Part, described_fields, join, top_field, within

_Part = TypeVar("_Part", bound=Part)
# Among changes, it takes an optional quantity away, where None would make it nil.
ABSENT = object()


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
            if changes[path] is ABSENT:
                return None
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


def as_inputs(wall: Part, changes: Mapping[str, Any]) -> dict[str, Any]:
    """Plain values as `with_inputs` needs them: a number becomes a quantity, and None the field's default."""
    return {path: _as_input(wall, path, new) for path, new in changes.items()}


def _as_input(wall: Part, path: str, new: Any) -> Any:
    block: Any = wall
    *around, last = [int(index) - 1 if index else key for key, index in re.findall(r"([^.\[]+)|\[(\d+)\]", path)]
    for key in around:
        block = getattr(block, top_field(type(block), str(key))) if isinstance(block, Part) else block[key]
    if block is None:
        raise ValueError(f"{path} cannot be changed, since the wall does not have the block around it")
    if not isinstance(block, Part):
        return with_value(block[last], float(new)) if isinstance(new, Value | float) else new
    name = top_field(type(block), str(last))
    field, about = type(block).model_fields[name], described_fields(type(block))[name][1]
    if new is None:
        default = None if field.is_required() else field.get_default(call_default_factory=True)
        if isinstance(about, Measure):
            return ABSENT if default is None else about.validate(default)
        return default
    if not isinstance(about, Measure):
        return new
    given = Given(float(new), "input", about.symbol, about.unit, remark=format_quantity(float(new), about.unit, "us"))
    given.label, given.unusual = about.unit.us, ""
    return given
