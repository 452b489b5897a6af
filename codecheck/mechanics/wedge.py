"""Active thrust by trial wedges, for any ground line.

The foot of the loaded plane is the origin, x runs into the retained soil and y upward. Angles are in radians.
"""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from codecheck.mechanics.search import peak

Point = tuple[float, float]

_TRIALS = 24
_ANGLE_TOLERANCE = 1e-7
_MARGIN = 1e-7


class UnboundedWedge(ValueError):
    """The slope itself is unstable, so the thrust increases without limit as the wedge lengthens."""


class Surcharge(NamedTuple):
    """A vertical pressure on the ground between two distances. It takes the soil's acceleration."""

    pressure: float
    start: float = -math.inf
    end: float = math.inf


class Water(NamedTuple):
    """Still water, at a height above the foot. The thrust is then that of the soil alone, in effective stress."""

    height: float
    saturated_unit_weight: float
    unit_weight: float


@dataclass(frozen=True)
class Backfill:
    """`ground` starts at the top of the loaded plane, and goes on from its last point at `far_slope`.

    The plane is vertical where that first point has x = 0. It has x < 0 where soil rests on a battered back.
    """

    ground: tuple[Point, ...]
    unit_weight: float
    friction_angle: float
    cohesion: float = 0.0
    far_slope: float = 0.0
    surcharges: tuple[Surcharge, ...] = ()
    water: Water | None = None

    def level_at(self, x: float) -> float:
        for (x0, y0), (x1, y1) in pairwise(self.ground):
            if x < x1:
                return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
        return self.ground[-1][1] + (x - self.ground[-1][0]) * math.tan(self.far_slope)

    def sliding_acceleration(self, vertical: float = 0.0) -> float:
        """The horizontal acceleration beyond which the far ground slides, on a plane through the foot."""
        spare = self.friction_angle - self.far_slope
        x, y = self.ground[-1]
        load = sum(each.pressure for each in self.surcharges if each.end == math.inf)
        weight = self.unit_weight * (y - x * math.tan(self.far_slope)) + load
        if weight <= 0:
            return math.inf
        hold = self.cohesion * math.cos(self.friction_angle) / math.cos(self.far_slope)
        return (1 - vertical) * math.tan(spare) + hold / (weight * math.cos(spare))


@dataclass(frozen=True)
class Wedge:
    """The critical wedge. `outline` runs from the foot along the slip plane, up any crack, and back over the ground.

    `inclination` is that of the thrust from the horizontal, and `trials` holds each slip angle tried with its thrust.
    """

    thrust: float
    inclination: float
    slip_angle: float
    outline: tuple[Point, ...]
    trials: tuple[tuple[float, float], ...]


def active_wedge(
    backfill: Backfill, inclination: float | None = None, horizontal: float = 0.0, vertical: float = 0.0
) -> Wedge:
    """The wedge that gives the greatest thrust, under accelerations in g toward the wall and upward.

    With an `inclination` this is the Coulomb condition: give the wall friction plus the batter. Without, it is the
    Rankine condition, where each trial's thrust is parallel to the chord of the ground over its wedge. Cohesive soil
    cracks to whatever depth gives the most thrust.
    """
    trial = _Trials(backfill, inclination, horizontal, vertical)
    low, high = trial.bounds()
    corners = [math.atan2(backfill.level_at(x), x) for x in trial.breaks if x > 0]
    even = [low + (high - low) * index / _TRIALS for index in range(_TRIALS + 1)]
    angles = sorted({*even, *(corner for corner in corners if low < corner < high)})
    thrusts = [trial.thrust(angle) for angle in angles]
    best = angles[thrusts.index(max(thrusts))]
    for index, thrust in enumerate(thrusts):
        before, after = max(index - 1, 0), min(index + 1, len(angles) - 1)
        if thrust > 0 and thrust >= max(thrusts[before], thrusts[after]):
            best = max(best, peak(trial.thrust, angles[before], angles[after], _ANGLE_TOLERANCE), key=trial.thrust)
    thrust, lean, reach = trial.solve(best)
    over = [point for point in reversed(backfill.ground) if point[0] < reach]
    outline = ((0.0, 0.0), (reach, reach * math.tan(best)), (reach, backfill.level_at(reach)), *over)
    return Wedge(thrust, lean, best, outline, tuple(zip(angles, thrusts, strict=True)))


class _Trials:
    """Resolves each wedge's forces normal to the reaction on its slip plane, summing over vertical strips."""

    def __init__(self, backfill: Backfill, inclination: float | None, horizontal: float, vertical: float) -> None:
        self.fill, self.inclination, self.horizontal, self.gravity = backfill, inclination, horizontal, 1 - vertical
        self.top = backfill.ground[0]
        if self.top[0] > 0 or self.top[1] <= 0 or any(b[0] < a[0] for a, b in pairwise(backfill.ground)):
            raise ValueError("the ground must start above the foot or in front of it, and run away from the wall")
        edges = [x for load in backfill.surcharges for x in load[1:] if self.top[0] < x < math.inf]
        self.breaks = sorted({0.0, *(x for x, _ in backfill.ground), *edges})
        self.strips = [self._strip(start, end) for start, end in pairwise([*self.breaks, math.inf])]

    def _strip(self, start: float, end: float) -> tuple[float, float, float, float, float]:
        inside = min(start + 1, (start + end) / 2)
        level = self.fill.level_at(start)
        load = sum(each.pressure for each in self.fill.surcharges if each.start < inside < each.end)
        return start, end, level, (self.fill.level_at(inside) - level) / (inside - start), load

    def bounds(self) -> tuple[float, float]:
        fill = self.fill
        driving = fill.friction_angle - math.atan2(self.horizontal, self.gravity)
        daylight = min([fill.far_slope, *(math.atan2(y, x) for x, y in fill.ground if x > 0)])
        if self.horizontal > fill.sliding_acceleration(1 - self.gravity) + 1e-9:
            raise UnboundedWedge("the ground slides along a plane parallel to its surface")
        if max(driving, daylight) <= fill.friction_angle + (self.inclination or 0) - math.pi / 2:
            raise UnboundedWedge("the thrust is too steep to hold the wedge")
        return max(driving, daylight) + _MARGIN, math.pi / 2 - _MARGIN

    def _driving_ratio(self, angle: float) -> float:
        excess = angle - self.fill.friction_angle
        return self.gravity * math.sin(excess) + self.horizontal * math.cos(excess)

    def _cohesive_resistance(self, angle: float) -> float:
        return self.fill.cohesion * math.cos(self.fill.friction_angle) / math.cos(angle)

    def thrust(self, angle: float) -> float:
        return self.solve(angle)[0]

    def solve(self, angle: float) -> tuple[float, float, float]:
        """The thrust, its inclination, and how far the wedge reaches."""
        push, reach = self._maximum_driving_force(angle)
        lean = self.inclination
        if lean is None:
            run = max(reach - self.top[0], _MARGIN)
            lean = math.atan2(self.fill.level_at(self.top[0] + run) - self.top[1], run)
            if not self.fill.cohesion:  # Under a steeper bank, the plane still carries no more shear than friction.
                lean = min(lean, self.fill.friction_angle)
        share = math.cos(angle - self.fill.friction_angle - lean)
        return push / share if share > 0 else 0.0, lean, reach

    def _maximum_driving_force(self, angle: float) -> tuple[float, float]:
        fill, water, drive = self.fill, self.fill.water, self._driving_ratio(angle)
        wet, table = 0.0, -math.inf
        if water:
            buoyancy = water.unit_weight * math.sin(angle - fill.friction_angle)
            wet, table = (water.saturated_unit_weight - fill.unit_weight) * drive - buoyancy, water.height
        push = best = reach = 0.0
        for start, end, level, rise, load in self.strips:
            floor, hold = (
                (math.tan(angle), self._cohesive_resistance(angle)) if start >= 0 else (self.top[1] / self.top[0], 0.0)
            )
            closing = floor - rise
            daylight = start + max(level - floor * start, 0) / closing if closing > 0 and start >= 0 else math.inf
            stop = min(end, daylight)
            if stop == math.inf:
                break
            shore = table / floor if floor else math.inf
            for near, far in pairwise((start, shore, stop) if start < shore < stop else (start, stop)):
                first, last = (
                    (fill.unit_weight * (level + rise * (x - start) - floor * x) + load) * drive
                    + wet * max(table - floor * x, 0)
                    - hold
                    for x in (near, far)
                )
                if first > 0 > last:  # The soil beyond this point is self-supporting, so a tension crack forms.
                    crack = near + (far - near) * first / (first - last)
                    best, reach = max((best, reach), (push + first * (crack - near) / 2, crack))
                push += (first + last) * (far - near) / 2
                if far >= 0 and push >= best:
                    best, reach = push, far
            if daylight <= end:
                break
        return best, reach
