"""Calculated geometry, weights and water levels, which both the clauses and the drawings read."""

from dataclasses import dataclass

from codecheck.mechanics.wedge import Backfill, Point
from codecheck.plugin import Value, least, tan


@dataclass(frozen=True)
class Outline:
    """The section as plain geometry, in ft: x from the tip of the toe toward the backfill, y up from the base.

    `front` and `behind` are the ground lines, each from the stem outward. Each goes on from its last point at its
    angle, in radians, which is positive where the ground rises away from the wall.
    """

    concrete: tuple[Point, ...]
    front: tuple[Point, ...]
    front_angle: float
    behind: tuple[Point, ...]
    behind_angle: float


@dataclass(frozen=True)
class Ground:
    """The backfill's surface. It meets the stem at `start` from the toe, and `height` above the top of the footing."""

    start: Value
    height: Value
    slope: Value | None = None
    run: Value | None = None

    @property
    def crest(self) -> float | None:
        return self.start.value + self.run.value if self.run else None

    def rise_at(self, x: Value) -> Value | None:
        if self.slope is None:
            return None
        return (least(x - self.start, self.run) if self.run else x - self.start) * tan(self.slope)

    def height_at(self, x: Value) -> Value:
        rise = self.rise_at(x)
        return self.height + rise if rise else self.height


@dataclass(frozen=True)
class Plane:
    """A vertical plane on which the backfill acts, from `foot` above the base up to the ground.

    `slope` is that of the ground at its top, and `broken` says that a crest lies behind it.
    """

    x: Value
    foot: Value | None
    height: Value
    slope: Value | None
    broken: bool
    backfill: Backfill
    inputs: tuple[Value, ...]


@dataclass(frozen=True)
class Weight:
    """One block of concrete or soil, with its centroid from the toe and the base."""

    name: str
    load: str
    size: Value
    x: Value
    y: Value


@dataclass(frozen=True)
class WaterLevels:
    """Heights above the base, which are negative where the water is below it."""

    behind: Value
    front: Value
