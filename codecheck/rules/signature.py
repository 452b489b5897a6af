"""What a rule's arguments ask for."""

import inspect
from dataclasses import dataclass
from functools import cache
from typing import Any, get_type_hints

from codecheck.model.annotations import (
    item_of,
    unwrapped,
)
from codecheck.outcomes import Unstable
from codecheck.rules.rule import EACH, ChecksNamed, From, Rule


@dataclass(frozen=True)
class Argument:
    """`optional` takes None for what does not apply. With a default value, nothing need give it at all.

    One annotated `Value | Unstable` `takes_unstable`: its rule receives that failure, and decides whether it matters.
    """

    keyword: str
    name: str
    annotation: Any
    optional: bool
    has_default: bool
    each: bool
    limit_state: str
    checks: tuple[str, ...]
    takes_unstable: bool = False


@cache
def arguments_of(rule: Rule) -> tuple[Argument, ...]:
    hints = get_type_hints(rule.function, include_extras=True)
    arguments = []
    for keyword, parameter in inspect.signature(rule.function).parameters.items():
        hint = unwrapped(hints.get(keyword))
        source, each = hint.mark(From) or From(), EACH in hint.marks
        checks = (hint.mark(ChecksNamed) or ChecksNamed()).patterns
        if each:
            hint = unwrapped(item_of(hint.members[0]))
        name = rule.inputs.get(keyword) or source.name or keyword
        name = rule.connections.get(name, name)
        has_default = parameter.default is not parameter.empty
        arguments.append(
            Argument(
                keyword,
                name,
                hint.members[0],
                hint.optional,
                has_default,
                each,
                source.limit_state,
                checks,
                Unstable in hint.members,
            )
        )
    return tuple(arguments)
