"""What a rule's arguments ask for."""

import inspect
from dataclasses import dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin, get_type_hints

from codecheck.engine.rule import EACH, From, Rule


@dataclass(frozen=True)
class Argument:
    """`optional` takes None for what does not apply. With a default value, nothing need give it at all."""

    keyword: str
    name: str
    annotation: Any
    optional: bool
    has_default: bool
    each: bool
    limit_state: str


@cache
def arguments_of(rule: Rule) -> tuple[Argument, ...]:
    hints = get_type_hints(rule.function, include_extras=True)
    arguments = []
    for keyword, parameter in inspect.signature(rule.function).parameters.items():
        annotation, optional, marks = _unwrap(hints.get(keyword))
        source = next((mark for mark in marks if isinstance(mark, From)), From())
        each = EACH in marks
        if each:
            annotation, optional, _ = _unwrap(get_args(annotation)[0])
        name = rule.inputs.get(keyword) or source.name or keyword
        has_default = parameter.default is not parameter.empty
        arguments.append(Argument(keyword, name, annotation, optional, has_default, each, source.limit_state))
    return tuple(arguments)


def _unwrap(annotation: Any) -> tuple[Any, bool, tuple[Any, ...]]:
    """The type inside `Annotated` and `| None`, whether None is allowed, and the annotations."""
    origin, inside = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        inner, optional, marks = _unwrap(inside[0])
        return inner, optional, (*marks, *inside[1:])
    if origin in (Union, UnionType) and NoneType in inside:
        inner, _, marks = _unwrap(next(each for each in inside if each is not NoneType))
        return inner, True, marks
    return annotation, False, ()
