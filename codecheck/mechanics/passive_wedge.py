"""Passive thrust by plane trial wedges, where the ground in front of a vertical face falls away.

The origin is where the ground meets the face. The soil has unit weight, and angles are in radians.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from codecheck.mechanics.piecewise import Piecewise
from codecheck.mechanics.search import peak

_ANGLE_TOLERANCE = 1e-5
_MARGIN = 1e-7
_FIT_TOLERANCE = 5e-4  # of the coefficient for level ground
_HALVINGS = 10

_Thrust = Callable[[float, float], float]  # of a depth and the distance to where the slip plane comes out


@dataclass(frozen=True)
class FallingGround:
    """A level bench, then a slope, then level ground again `fall` lower. An infinite slope has an infinite fall."""

    bench: float
    slope: float
    fall: float
    friction_angle: float
    wall_friction: float

    def thrust(self, depth: float) -> float:
        """The minimum over all wedges, inclined at the wall friction angle. It is negative if the slope slides."""
        return self._frictional(depth, self._critical_exit(self._frictional, depth))

    def coefficients(self, top: float, bottom: float) -> Piecewise:
        """Pressure over vertical stress between two depths, where the pressure is the growth of the thrust."""
        return self._growth(FallingGround._frictional, 2, top, bottom)

    def cohesion_coefficients(self, top: float, bottom: float) -> Piecewise:
        """Pressure over cohesion. It is minimized apart from the soil's weight, so their sum is a lower bound."""
        return self._growth(FallingGround._cohesive, 1, top, bottom)

    def _growth(
        self, part: Callable[["FallingGround", float, float], float], power: int, top: float, bottom: float
    ) -> Piecewise:
        """The coefficient of a part of the thrust that, under level ground, grows with this power of the depth."""
        flat, thrust = FallingGround(0, 0, math.inf, self.friction_angle, self.wall_friction), partial(part, self)
        level = power * part(flat, 1, flat._critical_exit(partial(part, flat), 1))
        shallowest = bottom * _MARGIN

        def coefficient(depth: float) -> float:
            depth = max(depth, shallowest)
            # The thrust is a minimum at this exit, so its derivative is the same with the exit held fixed.
            reach, increment = self._critical_exit(thrust, depth), depth * 1e-4
            deeper, higher = thrust(depth + increment, reach), thrust(depth - increment, reach)
            return min(max((deeper - higher) / (2 * increment * depth ** (power - 1)), 0), level) if higher > 0 else 0.0

        depths = [top, *(top + (bottom - top) / 2**halvings for halvings in range(_HALVINGS, -1, -1))]
        return Piecewise.fitted(coefficient, depths, _FIT_TOLERANCE * level)

    def _drop(self, reach: float) -> float:
        return min(max(reach - self.bench, 0) * math.tan(self.slope), self.fall)

    def _frictional(self, depth: float, reach: float) -> float:
        """From the weight of the wedge whose slip plane comes out of the ground at the distance `reach`."""
        drop = self._drop(reach)
        missing = drop * (reach - self.bench - drop / math.tan(self.slope) / 2) if drop else 0.0
        weight = reach * (depth + drop) / 2 - missing
        angle = math.atan2(depth - drop, reach) + self.friction_angle
        return weight * math.sin(angle) / math.cos(angle + self.wall_friction)

    def _cohesive(self, depth: float, reach: float) -> float:
        """From a unit cohesion along the same slip plane."""
        rise = depth - self._drop(reach)
        angle = math.atan2(rise, reach) + self.friction_angle
        return math.hypot(rise, reach) * math.cos(self.friction_angle) / math.cos(angle + self.wall_friction)

    def _critical_exit(self, thrust: _Thrust, depth: float) -> float:
        return min(self._best_exits(thrust, depth), key=partial(thrust, depth))

    def _best_exits(self, thrust: _Thrust, depth: float) -> Iterator[float]:
        """One for each stretch of ground that a slip plane can reach."""
        grade = math.tan(self.slope)
        to_crest, to_foot = math.atan2(depth, self.bench), -self.slope
        if self.fall < math.inf:
            to_foot = math.atan2(depth - self.fall, self.bench + self.fall / grade)
        stretches = (
            (to_crest, math.pi / 2, depth, 0.0),
            (to_foot, to_crest, depth + self.bench * grade, grade),
            (0.0, to_foot, depth - self.fall, 0.0),
        )
        locked = math.pi / 2 - self.friction_angle - self.wall_friction
        for flattest, steepest, rise, falling in stretches:
            low, high = flattest + _MARGIN, min(steepest, locked) - _MARGIN
            if low < high:
                yield self._best_exit(thrust, depth, low, high, rise, falling)

    @staticmethod
    def _best_exit(thrust: _Thrust, depth: float, low: float, high: float, rise: float, falling: float) -> float:
        """On a line that passes `rise` above the wedge's foot, and falls at the gradient `falling`."""

        def reach(angle: float) -> float:
            return rise / (math.tan(angle) + falling)

        return reach(peak(lambda angle: -thrust(depth, reach(angle)), low, high, _ANGLE_TOLERANCE))
