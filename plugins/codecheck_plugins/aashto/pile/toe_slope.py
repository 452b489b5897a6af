"""Passive pressure where the ground falls away in front of the wall."""

import math

from codecheck.mechanics.passive_wedge import FallingGround
from codecheck.mechanics.piecewise import Piecewise
from codecheck.model.ground import ToeSlope
from codecheck.plugin import (
    DEG,
    NUMBER,
    MissingInput,
    Parameters,
    Value,
    assume,
    cos,
    least,
    path_of,
    sin,
    solved,
    sqrt,
    step,
)
from codecheck.rounding import exceeds
from codecheck.walls.soldier_pile.soils import PileSoil
from codecheck_plugins.aashto.earth_pressure import coulomb_passive

_SHALLOWEST = 0.01  # ft, so that a pile with no embedment still has a wedge


def _plane_friction(soil: PileSoil, pile_earth: Parameters) -> Value:
    most = pile_earth.plane_wedge_limit * soil.friction_angle
    if soil.wall_friction <= most.value + math.radians(0.005):
        return soil.wall_friction
    assume("Under a toe slope, passive pressure counts wall friction only as far as a plane wedge holds.")
    return most


def _irregular_ground(soil: PileSoil, toe_slope: ToeSlope, rough: Value) -> FallingGround | None:
    """None for a slope that starts at the wall and has no end."""
    bench, fall = float(toe_slope.bench or 0), float(toe_slope.height or math.inf)
    if bench == 0 and fall == math.inf:
        return None
    return FallingGround(bench, toe_slope.slope.value, fall, soil.friction_angle.value, rough.value)


def _mean_coefficient(ground: FallingGround, embedment: Value) -> float:
    depth = max(embedment.value, _SHALLOWEST)
    return 2 * ground.thrust(depth) / depth**2


def sloping_passive(soil: PileSoil, toe_slope: ToeSlope, embedment: Value, pile_earth: Parameters) -> Value:
    friction, slope, rough = soil.friction_angle, toe_slope.slope, _plane_friction(soil, pile_earth)
    ground = _irregular_ground(soil, toe_slope, rough)
    slides = exceeds(slope, friction) and toe_slope.height is None
    if ground is None and not slides:
        return coulomb_passive(friction, rough, pile_earth.plane_wedge_limit, step("β_p", -slope, DEG))
    if ground is None or slides or (mean := _mean_coefficient(ground, embedment)) <= 0:
        reason = "The toe slope is steeper than this soil's friction angle, so no wedge gives it."
        raise MissingInput(path_of(soil, "passive_coefficient"), reason=reason)
    shape = filter(None, (toe_slope.bench, toe_slope.height))
    method = "trial wedges, as the mean over the embedment; the pressure follows the wedge at each depth"
    return solved("k_w", mean, NUMBER, method, embedment, slope, *shape, friction, rough)


def passive_variation(
    soil: PileSoil, toe_slope: ToeSlope, embedment: Value, top: float, bottom: float, pile_earth: Parameters
) -> Piecewise | None:
    """The coefficient over its mean, against depth below the excavation line. None where it does not vary."""
    ground = _irregular_ground(soil, toe_slope, _plane_friction(soil, pile_earth))
    return ground.coefficients(top, bottom) * (1 / _mean_coefficient(ground, embedment)) if ground else None


def cohesion_factor(soil: PileSoil, passive: Value, toe_slope: ToeSlope | None) -> Value:
    """Passive pressure over cohesion. Under a slope the shortest slip plane can give less than 2√kp."""
    if toe_slope is None:
        return 2 * sqrt(passive)
    friction, slope = soil.friction_angle, toe_slope.slope
    return least(2 * sqrt(passive), 2 * cos(friction) * cos(slope) / (1 + sin(slope - friction)))
