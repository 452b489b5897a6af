"""Passive pressure where the ground falls away in front of the wall."""

import math

from codecheck.mechanics.passive_wedge import FallingGround
from codecheck.mechanics.piecewise import Piecewise
from codecheck.plugin import (
    DEG,
    FT,
    NUMBER,
    MissingInput,
    NotApplicable,
    Parameters,
    ToeSlope,
    Value,
    assume,
    cos,
    degrees,
    exceeds,
    least,
    path_of,
    quantity,
    set_aside,
    sin,
    solved,
    sqrt,
    step,
    tan,
)
from codecheck.walls.soldier_pile.soils import PileSoil
from codecheck_plugins.aashto.earth_pressure.coefficients import coulomb_passive
from codecheck_plugins.aashto.pile.ground.profile import DesignEmbedment, SoilProfile

_SHALLOWEST = 0.01  # ft, so that a pile with no embedment still has a wedge


class NoPassiveWedge(MissingInput):
    """The slope slides by itself, so the passive coefficient cannot be computed."""


@quantity("3.11.5.4", "Width of the passive wedge under level ground", "x_p", FT)
def passive_reach(toe_slope: ToeSlope | None, soil_profile: SoilProfile, embedment: DesignEmbedment) -> Value:
    if toe_slope is None:
        raise NotApplicable("The ground in front of the wall is level.")
    friction = max((zone.soil.friction_angle for zone in soil_profile.embedded), key=float)
    return embedment * tan(degrees(45) + friction / 2)


def stable_bench(toe_slope: ToeSlope, soil: PileSoil) -> float:
    """The level ground that is left once a slope that is too steep has eroded back to the friction angle."""
    bench, slope, friction = float(toe_slope.bench or 0), toe_slope.slope.value, soil.friction_angle.value
    if friction == 0 or not exceeds(slope, friction):
        return bench
    return bench - float(toe_slope.height or math.inf) * (1 / math.tan(friction) - 1 / math.tan(slope))


@quantity("3.11.5.4", "Toe slope that can reduce the passive resistance")
def near_toe_slope(
    toe_slope: ToeSlope, passive_reach: Value, soil_profile: SoilProfile, pile_earth: Parameters
) -> ToeSlope:
    clear = step("x_clear", pile_earth.distant_slope_ratio * passive_reach, FT).value
    if not 0 < clear <= float(toe_slope.bench or 0):
        return toe_slope
    if min(stable_bench(toe_slope, zone.soil) for zone in soil_profile.embedded) >= clear:
        set_aside("toe_slope", "the slope is too far from the wall to reduce the passive resistance.")
        raise NotApplicable("The toe slope is too far from the wall to reduce the passive resistance.")
    if toe_slope.height is None and exceeds(toe_slope.slope, soil_profile.embedded[0].soil.friction_angle):
        raise MissingInput("toe_slope.height", reason="The distant slope is steeper than its soil's friction angle.")
    return toe_slope


def _plane_wedge_friction(soil: PileSoil, pile_earth: Parameters) -> Value:
    most = pile_earth.plane_wedge_limit * soil.friction_angle
    if soil.wall_friction <= most.value + math.radians(0.005):
        return soil.wall_friction
    assume("Under a toe slope, passive wall friction is limited to the range in which a plane wedge is valid.")
    return most


def _irregular_ground(soil: PileSoil, toe_slope: ToeSlope, wall_friction: Value) -> FallingGround | None:
    """None for a slope that starts at the wall and has no end."""
    if _is_infinite(toe_slope):
        return None
    bench, fall = float(toe_slope.bench or 0), float(toe_slope.height or math.inf)
    return FallingGround(bench, toe_slope.slope.value, fall, soil.friction_angle.value, wall_friction.value)


def _mean_coefficient(ground: FallingGround, embedment: Value) -> float:
    depth = max(embedment.value, _SHALLOWEST)
    return 2 * ground.thrust(depth) / depth**2


def sloping_passive(soil: PileSoil, toe_slope: ToeSlope, embedment: Value, pile_earth: Parameters) -> Value:
    friction, slope, wall_friction = soil.friction_angle, toe_slope.slope, _plane_wedge_friction(soil, pile_earth)
    ground = _irregular_ground(soil, toe_slope, wall_friction)
    slides = exceeds(slope, friction) and toe_slope.height is None
    if ground is None and not slides:
        return coulomb_passive(friction, wall_friction, pile_earth.plane_wedge_limit, step("β_p", -slope, DEG))
    if ground is None or slides or (mean := _mean_coefficient(ground, embedment)) <= 0:
        reason = "The toe slope is steeper than this soil's friction angle, so no passive wedge exists."
        raise NoPassiveWedge(path_of(soil, "passive_coefficient"), reason=reason)
    shape = filter(None, (toe_slope.bench, toe_slope.height))
    method = "trial wedges, as the mean over the embedment; the pressure follows the wedge at each depth"
    return solved("k_w", mean, NUMBER, method, embedment, slope, *shape, friction, wall_friction)


def passive_variation(
    soil: PileSoil, toe_slope: ToeSlope, embedment: Value, top: float, bottom: float, pile_earth: Parameters
) -> Piecewise | None:
    """The coefficient over its mean, against depth below the excavation line. None where it does not vary."""
    ground = _irregular_ground(soil, toe_slope, _plane_wedge_friction(soil, pile_earth))
    return ground.coefficients(top, bottom) * (1 / _mean_coefficient(ground, embedment)) if ground else None


def _is_infinite(toe_slope: ToeSlope) -> bool:
    return toe_slope.height is None and float(toe_slope.bench or 0) == 0


def cohesion_factor(soil: PileSoil, passive: Value, toe_slope: ToeSlope | None) -> Value:
    """Passive pressure over cohesion. Under an infinite slope the shortest slip plane can give less than 2√kp."""
    if toe_slope is None or not _is_infinite(toe_slope):
        return 2 * sqrt(passive)
    friction, slope = soil.friction_angle, toe_slope.slope
    return least(2 * sqrt(passive), 2 * cos(friction) * cos(slope) / (1 + sin(slope - friction)))


def cohesion_variation(
    soil: PileSoil, passive: Value, toe_slope: ToeSlope, top: float, bottom: float, pile_earth: Parameters
) -> Piecewise | None:
    """The fraction of 2c√kp that the shortest slip plane to each depth gives. None where it does not vary."""
    wall_friction = _plane_wedge_friction(soil, pile_earth)
    if (ground := _irregular_ground(soil, toe_slope, wall_friction)) is None:
        return None
    fraction = ground.cohesion_coefficients(top, bottom) * (
        math.cos(wall_friction.value) / (2 * math.sqrt(passive.value))
    )
    return fraction.at_most(Piecewise.uniform(top, bottom, 1))
