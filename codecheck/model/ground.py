"""The shape of the ground behind and in front of a wall."""

import math
from collections.abc import Iterator
from typing import Annotated

from codecheck.formula.functions import atan, constant, tan
from codecheck.formula.value import Value
from codecheck.model.fields import Measure
from codecheck.model.part import Part
from codecheck.units import DEG, FT


class Backslope(Part):
    """A slope alone is continuous. Any two of slope, height and run make a broken back, level behind its crest."""

    slope: Annotated[Value | None, Measure(DEG, "β", "Slope, such as 2H:1V or 10 deg.", least=0, below="90 deg")] = None
    height: Annotated[Value | None, Measure(FT, "S", "Height of the crest above the foot of the slope.")] = None
    run: Annotated[Value | None, Measure(FT, "x_S", "Distance from the foot of the slope to the crest.")] = None

    @property
    def is_level(self) -> bool:
        return self.slope is not None and self.slope.value == 0

    def crest(self, endless: float) -> tuple[float, float]:
        """The run and rise to the crest, in ft. A continuous slope is given the run `endless`."""
        run, height, slope = self.run, self.height, self.slope
        if run and height:
            return run.value, height.value
        gradient = math.tan(slope.value) if slope else 0.0
        if height:
            return height.value / gradient, height.value
        return (run.value, run.value * gradient) if run else (endless, endless * gradient)

    def implied(self, name: str) -> Value | None:
        slope, height, run = self.slope, self.height, self.run
        if name == "slope" and height and run:
            return atan(height / run)
        if name == "height" and slope and (run or self.is_level):
            return run * tan(slope) if run else constant(0, FT)
        return height / tan(slope) if name == "run" and slope and height else None

    def problems(self) -> Iterator[tuple[str, str]]:
        if self.slope and self.height and self.run:
            yield "run", "follows from the slope and the height; give two of the three"
        elif not self.slope and not (self.height and self.run):
            yield "slope", "is required, unless both height and run are given"
        elif self.is_level and (self.height or self.run):
            yield "slope", "is level, so it has no crest; leave the backslope out"


class ToeSlope(Part):
    """Ground that falls away in front of the wall."""

    slope: Annotated[Value, Measure(DEG, "β_t", "Slope, such as 3H:1V.", below="90 deg")]
    bench: Annotated[Value | None, Measure(FT, "b_t", "Width of level ground between wall and slope.", least=0)] = None
    height: Annotated[Value | None, Measure(FT, "H_t", "Height of the slope, down to level ground.")] = None
