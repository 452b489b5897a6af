"""Article 3.11.5.8: the ground behind the wall, and the plane on which the retained soil pushes."""

from dataclasses import dataclass

from codecheck.plugin import (
    DEG,
    FT,
    FT2,
    Backslope,
    Check,
    Manual,
    NotApplicable,
    Value,
    at_most,
    atan,
    check,
    exceeds,
    least,
    quantity,
    step,
    tan,
)
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.backslope import crest_height, slope_angle


@dataclass(frozen=True)
class Wedge:
    """Soil above the top of the wall, with its centroid behind the facing and above that top."""

    area: Value
    distance: Value
    height: Value


@dataclass(frozen=True)
class BackslopeShape:
    """Ground that rises from the back of the facing. A continuous slope has no `crest`."""

    angle: Value
    crest: Value | None

    def capped(self, rise: Value) -> Value:
        return least(rise, self.crest) if self.crest else rise

    def rise(self, distance: Value) -> Value:
        return self.capped(distance * tan(self.angle))

    def crest_within(self, distance: Value) -> Value | None:
        """The crest's height, if the ground is level again that far from the facing."""
        reached = self.crest and at_most(self.crest, distance.value * tan(self.angle).value)
        return self.crest if reached else None

    def area(self, width: Value) -> Value:
        if crest := self.crest_within(width):
            return crest * (width - crest / (2 * tan(self.angle)))
        return 0.5 * width**2 * tan(self.angle)

    def wedge(self, width: Value) -> Wedge:
        area = step("A_s", self.area(width), FT2, "of soil above the top of the wall")
        crest = self.crest_within(width)
        if crest is None:
            return Wedge(area, 2 * width / 3, width * tan(self.angle) / 3)
        run = step("x_S", crest / tan(self.angle), FT)
        distance = step("x_s", crest * (width**2 / 2 - run**2 / 6) / area, FT, "its centroid, behind the facing")
        return Wedge(area, distance, crest**2 * (width / 2 - run / 3) / area)

    def mean_rise(self, start: Value, end: Value) -> Value:
        if crest := self.crest_within(start):
            return crest
        if self.crest_within(end) and end > start:
            return (self.area(end) - self.area(start)) / (end - start)
        return self.rise((start + end) / 2)


@quantity("3.11.5.8.1", "Shape of the backslope")
def backslope_shape(backslope: Backslope | None) -> BackslopeShape:
    if backslope is None or backslope.is_level:
        raise NotApplicable("The ground behind the wall is level.")
    angle = slope_angle(backslope)
    return BackslopeShape(angle, crest_height(backslope, angle))


@check("3.11.5.8.1", "The backslope stands", resistance=False)
def backslope_angle(backslope_shape: BackslopeShape, soils: Soils) -> Check:
    friction = soils.retained.friction_angle
    too_steep = exceeds(backslope_shape.angle, friction)
    if too_steep and backslope_shape.crest and soils.retained.cohesion > 0:
        raise Manual("The backslope is steeper than its friction angle and stands on cohesion: review its stability.")
    return Check(backslope_shape.angle, friction, "The backslope is steeper than its soil stands." if too_steep else "")


@quantity("3.11.5.8.1", "Slope that sets the thrust: notional for a broken back", "I", DEG)
def thrust_angle(backslope_shape: BackslopeShape, height: Value) -> Value:
    crest = backslope_shape.crest_within(2 * height)
    return atan(crest / (2 * height)) if crest else backslope_shape.angle


@quantity("3.11.5.8.1", "Height of soil at the back of the reinforced zone", "h", FT)
def thrust_height(backslope_shape: BackslopeShape | None, height: Value, base_width: Value) -> Value:
    return height + backslope_shape.rise(base_width) if backslope_shape else height
