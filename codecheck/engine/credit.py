"""How a rule declares a credit: anything that makes a wall look safer than the code's default treatment would."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any

from codecheck.engine.calculation import running_calculation


@dataclass(frozen=True)
class Credit:
    """A favorable assumption. `without` completes the sentence "The wall was checked again with ..."."""

    name: str
    title: str
    without: str


@dataclass(frozen=True)
class Claim:
    """One rule's use of a credit. `instead` holds the inputs, by path, that stand for the default treatment."""

    credit: Credit
    reason: str
    instead: Mapping[str, Any]


@dataclass(frozen=True)
class Withheld:
    """The credits that an evaluation does without: these names, or with `inverted`, all but these names."""

    names: frozenset[str] = field(default_factory=frozenset)
    inverted: bool = False

    def __contains__(self, name: str) -> bool:
        return (name in self.names) != self.inverted


NOTHING_WITHHELD = Withheld()
_WITHHELD: ContextVar[Withheld] = ContextVar("withheld", default=NOTHING_WITHHELD)


@contextmanager
def withholding(credits: Withheld) -> Iterator[None]:
    token = _WITHHELD.set(credits)
    try:
        yield
    finally:
        _WITHHELD.reset(token)


def take_credit(credit: Credit, reason: str = "", *, instead: Mapping[str, Any] | None = None) -> bool:
    """Declares that this wall takes the credit, and returns whether the rule may use it.

    The wall is evaluated again without the credit. This then returns False, and the rule must follow the code's default
    treatment. Where that treatment is a different input, give it as `instead` and every rule sees the changed wall: a
    value in internal units, a word, or None to remove a block or an optional field.
    """
    if running := running_calculation():
        running.claims += (Claim(credit, reason, instead or {}),)
    return credit.name not in _WITHHELD.get()
