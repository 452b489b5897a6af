"""The soil in front of the footing and its key, and its passive pressure between two depths."""

from dataclasses import dataclass

from codecheck.plugin import (
    Value,
    cos,
    greatest,
    sin,
    sqrt,
)


@dataclass(frozen=True)
class PassiveZone:
    """Depths below the design grade: to the top of the footing, its base, and the tip of any key."""

    top: Value
    base: Value
    bottom: Value
    unit_weight: Value
    water: Value | None = None
    lost_weight: Value | None = None

    def stress(self, depth: Value) -> Value:
        if self.water is None or self.lost_weight is None or self.water >= depth:
            return self.unit_weight * depth
        return self.unit_weight * depth - self.lost_weight * (depth - self.water)

    def overburden(self, upper: Value, lower: Value) -> Value:
        """The effective vertical stress, summed between two depths."""
        moist = 0.5 * self.unit_weight * (lower**2 - upper**2)
        if self.water is None or self.lost_weight is None or self.water >= lower:
            return moist
        return moist - 0.5 * self.lost_weight * ((lower - self.water) ** 2 - greatest(upper - self.water, 0) ** 2)


@dataclass(frozen=True)
class PassivePressure:
    zone: PassiveZone
    coefficient: Value
    angle: Value
    cohesion: Value | None

    def horizontal(self, upper: Value, lower: Value) -> Value:
        return self._force(upper, lower) * cos(self.angle)

    def upward(self, upper: Value, lower: Value) -> Value:
        return self._force(upper, lower) * sin(self.angle)

    def at(self, depth: Value) -> Value:
        """The horizontal pressure."""
        pressure = self.coefficient * self.zone.stress(depth)
        return (pressure + 2 * self.cohesion * sqrt(self.coefficient) if self.cohesion else pressure) * cos(self.angle)

    def _force(self, upper: Value, lower: Value) -> Value:
        force = self.coefficient * self.zone.overburden(upper, lower)
        return force + 2 * self.cohesion * sqrt(self.coefficient) * (lower - upper) if self.cohesion else force
