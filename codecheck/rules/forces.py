"""A force on a free body, per length of wall."""

from dataclasses import dataclass
from typing import Literal

from codecheck.formula.value import Value


@dataclass(frozen=True)
class Force:
    """An unfactored force, such as `Force("Reinforced fill", "EV", "vertical", weight, length / 2)`.

    A vertical force acts downward, at `arm` behind the toe. A horizontal one pushes the wall outward, at `arm` above
    the base. A `transient` weight, such as traffic, counts where it harms and never where it would help.
    """

    name: str
    load: str
    direction: Literal["vertical", "horizontal"]
    size: Value
    arm: Value
    transient: bool = False
