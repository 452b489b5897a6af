"""The stability of steep slopes beside the wall, and the effect of a toe slope on passive resistance."""

import math
from dataclasses import dataclass

from codecheck.mechanics.passive_wedge import FallingGround
from codecheck.plugin import (
    DEG,
    FT,
    Check,
    Geotechnical,
    Manual,
    MissingInput,
    NotApplicable,
    Parameters,
    ToeSlope,
    Unstable,
    Value,
    at_least,
    at_most,
    atan,
    check,
    cos,
    exceeds,
    quantity,
    sin,
    step,
    tan,
)
from codecheck.walls.concrete_cantilever.analysis import Ground, Outline
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck_plugins.aashto.concrete.external.passive_zone import PassiveZone

# The relative error of the wedge search.
_SEARCH_ERROR = 1e-4


def missing_slope_height() -> MissingInput:
    return MissingInput(
        "backslope.height", reason="A slope steeper than its friction angle stands only to a limited height."
    )


@check("3.11.5.3", "Backslope steeper than the friction angle", resistance=False, standing="project")
def steep_backslope(
    backfill_surface: Ground, soils: Soils, traffic_pressure: Value | None, concrete_backslope: Parameters
) -> Check:
    """Culmann's plane wedge overstates the safety factor, so a bank that fails it is certainly inadequate.

    One that passes depends on its cohesion, and the credit for that holds the verdict.
    """
    slope, run, soil = backfill_surface.slope, backfill_surface.run, soils.retained
    if slope is None or at_most(slope, soil.friction_angle):
        raise NotApplicable("The ground behind the wall is no steeper than the friction angle of the backfill.")
    if soil.cohesion <= 0:
        raise Unstable("The backslope is steeper than the friction angle of the backfill, which has no cohesion.")
    if run is None:
        raise missing_slope_height()
    safety_factor, height = concrete_backslope.safety_factor, run * tan(slope)
    friction = step("ϕ_d", atan(tan(soil.friction_angle) / safety_factor), DEG)
    strength = 4 * soil.cohesion / safety_factor * sin(slope) * cos(friction)
    allowed = step("S_max", strength / (soil.unit_weight * (1 - cos(slope - friction))), FT)
    loaded = height + 2 * traffic_pressure / soil.unit_weight if traffic_pressure else height
    message = "The bank stands only by its cohesion. This is a screening check, and not a slope stability analysis."
    return Check(step("S_eq", loaded, FT), allowed, message)


@dataclass(frozen=True)
class NearSlope:
    """A toe slope within reach of the passive wedge. `bench` is from the tip of the toe; it and `fall` are in ft."""

    slope: Value
    bench: float
    fall: float

    def smooth_coefficient(self, zone: PassiveZone, friction: Value) -> float:
        """The coefficient that gives the force between the zone's two depths, by plane wedges on the actual ground."""
        if self.bench < 0:
            return 0.0
        ground = FallingGround(self.bench, min(self.slope.value, friction.value), self.fall, friction.value, 0)
        top, bottom = zone.top.value, zone.bottom.value
        force = ground.thrust(bottom) - (ground.thrust(top) if top else 0)
        return max(2 * force / (bottom**2 - top**2), 0)


def _stable_bench(outline: Outline, toe_slope: ToeSlope, friction: Value) -> float:
    """The level ground in front of the toe, less any that lies above a line at ϕ from the foot of a steeper slope."""
    bench = max(float(toe_slope.bench or 0) - outline.front[0][0], 0)
    if at_most(toe_slope.slope, friction):
        return bench
    if toe_slope.height is None or friction <= 0:
        return -math.inf
    return bench - toe_slope.height.value * (1 / math.tan(friction) - 1 / math.tan(toe_slope.slope))


@quantity("3.11.5.4", "Toe slope within reach of the passive wedge")
def passive_slope(toe_slope: ToeSlope | None, passive_zone: PassiveZone, outline: Outline, soils: Soils) -> NearSlope:
    if toe_slope is None:
        raise NotApplicable("The ground in front is level.")
    friction = soils.foundation.friction_angle
    near = NearSlope(toe_slope.slope, _stable_bench(outline, toe_slope, friction), float(toe_slope.height or math.inf))
    if near.bench > 0:
        # Wall friction lengthens the wedge, and a plane wedge is longer than the log spiral.
        angles = friction.value, min(float(soils.foundation.wall_friction or 0), (math.pi / 2 - friction.value) / 2)
        slope = min(toe_slope.slope.value, friction.value)
        sloping, level = FallingGround(near.bench, slope, near.fall, *angles), FallingGround(0, 0, math.inf, *angles)
        depth = passive_zone.bottom.value
        if at_least(sloping.thrust(depth), (1 - _SEARCH_ERROR) * level.thrust(depth)):
            raise NotApplicable("The slope in front begins beyond the reach of the passive wedge.")
    return near


@check("10.6.3.1.2c", "Footing above a slope")
def footing_on_slope(
    outline: Outline,
    toe_slope: ToeSlope | None,
    passive_slope: NearSlope | None,
    soils: Soils,
    geotechnical: Geotechnical,
) -> Check:
    if toe_slope is None:
        raise NotApplicable("The ground in front is level.")
    soil = soils.foundation
    is_near = passive_slope or _stable_bench(outline, toe_slope, soil.friction_angle) < 0
    if is_near and exceeds(toe_slope.slope, soil.friction_angle) and soil.cohesion <= 0 and not geotechnical.rock:
        raise Unstable("The slope in front is steeper than the friction angle of its soil, which has no cohesion.")
    raise Manual("Confirm that the bench, the embedment and the bearing resistances allow for the slope in front.")
