"""Loads along a cantilever, and the resulting shear and moment.

Distances run from the fixed end. A positive load puts the member's main bars in tension.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple, Self

from codecheck.plugin import FT, KIP_PER_FT, KSF, Value, at_least, constant, exceeds, step, total

_STATIONS = 40


def _beyond(distance: Value, at: Value | None) -> Value:
    return distance - at if at else distance


@dataclass(frozen=True)
class PointLoad:
    name: str
    size: Value
    end: Value

    def scaled(self, factor: Value) -> Self:
        return replace(self, size=factor * self.size)

    def reversed(self) -> Self:
        return replace(self, size=-self.size)

    def named(self, number: int) -> Self:
        return replace(self, size=step(f"P_{number}", self.size, KIP_PER_FT, self.name))

    def shear(self, at: Value | None) -> Value:
        return self.size

    def moment(self, at: Value | None) -> Value:
        return self.size * _beyond(self.end, at)


@dataclass(frozen=True)
class Pressure:
    """Linear from `near` at `start` to `far` at `end`. None stands for zero, which keeps it out of the formulas."""

    name: str
    near: Value | None
    far: Value | None
    end: Value
    start: Value | None = None

    def _each(self, change: Callable[[Value, str], Value]) -> Self:
        near = self.near and change(self.near, "")
        return replace(self, near=near, far=near if self.far is self.near else self.far and change(self.far, "′"))

    def scaled(self, factor: Value) -> Self:
        return self._each(lambda pressure, _: factor * pressure)

    def reversed(self) -> Self:
        return self._each(lambda pressure, _: -pressure)

    def named(self, number: int) -> Self:
        return self._each(lambda pressure, mark: step(f"q{mark}_{number}", pressure, KSF, self.name))

    def at(self, x: Value) -> Value | None:
        near, far = self.near, self.far
        if near is far:
            return near
        length = _beyond(self.end, self.start)
        if far is None:
            return near and near * (self.end - x) / length
        share = _beyond(x, self.start) / length
        return near + (far - near) * share if near else far * share

    def _outside(self, at: Value | None) -> Self:
        return replace(self, near=self.at(at), start=at) if at and at > float(self.start or 0) else self

    def shear(self, at: Value | None) -> Value:
        part = self._outside(at)
        length = _beyond(part.end, part.start)
        if part.near and part.near is part.far:
            return part.near * length
        return total(filter(None, (part.near, part.far))) * length / 2

    def moment(self, at: Value | None) -> Value:
        part = self._outside(at)
        length = _beyond(part.end, part.start)
        if part.near and part.near is part.far:
            own = part.near * length**2 / 2
        else:
            own = total(filter(None, (part.near, part.far and 2 * part.far))) * length**2 / 6
        return own + part.shear(None) * _beyond(part.start, at) if part.start and part.start is not at else own


@dataclass(frozen=True)
class Impact:
    """A force at `end`, on a length of wall that widens toward the fixed end."""

    name: str
    force: Value
    end: Value
    width_at: Callable[[Value], Value]

    def scaled(self, factor: Value) -> Self:
        return replace(self, force=factor * self.force)

    def named(self, number: int) -> Self:
        return self

    def shear(self, at: Value | None) -> Value:
        return self.force / self.width_at(_beyond(self.end, at))

    def moment(self, at: Value | None) -> Value:
        return self.shear(at) * _beyond(self.end, at)


Load = PointLoad | Pressure | Impact


@dataclass(frozen=True)
class Loading:
    """The factored loads on one member. `supported` means that the reaction compresses its end, as on a toe.

    `other` is the next arrangement of the loads. It gives less moment at the fixed end, but may govern elsewhere.
    """

    length: Value
    loads: tuple[Load, ...]
    supported: bool = False
    other: "Loading | None" = None

    @property
    def cases(self) -> tuple["Loading", ...]:
        return (self, *self.other.cases) if self.other else (self,)

    def named(self) -> Self:
        return replace(self, loads=tuple(load.named(number) for number, load in enumerate(self.loads, start=1)))

    def outside(self, at: Value | None) -> list[Load]:
        """The loads between a section and the free end, including a point load at the section."""
        distance = float(at or 0)
        return [
            load for load in self.loads if (exceeds if isinstance(load, Pressure) else at_least)(load.end, distance)
        ]

    def shear(self, at: Value | None = None) -> Value:
        return total(load.shear(at) for load in self.outside(at))

    def moment(self, at: Value | None = None) -> Value:
        return total(load.moment(at) for load in self.outside(at))

    def greatest_shear(self, at: Value | None) -> float:
        return max(abs(case.shear(at).value) for case in self.cases)

    def greatest_moment(self, at: Value | None) -> float:
        return max(case.moment(at).value for case in self.cases)

    @cached_property
    def moments_along(self) -> dict[float, float]:
        """The moment by distance. It is empty where none further out can be greater, or of the other sign."""
        stations = [] if self.bends_one_way() else [self.length.value * n / _STATIONS for n in range(_STATIONS)]
        return {x: self.moment(constant(x, FT)).value for x in stations}

    def least_moment(self) -> float:
        return min([0.0, *(moment for case in self.cases for moment in case.moments_along.values())])

    def bends_one_way(self) -> bool:
        """Whether the shear keeps its sign, so that the moment grows steadily toward the fixed end."""
        return all(at_least(self.shear(at), 0) for at in (None, *(constant(x, FT) for x in self.turning_points)))

    @cached_property
    def turning_points(self) -> list[float]:
        """Where the shear can peak between the ends: at a point load, or where the net pressure changes sign."""
        pressures = [load for load in self.loads if isinstance(load, Pressure)]
        lines = [(float(p.start or 0), p.end.value, float(p.near or 0), float(p.far or 0)) for p in pressures]
        edges = sorted({0.0, *(x for line in lines for x in line[:2])})
        points = [load.end.value for load in self.loads if isinstance(load, PointLoad)]
        signs = set()
        for low, high in pairwise(edges):
            over = [line for line in lines if line[0] <= low and high <= line[1]]
            first, last = (sum(q + (r - q) * (x - a) / (b - a) for a, b, q, r in over) for x in (low, high))
            signs |= {at_least(first, 0), at_least(last, 0)}
            points += [low, low + (high - low) * first / (first - last)] if first * last < 0 else [low]
        signs |= {load.size >= 0 for load in self.loads if isinstance(load, PointLoad)}
        return [] if False not in signs else [x for x in points if 0 < x <= self.length.value]


class Capacity(NamedTuple):
    """Factored resistances at one section."""

    moment: float
    shear: float
