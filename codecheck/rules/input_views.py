"""Rules see the wall through views, which record each field that is read.

A view behaves like the model that it wraps.
"""

from functools import cache
from inspect import getattr_static
from types import FunctionType, MethodType
from typing import Any

from codecheck.formula.value import Symbol
from codecheck.model.fields import Given
from codecheck.model.part import Part, described_fields, is_plain, join, stored
from codecheck.model.unstated import PartlyStated, unstated_in
from codecheck.outcomes import NotStated
from codecheck.rules.calculation import RUNNING

_BLOCK = object()


class View:
    __slots__ = ("_fields", "_part", "_path", "_subscript")

    def __init__(self, part: Part, path: str, subscript: str) -> None:
        self._part = part
        self._path = path
        self._subscript = subscript
        self._fields: dict[str, tuple[Any, str, Any]] = {}

    @property  # type: ignore[misc]
    def __class__(self) -> type:
        return type(self._part)

    def _open(self, name: str) -> tuple[Any, str, Any]:
        key, about = described_fields(type(self._part))[name]
        path = join(self._path, key)
        value = stored(self._part, name)
        if unstated := unstated_in(value, path):
            raise _noted(NotStated(*unstated))
        shown = _show(value, path, about.subscript or self._subscript)
        if name not in self._part.model_fields_set:
            return shown, path, Default(shown) if is_plain(value) and value not in ((), None) else _BLOCK
        if isinstance(value, Part):
            # A block given empty, like `traffic: {}`, is an input in itself.
            return shown, path, _BLOCK if value.model_fields_set else {}
        return shown, path, shown if is_plain(value) or _holds_quantities(value) else _BLOCK

    def __getattr__(self, name: str) -> Any:
        """The model's own properties and methods run on the view, so that what they read is noted too."""
        member = getattr_static(type(self._part), name, None)
        if isinstance(member, property) and member.fget:
            return member.fget(self)
        if isinstance(member, FunctionType):
            return MethodType(member, self)
        return getattr(self._part, name)


class _PartlyStatedView(PartlyStated):
    def __getitem__(self, name: str) -> Any:
        try:
            return super().__getitem__(name)
        except NotStated as stop:
            raise _noted(stop) from None


def _noted(stop: NotStated) -> NotStated:
    """Records the attempt, so that a rule that catches the stop and falls back on something else still ends with it."""
    if running := RUNNING.get():
        running.unstated += stop.fields
    return stop


def _field(name: str) -> property:
    def read(view: View) -> Any:
        field = view._fields.get(name)
        if field is None:
            field = view._fields[name] = view._open(name)
        shown, path, recorded = field
        if running := RUNNING.get():
            if shown is None:
                running.absent = path
            elif recorded is not _BLOCK:
                running.inputs[path] = recorded
        return shown

    return property(read)


@cache
def _view_class(model: type[Part]) -> type[View]:
    """A property for each field is several times quicker than `__getattr__`, and rules read fields all the time."""
    return type(
        f"{model.__name__}View", (View,), {"__slots__": (), **{name: _field(name) for name in model.model_fields}}
    )


def view_of(part: Part, path: str = "", subscript: str = "") -> View:
    return _view_class(type(part))(part, path, subscript)


class Default:
    """Stands in a calculation's inputs for a value that the file did not give."""

    __slots__ = ("value",)

    def __init__(self, value: Any) -> None:
        self.value = value


def path_of(block: Part, field: str = "") -> str:
    """The wall-file path of a block that a rule was given, or of one of its fields."""
    path: str = block._path  # type: ignore[attr-defined]
    return join(path, field) if field else path


def _holds_quantities(value: Any) -> bool:
    return isinstance(value, tuple | list) and all(isinstance(item, Given) for item in value)


def _show(value: Any, path: str, subscript: str) -> Any:
    if isinstance(value, Given):
        name = value.name + (f"{',' if '_' in value.name else '_'}{subscript}" if subscript else "")
        return Symbol(value.value, "input", name, value.unit, path, (), value.remark)
    if isinstance(value, Part):
        return view_of(value, path, subscript)
    if isinstance(value, dict):
        items = {key: _show(item, join(path, key), subscript) for key, item in value.items()}
        return _PartlyStatedView(items, path) if any(unstated_in(item, path) for item in value.values()) else items
    if not is_plain(value):
        return tuple(_show(item, join(path, index), subscript) for index, item in enumerate(value))
    return value
