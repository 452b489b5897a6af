"""Values that a wall file marks as `not stated`: what stands in for one, and how a model comes to accept one."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

from codecheck.outcomes import NotStated

NOT_STATED = "not stated"
# Without flags, so that the JSON Schema can use it too.
NOT_STATED_PATTERN = r"^\s*[Nn][Oo][Tt][\s_-]*[Ss][Tt][Aa][Tt][Ee][Dd]\s*$"
_MATCHES = re.compile(NOT_STATED_PATTERN).match
_WRAPPERS = ("nullable", "default", "function-before", "function-after")


def is_not_stated(written: object) -> bool:
    return isinstance(written, str) and _MATCHES(written) is not None


def if_stated() -> suppress:
    """Leaves the block at a value that is not stated. In `Part.problems`, it lets the tests after it still run."""
    return suppress(NotStated)


@dataclass
class Unstated:
    """Stands in for a value that is not stated. A block whose `type` is not stated has no model, so it is one too."""

    type_only: bool = False
    blocks_validation: bool = field(default=False, compare=False)

    def __str__(self) -> str:
        return NOT_STATED

    def path_at(self, path: str) -> str:
        """The field to ask for, when this stands at `path`."""
        return f"{path}.type" if self.type_only else path


def unstated_in(value: object, path: str) -> list[str]:
    """The paths that keep a value from being read: its own, or those of a list's entries. Blocks are not entered."""
    if type(value) is Unstated:
        return [value.path_at(path)]
    if isinstance(value, tuple | list):
        return [each for number, item in enumerate(value, 1) for each in unstated_in(item, f"{path}[{number}]")]
    return []


class PartlyStated(Mapping[str, Any]):
    """Named entries, such as products, of which some are not stated. The others can be read."""

    def __init__(self, items: Mapping[str, Any], path: str) -> None:
        self._items = items
        self._path = path

    def __getitem__(self, name: str) -> Any:
        if paths := unstated_in(self._items[name], f"{self._path}.{name}"):
            raise NotStated(*paths)
        return self._items[name]

    def __contains__(self, name: object) -> bool:
        return name in self._items

    def __iter__(self) -> Iterator[str]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)


class MayBeUnstated:
    """The last annotation of every field. It lets the field, or any entry in it, be `not stated`."""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return _accepting(handler(source))


def _accepting(schema: Any) -> CoreSchema:
    return core_schema.no_info_wrap_validator_function(
        _unstated_or_valid, _with_entries_accepting(schema), metadata={NOT_STATED: True}
    )


def _with_entries_accepting(schema: Any) -> Any:
    kind = schema["type"]
    if kind in _WRAPPERS:
        return schema | {"schema": _with_entries_accepting(schema["schema"])}
    if kind == "tuple":
        return schema | {"items_schema": [_accepting(each) for each in schema["items_schema"]]}
    inner = {"list": "items_schema", "dict": "values_schema"}.get(kind)
    return schema | {inner: _accepting(schema[inner])} if inner in schema else schema


def _unstated_or_valid(written: Any, validate: core_schema.ValidatorFunctionWrapHandler) -> Any:
    if isinstance(written, str):
        if _MATCHES(written):
            return Unstated()
    elif isinstance(written, dict) and is_not_stated(written.get("type")):
        return Unstated(type_only=True)
    return validate(written)
