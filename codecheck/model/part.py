"""The base of every block in a wall file, and a walk over the inputs that one holds."""

from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Self

from pydantic import BaseModel, ConfigDict, model_validator

from codecheck.formula.value import Symbol, Value
from codecheck.model.fields import About, Role
from codecheck.model.unstated import MayBeUnstated, PartlyStated, Unstated, unstated_in
from codecheck.outcomes import NotStated

_UNDESCRIBED = About("")
_TYPE_TAG = About("", role=Role.DESCRIPTIVE)
_MAY_BE_UNSTATED = MayBeUnstated()
# The key, among a block's attributes, of the fields that hold something that is not stated.
_WITHHELD = "_withheld"


class FieldProblems(ValueError):
    """Faults between fields: pairs of a field's path below the block, and the message."""

    def __init__(self, problems: list[tuple[str, str]]) -> None:
        super().__init__("; ".join(f"{path}: {message}" for path, message in problems))
        self.problems = problems


class Part(BaseModel):
    """A block of a wall file. Any field may be `not stated`, and reading that field then raises `NotStated`."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, defer_build=True, arbitrary_types_allowed=True, allow_inf_nan=False
    )

    @classmethod
    def __pydantic_init_subclass__(cls, **options: Any) -> None:
        for name, field in cls.model_fields.items():
            marks = [each for each in field.metadata if each is not _MAY_BE_UNSTATED]
            is_label = field.annotation is str and described_fields(cls)[name][1].role is Role.DESCRIPTIVE
            field.metadata = marks if name == "type" or is_label else [*marks, _MAY_BE_UNSTATED]

    if not TYPE_CHECKING:  # A type checker would otherwise accept any misspelled field.

        def __getattr__(self, name: str) -> Any:
            if name not in self.__dict__.get(_WITHHELD, ()):
                return super().__getattr__(name)
            key, value = described_fields(type(self))[name][0], stored(self, name)
            if isinstance(value, dict):
                return PartlyStated(value, key)
            raise NotStated(*unstated_in(value, key))

    def problems(self) -> Iterator[tuple[str, str]]:
        """Override to refuse what no single field shows. Yields a path like `layers[2].depth`, and the remedy."""
        return iter(())

    def implied(self, name: str) -> Value | None:
        """Override to give a field that is left out, where it follows from the others. A ruleset's limits use it."""
        return None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        withhold_unstated(self)
        if problems := problems_of(self):
            raise FieldProblems(problems)
        return self


def withhold_unstated(part: Part) -> None:
    """Moves what is not stated out of reach of ordinary attribute access, where it could pass for a value."""
    fields = vars(part)
    for name in [name for name, value in fields.items() if name != _WITHHELD and _holds_unstated(value)]:
        fields[_WITHHELD] = {**fields.get(_WITHHELD, {}), name: fields.pop(name)}


def _holds_unstated(value: Any) -> bool:
    kind = type(value)
    if kind is tuple or kind is list or kind is dict:
        return any(map(_holds_unstated, value.values() if kind is dict else value))
    return kind is Unstated


def stored(part: Part, name: str) -> Any:
    """A field as it is held, with `Unstated` for what is not stated. For code that walks over a whole wall."""
    fields = vars(part)
    return fields[name] if name in fields else fields[_WITHHELD][name]


def problems_of(part: Part) -> list[tuple[str, str]]:
    """The faults between a block's fields. A value that is not stated ends the search, and is marked for it."""
    found = []
    try:
        for problem in part.problems():
            found.append(problem)  # Keeps those found before the search ends
    except NotStated as stop:
        for entry in entries(part):
            if isinstance(entry.value, Unstated) and entry.path.endswith(stop.fields):
                entry.value.blocks_validation = True
    return found


class Extension(Part):
    """A plugin's own inputs, read from `extensions.<key>`. A rule gets them by annotating an argument with this."""

    key: ClassVar[str]


@cache
def described_fields(model: type[Part]) -> dict[str, tuple[str, About]]:
    """Each field's key in the file, and its description."""
    return {
        name: (
            field.alias or name,
            next(
                (each for each in field.metadata if isinstance(each, About)),
                _TYPE_TAG if name == "type" else _UNDESCRIBED,
            ),
        )
        for name, field in model.model_fields.items()
    }


class Entry(NamedTuple):
    """One input as the file gives it."""

    path: str
    value: Any
    role: Role
    about: About


def join(path: str, key: str | int) -> str:
    """Paths name fields in messages and reports. Lists count from 1, as people do."""
    if isinstance(key, int):
        return f"{path}[{key + 1}]"
    return f"{path}.{key}" if path else key


def within(path: str, block: str) -> bool:
    """Whether a path is that block's, or that of something inside it."""
    return path == block or path.startswith((f"{block}.", f"{block}["))


def is_plain(value: object) -> bool:
    """Whether this is one input, as opposed to a block or list that holds others."""
    if value is None or isinstance(value, Symbol | str):
        return True
    if isinstance(value, tuple | list):
        return not any(isinstance(item, Part | Symbol) or _holds_unstated(item) for item in value)
    return not isinstance(value, Part | dict)


def entries(part: Part) -> list[Entry]:
    """Every input that the file gives, in the model's order. A block that is given empty counts as one."""
    found: list[Entry] = []

    def walk(value: object, path: str, role: Role, about: About) -> None:
        # Quantities come first: they are most of a file, and testing for a model is slow.
        if isinstance(value, Symbol):
            found.append(Entry(path, value, role, about))
        elif isinstance(value, Unstated):
            found.append(Entry(value.path_at(path), value, role, about))
        elif isinstance(value, Part):
            given = value.model_fields_set
            if path and not given:
                found.append(Entry(path, {}, role, about))
            for name, (key, described) in described_fields(type(value)).items():
                if name in given:
                    walk(stored(value, name), join(path, key), described.role or role, described)
        elif isinstance(value, dict):
            for key, item in value.items():
                walk(item, join(path, key), role, about)
        elif isinstance(value, tuple | list) and not is_plain(value):
            for index, item in enumerate(value):
                walk(item, join(path, index), role, about)
        elif value is not None and value != () and value != []:
            found.append(Entry(path, value, role, about))

    walk(part, "", Role.LOAD_OR_GEOMETRY, _UNDESCRIBED)
    return found


def top_field(model: type[Part], path: str) -> str:
    """The name of the model's own field that a path leads into."""
    return next(name for name, (key, _) in described_fields(model).items() if within(path, key))
