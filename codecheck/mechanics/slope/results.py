"""What an analysis finds, in the section's own coordinates."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from codecheck.mechanics.slope.lines import Line, Point
from codecheck.mechanics.slope.section import Circle, Section

Method = Literal["bishop", "spencer"]
Shape = Literal["circular", "block"]
Limit = Literal["end", "base"]


class SliceRow(NamedTuple):
    """`inclination` is positive where the base falls in the direction of sliding. `load` is what bears on the top.

    `normal` is the effective force across the base, and `shear` the force along it that equilibrium needs.
    """

    x: float
    width: float
    inclination: float
    weight: float
    load: float
    pore_pressure: float
    cohesion: float
    friction_angle: float
    normal: float
    shear: float


class Cut(NamedTuple):
    """A tie where the surface crosses it, with its resistance before the safety factor divides it."""

    name: str
    point: Point
    strength: float
    pullout: float


@dataclass(frozen=True)
class Slip:
    """One surface. `points` run from its lower end to the ground at its upper end, by way of any crack.

    With `by_wedges` it is a block on which Spencer's solution is not kinematically admissible, or does not exist, and
    the safety factor is from the force equilibrium of its three wedges. With `by_forces` it is a given line on which
    Spencer's equations have no root, and moments are not in equilibrium. `wedge_safety_factor` is that of the three
    wedges, for a given block on which Spencer's solution is far below it.
    """

    safety_factor: float
    points: Line
    circle: Circle | None
    interslice_angle: float | None
    slices: tuple[SliceRow, ...]
    cuts: tuple[Cut, ...]
    by_wedges: bool = False
    by_forces: bool = False
    wedge_safety_factor: float | None = None


class NearToe(NamedTuple):
    """A given surface that was also tried as ending at the toe, which it misses by this share of the slope's height."""

    miss: float
    governs: bool


@dataclass(frozen=True)
class Search:
    """One method on one shape and family of surfaces; `shape` is None for a given surface.

    `critical` is None when every surface was dropped. `touches` names the limits of the section that it reaches.
    """

    method: Method
    shape: Shape | None
    family: str
    critical: Slip | None
    runners_up: tuple[Slip, ...]
    tried: int
    inadmissible: int
    unconverged: int
    touches: tuple[Limit, ...] = ()
    near_toe: NearToe | None = None

    @property
    def safety_factor(self) -> float:
        return self.critical.safety_factor if self.critical else float("inf")


@dataclass(frozen=True)
class Analysis:
    section: Section
    searches: tuple[Search, ...]

    def governing(self, method: Method | None = None) -> Search | None:
        """The search with the lowest factor of safety, of those that found one."""
        found = (each for each in self.searches if each.critical and method in (None, each.method))
        return min(found, key=lambda each: each.safety_factor, default=None)
