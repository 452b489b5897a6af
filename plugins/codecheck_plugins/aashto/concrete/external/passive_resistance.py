"""Article 3.11.5.4: passive resistance on the front of the footing and of its key."""

from codecheck.plugin import (
    DEG,
    EXTREME,
    FT,
    KIP_PER_FT,
    LRFD,
    NUMBER,
    SEISMIC,
    ULTIMATE,
    Credit,
    MissingInput,
    NotApplicable,
    Parameters,
    Value,
    assume,
    at_least,
    at_most,
    atan,
    degrees,
    exceeds,
    falls_short,
    greatest,
    least,
    note,
    path_of,
    quantity,
    solved,
    step,
    take_credit,
)
from codecheck.walls.concrete_cantilever.analysis import WaterLevels
from codecheck.walls.concrete_cantilever.members import Footing
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck.walls.concrete_cantilever.wall import Methods
from codecheck_plugins.aashto.concrete.external.passive_zone import PassivePressure, PassiveZone
from codecheck_plugins.aashto.concrete.external.slopes import NearSlope
from codecheck_plugins.aashto.concrete.loads.water import saturated
from codecheck_plugins.aashto.earth_pressure.coefficients import (
    WATER,
    coulomb_passive,
    log_spiral_passive,
    rankine_passive,
    seismic_passive_ratio,
)

PASSIVE_RESISTANCE = Credit(
    "passive_resistance", "Passive resistance in front of the footing", without="no passive resistance"
)
_NO_DEPTH = "The file does not give footing.disregarded_depth, the depth that scour or other disturbance may reach."


@quantity("11.6.3.5", "Depths of the soil that gives passive resistance")
def passive_zone(
    footing: Footing, soils: Soils, base_depth: Value, water_levels: WaterLevels | None, frost_depth: Value | None
) -> PassiveZone:
    lost = footing.disregarded_depth
    if not footing.passive_resistance:
        raise NotApplicable("The file leaves passive resistance out.")
    if lost is None and not take_credit(PASSIVE_RESISTANCE, _NO_DEPTH):
        raise NotApplicable("Passive resistance is neglected, since no depth of disturbance is stated.")
    if frost_depth:
        lost = greatest(lost, frost_depth) if lost else frost_depth
    grade = base_depth - lost if lost else base_depth
    reach = grade + footing.key.depth if footing.key else grade
    if at_most(reach, 0):
        raise NotApplicable("All the soil in front of the footing is disregarded.")
    top = step("D_1", greatest(footing.toe_cover - lost, 0) if lost else footing.toe_cover, FT)
    base = step("D_b", greatest(grade, 0), FT) if lost else base_depth
    bottom, soil = step("D_2", reach, FT), soils.foundation
    if water_levels is None or grade - water_levels.front >= bottom:
        return PassiveZone(top, base, bottom, soil.unit_weight)
    water = step("D_w", greatest(grade - water_levels.front, 0), FT)
    return PassiveZone(top, base, bottom, soil.unit_weight, water, soil.unit_weight - saturated(soil) + WATER)


def _method(soils: Soils, methods: Methods, slope: NearSlope | None) -> str:
    if soils.foundation.passive_coefficient:
        return "given"
    return methods.passive_pressure or ("smooth" if slope else "log_spiral")


@quantity("3.11.5.4", "Inclination of the passive force", "δ_P", DEG)
def passive_angle(passive_zone: PassiveZone, soils: Soils, methods: Methods, passive_slope: NearSlope | None) -> Value:
    method = _method(soils, methods, passive_slope)
    if method == "rankine" and passive_slope:
        return passive_slope.slope
    if method in ("rankine", "smooth"):
        return degrees(0)
    if soils.foundation.wall_friction is None:
        assume("soils.foundation.wall_friction is not given, so the passive force is taken as horizontal.")
    return soils.foundation.wall_friction or degrees(0)


@quantity("3.11.5.4", "Passive earth pressure coefficient", "k_p")
def passive_coefficient(
    passive_zone: PassiveZone,
    passive_angle: Value,
    soils: Soils,
    methods: Methods,
    passive_slope: NearSlope | None,
    concrete_passive: Parameters,
) -> Value:
    soil, near, method = soils.foundation, passive_slope, _method(soils, methods, passive_slope)
    if soil.passive_coefficient:
        return soil.passive_coefficient
    if near and near.bench > 0 and method == "smooth":
        coefficient = near.smooth_coefficient(passive_zone, soil.friction_angle)
        return solved("k_p", coefficient, NUMBER, "critical plane wedge under the bench and slope", near.slope)
    if near and exceeds(near.slope, soil.friction_angle):
        if soil.cohesion > 0:
            raise MissingInput(path_of(soil, "passive_coefficient"), reason="The toe slope stands by its cohesion.")
        raise NotApplicable("The slope in front is steeper than its friction angle, and gives no passive resistance.")
    if near:
        note("The toe slope is conservatively taken to start at the toe and to continue indefinitely.")
    slope, friction = -near.slope if near else None, passive_angle if passive_angle > 0 else None
    if method == "rankine":
        return rankine_passive(soil.friction_angle, slope)
    if method == "log_spiral":
        return log_spiral_passive(soil.friction_angle, friction, concrete_passive.spiral_friction, slope)
    return coulomb_passive(soil.friction_angle, friction, concrete_passive.wedge_friction, slope)


def is_shallow(footing: Footing, base_depth: Value, concrete_passive: Parameters) -> bool:
    return falls_short(base_depth + footing.key.depth if footing.key else base_depth, concrete_passive.shallow_depth)


@quantity("11.6.5.5", "Seismic passive earth pressure coefficient", "k_pe")
def seismic_passive_coefficient(
    horizontal_coefficient: Value,
    passive_coefficient: Value,
    passive_angle: Value,
    soils: Soils,
    passive_slope: NearSlope | None,
    footing: Footing,
    base_depth: Value,
    concrete_passive: Parameters,
) -> Value:
    soil = soils.foundation
    if soil.seismic_passive_coefficient:
        return soil.seismic_passive_coefficient
    if is_shallow(footing, base_depth, concrete_passive):
        note("The footing is shallow, so the static coefficient applies.")
        return passive_coefficient
    friction, code = soil.friction_angle, concrete_passive
    fits_chart = at_least(friction, code.fit_from) and at_most(friction, code.fit_to)
    by_cohesion = soil.cohesion > 0 and atan(horizontal_coefficient) >= soil.friction_angle
    if passive_slope or by_cohesion or (passive_angle > 0 and not fits_chart):
        reason = "Read it from the charts of Appendix A11.4 for this soil and ground."
        raise MissingInput(path_of(soil, "seismic_passive_coefficient"), reason=reason)
    return passive_coefficient * seismic_passive_ratio(soil.friction_angle, horizontal_coefficient)


@quantity("3.11.5.4", "Passive pressure", limit_states=LRFD - SEISMIC)
def passive_pressure(
    passive_zone: PassiveZone,
    passive_coefficient: Value,
    passive_angle: Value,
    soils: Soils,
    passive_slope: NearSlope | None,
) -> PassivePressure:
    """Cohesion counts only under level ground, and only without an earthquake."""
    cohesion = soils.foundation.cohesion
    counted = cohesion if cohesion > 0 and not passive_slope else None
    return PassivePressure(passive_zone, passive_coefficient, passive_angle, counted)


@quantity("11.6.5.5", "Seismic passive pressure", name="passive_pressure", limit_states=SEISMIC)
def seismic_passive_pressure(
    passive_zone: PassiveZone, seismic_passive_coefficient: Value, passive_angle: Value, soils: Soils
) -> PassivePressure:
    """A given coefficient acts at the wall friction, whatever method gives the static one."""
    if soils.foundation.seismic_passive_coefficient and (friction := soils.foundation.wall_friction):
        passive_angle = friction
    return PassivePressure(passive_zone, seismic_passive_coefficient, passive_angle, None)


@quantity("3.11.5.4", "Vertical component of the passive force")
def passive_friction(passive_angle: Value, soils: Soils) -> Value:
    """Keeps the toe's checks independent of a passive force that is horizontal."""
    soil = soils.foundation
    if at_most(passive_angle, 0) and not (soil.seismic_passive_coefficient and float(soil.wall_friction or 0)):
        raise NotApplicable("The passive force is horizontal.")
    return passive_angle


@quantity("3.11.5.4", "Factored upward passive force on the tip of the toe", limit_states=LRFD)
def passive_lift(passive_friction: Value, passive_pressure: PassivePressure, passive_factor: Value) -> Value:
    if at_most(passive_pressure.angle, 0):
        raise NotApplicable("The passive force is horizontal.")
    return passive_factor * passive_pressure.upward(passive_pressure.zone.top, passive_pressure.zone.base)


@quantity("3.11.5.4", "Horizontal passive force on the footing and key", "R_ep", KIP_PER_FT, limit_states=ULTIMATE)
def passive_force(passive_pressure: PassivePressure) -> Value:
    return passive_pressure.horizontal(passive_pressure.zone.top, passive_pressure.zone.bottom)


@quantity("10.6.3.4", "Resistance factor for passive pressure", "φ_ep", limit_states=LRFD)
def passive_factor(passive_zone: PassiveZone, resistance_factor: Parameters, limit_state: str) -> Value:
    return resistance_factor.extreme if limit_state in EXTREME else resistance_factor.concrete_passive


@quantity("10.6.3.4", "Factored passive resistance", "R_p", KIP_PER_FT, limit_states=ULTIMATE)
def passive_resistance(passive_force: Value, passive_factor: Value) -> Value:
    return passive_factor * passive_force


def undrained_force(passive_zone: PassiveZone, passive_force: Value, soils: Soils) -> Value:
    """Clay near the surface cracks and softens, so it is given no more than it has when drained."""
    strength = soils.foundation.undrained_strength
    if strength is None:
        raise NotApplicable("The foundation soil has no undrained strength.")
    top, bottom = passive_zone.top, passive_zone.bottom
    return least(passive_zone.overburden(top, bottom) + 2 * strength * (bottom - top), passive_force)


@quantity("10.6.3.4", "Factored passive resistance, undrained", "R_p", KIP_PER_FT, limit_states=ULTIMATE)
def undrained_passive_resistance(
    passive_zone: PassiveZone, passive_force: Value, passive_factor: Value, soils: Soils
) -> Value:
    return passive_factor * undrained_force(passive_zone, passive_force, soils)
