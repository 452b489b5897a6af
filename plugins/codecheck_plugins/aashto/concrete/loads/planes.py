"""The vertical planes on which the backfill acts: through the heel for stability, and at the stem for its design."""

import math
from dataclasses import dataclass, replace

from codecheck.mechanics.wedge import Backfill, UnboundedWedge, Wedge, active_wedge
from codecheck.plugin import FT, KIP_PER_FT, Unstable, Value, assume, at_most, cos, exceeds, quantity, sin, step
from codecheck.walls.concrete_cantilever.analysis import Ground, Plane
from codecheck.walls.concrete_cantilever.members import Footing
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck.walls.concrete_cantilever.wall import Methods


@dataclass(frozen=True)
class Thrust:
    """An unfactored thrust on the lowest `height` of a plane. Its pressure grows with depth, unless it is uniform."""

    name: str
    load: str
    horizontal: Value
    vertical: Value | None
    height: Value
    angle: Value | None = None
    uniform: bool = False

    @property
    def arm(self) -> Value:
        return self.height / 2 if self.uniform else self.height / 3


def inclined(name: str, load: str, mark: str, size: Value, angle: Value, height: Value) -> Thrust:
    if at_most(abs(angle), 0):
        return Thrust(name, load, size, None, height)
    across, down = step(f"P_{mark}h", size * cos(angle), KIP_PER_FT), step(f"P_{mark}v", size * sin(angle), KIP_PER_FT)
    return Thrust(name, load, across, down, height, angle)


def find_critical_wedge(backfill: Backfill, inclination: Value | None, acceleration: float = 0.0) -> Wedge:
    try:
        return active_wedge(backfill, inclination.value if inclination else None, acceleration)
    except UnboundedWedge as error:
        when = " in the earthquake" if acceleration else ""
        raise Unstable(f"The backfill has no critical wedge{when}: {error}.") from None


def _plane(x: Value, foot: Value | None, height: Value, ground: Ground, soils: Soils, methods: Methods) -> Plane:
    soil, crest = soils.retained, ground.crest
    slope = ground.slope if crest is None or exceeds(crest, x) else None
    backfill = Backfill(((0.0, height.value),), soil.unit_weight.value, soil.friction_angle.value)
    inputs = [height, soil.unit_weight, soil.friction_angle, *filter(None, (slope, slope and ground.run))]
    if slope and crest:
        run = crest - x.value
        backfill = replace(backfill, ground=(*backfill.ground, (run, height.value + run * math.tan(slope))))
    elif slope:
        backfill = replace(backfill, far_slope=slope.value)
    if methods.earth_pressure.startswith("trial_wedge") and soil.cohesion > 0:
        assume("The backfill keeps its cohesion for the life of the wall, and its tension cracks stay dry.")
        backfill = replace(backfill, cohesion=soil.cohesion.value)
        inputs.append(soil.cohesion)
    return Plane(x, foot, height, slope, bool(slope and crest), backfill, tuple(inputs))


@quantity("3.11.5.3", "Vertical plane through the heel")
def plane(footing: Footing, backfill_surface: Ground, soils: Soils, methods: Methods) -> Plane:
    height = step("H", footing.thickness + backfill_surface.height_at(footing.width), FT)
    return _plane(footing.width, None, height, backfill_surface, soils, methods)


@quantity("3.11.5.3", "Vertical plane at the back of the stem")
def stem_plane(footing: Footing, stem_back: Value, backfill_surface: Ground, soils: Soils, methods: Methods) -> Plane:
    height = step("H′", backfill_surface.height_at(stem_back), FT)
    return _plane(stem_back, footing.thickness, height, backfill_surface, soils, methods)
