"""The geometry of the backslope, from whichever two of its slope, height and run the file gives."""

from dataclasses import dataclass

from codecheck.plugin import DEG, FT, FT2, Backslope, Value, at_most, atan, least, required, step, tan


def slope_angle(backslope: Backslope) -> Value:
    return backslope.slope or step("β", atan(required(backslope.height) / required(backslope.run)), DEG)


def crest_height(backslope: Backslope, angle: Value | None = None) -> Value | None:
    """None for a continuous slope. Give the `angle` where it is already calculated."""
    return backslope.height or (backslope.run and step("S", backslope.run * tan(angle or slope_angle(backslope)), FT))


@dataclass(frozen=True)
class Wedge:
    """Soil above the top of the wall, with its centroid from the foot of the slope and above that top."""

    area: Value
    distance: Value
    height: Value


@dataclass(frozen=True)
class BackslopeShape:
    """Ground that rises from the top of the wall. A continuous slope has no `crest`."""

    angle: Value
    crest: Value | None

    def capped(self, rise: Value) -> Value:
        return least(rise, self.crest) if self.crest else rise

    def rise(self, distance: Value) -> Value:
        return self.capped(distance * tan(self.angle))

    def crest_within(self, distance: Value) -> Value | None:
        """The crest's height, if the ground is level again that far from the foot of the slope."""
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
