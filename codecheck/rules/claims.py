"""A credit, and the record of one rule taking it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any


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
