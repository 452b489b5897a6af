"""Reads type annotations, for whatever describes a model or a rule: messages, forms, columns and the manual."""

from collections.abc import Iterator, Mapping, Sequence
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, NamedTuple, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel

_Mark = TypeVar("_Mark")


class Unwrapped(NamedTuple):
    """The types inside `Annotated` and unions, whether None is one of them, and what `Annotated` adds."""

    members: tuple[Any, ...]
    optional: bool = False
    marks: tuple[Any, ...] = ()

    def mark(self, kind: type[_Mark]) -> _Mark | None:
        return next((each for each in self.marks if isinstance(each, kind)), None)


def unwrapped(annotation: Any, marks: Sequence[Any] = ()) -> Unwrapped:
    """`marks` are those that pydantic has taken off a field's annotation."""
    origin, inside = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return unwrapped(inside[0], (*marks, *inside[1:]))
    if origin in (Union, UnionType):
        parts = [unwrapped(each) for each in inside if each is not NoneType]
        members = tuple(member for part in parts for member in part.members)
        return Unwrapped(members, NoneType in inside, (*marks, *(mark for part in parts for mark in part.marks)))
    return Unwrapped((annotation,), False, tuple(marks))


def is_model(member: Any) -> bool:
    return not get_args(member) and isinstance(member, type) and issubclass(member, BaseModel)


def is_list(member: Any) -> bool:
    return get_origin(member) in (tuple, list, set, frozenset, Sequence)


def is_by_name(member: Any) -> bool:
    return get_origin(member) in (dict, Mapping)


def item_of(member: Any) -> Any:
    """What a list holds, or a block of things by name."""
    return get_args(member)[1 if is_by_name(member) else 0]


def models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if is_model(annotation):
        yield annotation
    for argument in get_args(annotation):
        yield from models_in(argument)


def choices_of(annotation: Any) -> Iterator[str]:
    """The words that a field of this type may hold."""
    for argument in get_args(annotation):
        if get_origin(annotation) is not Literal:
            yield from choices_of(argument)
        elif isinstance(argument, str):
            yield argument


def tags_of(member: Any) -> list[str]:
    """The words for `type:` that pick a model from its union."""
    tag = member.model_fields.get("type") if is_model(member) else None
    return list(choices_of(tag.annotation)) if tag else []
