"""The fields of a wall type, found by the names that people give them in a heading."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, reduce
from typing import Any, Literal

from codecheck.model.annotations import (
    choices_of,
    is_by_name,
    is_list,
    is_model,
    item_of,
    unwrapped,
)
from codecheck.model.fields import About, Measure
from codecheck.model.part import join
from codecheck.registry import registry

Keys = tuple[str | int, ...]
Kind = Literal["measure", "number", "text", "words", "block"]

_ANY_NAME, _ANY_PLACE = "*", "[*]"
_GAP = r"[\s._-]*"
_DEEPEST = 8


@dataclass(frozen=True)
class Field:
    """A field that a column can give. A "number" may have any unit or none, and "words" is a list of names."""

    keys: Keys
    kind: Kind
    about: About | None = None
    choices: tuple[str, ...] = ()

    @property
    def path(self) -> str:
        return path_of(self.keys)


def path_of(keys: Keys) -> str:
    return reduce(join, keys, "")


def folded(name: str) -> str:
    return re.sub(r"[\W_]+", "", name.lower())


class Fields:
    def __init__(self, wall_type: str) -> None:
        found = [field for field in _fields(registry().wall_types[wall_type].model, ()) if field.keys]
        found = [field for field in found if field.keys[:2] != ("extensions", _ANY_NAME)]
        for key, model in registry().extensions.items():
            found += _fields(model, ("extensions", key))
        self.paths: dict[str, Field] = {}
        self._whole: dict[str, Field] = {}
        self._endings: dict[str, dict[Keys, Field]] = {}
        self._patterns: list[tuple[str, Field]] = []
        for field in found:
            if _ANY_NAME in field.keys or _ANY_PLACE in field.keys:
                self._patterns.append((_pattern(field.keys), field))
                continue
            self.paths.setdefault(field.path, field)
            self._whole.setdefault(folded(field.path), field)
            for start in range(1, len(field.keys)):
                self._endings.setdefault(folded(path_of(field.keys[start:])), {}).setdefault(field.keys, field)
        # A name would swallow the fields below it, so the longest paths are tried first.
        self._patterns.sort(key=lambda each: -len(each[1].path))

    def named(self, name: str, base: Mapping[str, Any]) -> list[Field]:
        """The field with this path, or else those whose paths end with it."""
        if field := self._whole.get(folded(name)):
            return [field]
        if endings := self._endings.get(folded(name)):
            return list(endings.values())
        for pattern, field in self._patterns:
            if folded(name).startswith(folded(str(field.keys[0]))) and (match := re.fullmatch(pattern, name, re.I)):
                return [replace(field, keys=_filled(field.keys, list(match.groups()), base))]
        return []


@cache
def fields_of(wall_type: str) -> Fields:
    return Fields(wall_type)


def _fields(annotation: Any, keys: Keys, marks: Sequence[Any] = ()) -> Iterator[Field]:
    hint = unwrapped(annotation, marks)
    about = hint.mark(About)
    if isinstance(about, Measure):
        yield Field(keys, "measure", about)
    elif int in hint.members or float in hint.members:
        yield Field(keys, "number", about)
    elif len(keys) <= _DEEPEST:
        for member in hint.members:
            yield from _member_fields(member, keys, about)


def _member_fields(member: Any, keys: Keys, about: About | None) -> Iterator[Field]:
    if is_by_name(member):
        yield Field(keys, "block", about)
        for each in _fields(item_of(member), (*keys, _ANY_NAME)):
            yield replace(each, kind="number") if each.keys[-1] == _ANY_NAME and each.kind == "text" else each
    elif is_list(member):
        items = list(_fields(item_of(member), (*keys, _ANY_PLACE)))
        yield Field(keys, "block" if items[0].kind == "block" else "words", about)
        yield from items
    elif is_model(member):
        yield Field(keys, "block", about)
        for name, field in member.model_fields.items():
            yield from _fields(field.annotation, (*keys, field.alias or name), field.metadata)
    else:
        yield Field(keys, "text", about, tuple(choices_of(member)))


def _pattern(keys: Keys) -> str:
    parts = {_ANY_NAME: r"(?<=[\s._:-])(\w.*?)", _ANY_PLACE: r"\[?([1-9]\d{0,2})\]?"}
    return r"[\s._:-]{0,3}".join(parts.get(str(key)) or _GAP.join(map(re.escape, str(key).split("_"))) for key in keys)


def _filled(keys: Keys, written: list[str], block: Any) -> Keys:
    """A name takes the base wall's spelling, whatever its case in the heading."""
    filled: list[str | int] = []
    for position, key in enumerate(keys, start=1):
        if key == _ANY_PLACE:
            key = int(written.pop(0)) - 1
        elif key == _ANY_NAME:
            name = written.pop(0)
            known = {each.lower(): each for each in block} if isinstance(block, Mapping) else {}
            key = (
                name
                if name in known.values()
                else known.get(name.lower(), name.lower() if position == len(keys) else name)
            )
        filled.append(key)
        block = block.get(key) if isinstance(block, Mapping) else None
    return tuple(filled)
