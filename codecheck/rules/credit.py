"""How a rule declares a credit: anything that makes a wall look safer than the code's default treatment would."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any

from codecheck.rules.calculation import Calculation, running_calculation
from codecheck.rules.claims import Claim, Credit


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


def claims_in(calculations: Iterable[Calculation]) -> Iterator[tuple[Claim, Calculation]]:
    return ((claim, calculation) for calculation in calculations for claim in calculation.claims)
