"""Intermediate results for a pile, which both the clauses and the report read."""

from dataclasses import dataclass
from typing import Literal

from codecheck.mechanics.embedded_beam import Method, Statics
from codecheck.mechanics.piecewise import Piecewise

METHOD_NAMES: dict[Method, str] = {
    "cantilever": "Cantilever",
    "modified_hinge": "Modified Hinge",
    "hinge": "Hinge",
    "tributary_area": "Tributary area",
}


@dataclass(frozen=True)
class PressureDiagram:
    """A factored horizontal pressure behind the wall, against depth. `permanent_fraction` of it is always present.

    `near_part` comes from the part of a live strip nearest the wall, which may be loaded or unloaded by itself.
    """

    source: Literal["earth", "surcharge", "water"]
    pressure: Piecewise
    permanent_fraction: float = 1.0
    near_part: Piecewise | None = None


@dataclass(frozen=True)
class MethodOutcome:
    """What one method gives for the same load. `statics` is None, with the reason, where it has no solution."""

    method: Method
    statics: Statics | None
    moment: float = 0.0
    reason: str = ""
