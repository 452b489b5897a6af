"""Copies of a wall with some of its inputs changed."""

import copy
import re
from collections.abc import Mapping
from typing import Any, TypeVar

from codecheck.formula.printing import format_quantity
from codecheck.formula.value import Value
from codecheck.model.fields import Given, Measure
from codecheck.model.part import (
    FieldProblems,
    Part,
    described_fields,
    join,
    problems_of,
    stored,
    top_field,
    withhold_unstated,
    within,
)
from codecheck.model.unstated import Unstated

_Part = TypeVar("_Part", bound=Part)
# Among changes, it takes an optional quantity away, where None would make it zero.
ABSENT = object()


def with_value(given: Given, value: float) -> Given:
    changed = copy.copy(given)
    changed.value = value
    return changed


def with_inputs(wall: _Part, changes: Mapping[str, Any], *, consistent: bool = False) -> _Part:
    """`changes` maps paths to new values. None removes a block, and sets a quantity to zero.

    With `consistent`, a changed wall that is not valid raises ValueError.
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
        after = {name: rebuilt(stored(value, name), join(path, key)) for name, (key, _) in fields.items()}
        part = value.model_copy(
            update={name: new for name, new in after.items() if new is not vars(value).get(name, ...)}
        )
        for cached in vars(part).keys() - fields.keys():
            del vars(part)[cached]
        withhold_unstated(part)
        if consistent and (problems := problems_of(part)):
            raise FieldProblems([(join(path, field), message) for field, message in problems])
        return part

    changed: _Part = rebuilt(wall, "") if changes else wall
    return changed


def as_inputs(wall: Part, changes: Mapping[str, Any]) -> dict[str, Any]:
    """Plain values as `with_inputs` needs them: a number becomes a quantity, and None the field's default."""
    return {path: _as_input(wall, path, new) for path, new in changes.items()}


def _as_input(wall: Part, path: str, new: Any) -> Any:
    if new is ABSENT or isinstance(new, Given):
        return new
    block: Any = wall
    *around, last = [int(index) - 1 if index else key for key, index in re.findall(r"([^.\[]+)|\[(\d+)\]", path)]
    for key in around:
        block = stored(block, top_field(type(block), str(key))) if isinstance(block, Part) else block[key]
    if block is None or isinstance(block, Unstated):
        if new is None:
            return ABSENT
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


def as_far_as_stated(wall: _Part) -> _Part:
    """For drawings only: the wall without the optional block or list around each value that is not stated.

    Where there is no such block, only the optional value is removed.
    """
    removed: dict[str, Any] = {}

    def has_gap(value: Any, path: str, in_optional: bool) -> bool:
        if isinstance(value, dict | tuple | list):
            items = value.items() if isinstance(value, dict) else enumerate(value)
            return any([has_gap(item, join(path, key), in_optional) for key, item in items])  # noqa: C419 - visits all
        if not isinstance(value, Part):
            return isinstance(value, Unstated)
        found = False
        for name, (key, _) in described_fields(type(value)).items():
            inner, absent = stored(value, name), type(value).model_fields[name].default
            optional = absent in (None, ())
            if has_gap(inner, join(path, key), in_optional or optional):
                if optional and not (in_optional and isinstance(inner, Unstated)):
                    removed[join(path, key)] = absent
                else:
                    found = True
        return found

    has_gap(wall, "", in_optional=False)
    return with_inputs(wall, removed)
