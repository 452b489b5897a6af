"""Article 10.6.3.1.2: bearing resistance computed from the foundation soil."""

from dataclasses import dataclass

from codecheck.plugin import (
    ASD,
    FT,
    KSF,
    NUMBER,
    PCF,
    PI,
    ULTIMATE,
    Geotechnical,
    MissingInput,
    NotApplicable,
    NotCovered,
    Parameters,
    Soil,
    Stratum,
    ToeSlope,
    Value,
    WaterTable,
    at_least,
    constant,
    consulted,
    degrees,
    exp,
    greatest,
    interpolate,
    least,
    path_of,
    quantity,
    required,
    step,
    tan,
    total,
)
from codecheck_plugins.aashto.footing.drained_and_undrained import PER, UNDRAINED, clay_strength
from codecheck_plugins.aashto.footing.reported_bearing import FACTORED, NOMINAL

STATES = ULTIMATE | ASD


@dataclass(frozen=True)
class BearingSoil:
    """The foundation soil's strength in one state. A clay has no `friction_angle`."""

    cohesion: Value
    friction_angle: Value | None


@dataclass(frozen=True)
class Modifiers:
    """Factors on the cohesion, embedment and weight terms. None leaves a term as it is."""

    cohesion: Value | None = None
    embedment: Value | None = None
    weight: Value | None = None


@dataclass(frozen=True)
class UnitWeights:
    """The unit weights of the soil beside the base and under it, allowing for groundwater."""

    beside: Value
    under: Value


@quantity("10.6.3.1.2a", "Strength of the soil in bearing", per=PER)
def bearing_soil(drainage_state: str, foundation_soil: Soil, geotechnical: Geotechnical) -> BearingSoil:
    if geotechnical.gives(FACTORED) or geotechnical.gives(NOMINAL):
        raise NotApplicable("The report's bearing resistance applies to the soil both drained and undrained.")
    if geotechnical.rock:
        raise NotApplicable("The base is on rock.")
    if strength := clay_strength(foundation_soil, drainage_state):
        return BearingSoil(strength, None)
    return BearingSoil(foundation_soil.cohesion, foundation_soil.friction_angle)


@quantity("10.6.3.1.2a", "Bearing factor for embedment", "N_q", per=PER)
def bearing_factor_nq(bearing_soil: BearingSoil) -> Value:
    friction = bearing_soil.friction_angle
    return exp(PI * tan(friction)) * tan(degrees(45) + friction / 2) ** 2 if friction else constant(1)


@quantity("10.6.3.1.2a", "Bearing factor for cohesion", "N_c", per=PER)
def bearing_factor_nc(bearing_soil: BearingSoil, bearing_factor_nq: Value) -> Value:
    friction = bearing_soil.friction_angle
    return (bearing_factor_nq - 1) / tan(friction) if friction else 2 + PI


@quantity("10.6.3.1.2a", "Bearing factor for the soil's weight", "N_γ", per=PER)
def bearing_factor_ngamma(bearing_soil: BearingSoil, bearing_factor_nq: Value) -> Value:
    friction = bearing_soil.friction_angle
    return 2 * (bearing_factor_nq + 1) * tan(friction) if friction else constant(0)


@quantity("10.6.3.1.2a", "Depth of the groundwater below the base", "z_w", FT)
def water_below_base(water_table: WaterTable | None, base_level: Value | None = None) -> Value:
    if water_table is None:
        raise NotApplicable("The site is dry.")
    # The wall type's own clauses must account for water above the base.
    consulted(path_of(water_table, "depth"), path_of(water_table, "front_depth"))
    if base_level is None:
        raise NotCovered("This wall type does not give the level of its base.")
    return least(water_table.depth, water_table.front_depth or water_table.depth) - base_level


@quantity("10.6.3.1.2c", "Slope within reach of a bearing failure")
def slope_near_base(
    toe_slope: ToeSlope | None,
    foundation_soil: Soil,
    base_width: Value,
    base_depth: Value | None = None,
    toe_projection: Value | None = None,
) -> ToeSlope:
    """A slope that begins beyond the outcrop of Prandtl's failure surface has no effect on bearing."""
    consulted("toe_slope")
    if toe_slope is None:
        raise NotApplicable("The ground in front is level.")
    if toe_slope.bench and base_depth:
        friction = foundation_soil.friction_angle
        spiral = base_width * exp(PI / 2 * tan(friction))
        reach = step("x_P", (spiral + base_depth) * tan(degrees(45) + friction / 2), FT, "from the toe")
        if at_least(toe_slope.bench - toe_projection if toe_projection else toe_slope.bench, reach):
            raise NotApplicable("The slope in front begins beyond the reach of a bearing failure.")
    return toe_slope


@quantity("10.6.3.1.2a", "Depth of the base that counts in bearing")
def bearing_depth(
    slope_near_base: ToeSlope | None, base_depth: Value | None = None, lost_depth: Value | None = None
) -> Value:
    if slope_near_base or base_depth is None:
        raise NotApplicable("The soil beside the base is not counted.")
    return step("D_f", greatest(base_depth - lost_depth, 0), FT) if lost_depth else base_depth


@quantity("10.6.3.1.2a", "Unit weights in bearing", limit_states=STATES, per=PER)
def bearing_unit_weights(
    bearing_soil: BearingSoil,
    foundation_soil: Soil,
    effective_width: Value,
    water_below_base: Value | None,
    bearing_depth: Value | None,
    bearing: Parameters,
) -> UnitWeights:
    moist = foundation_soil.unit_weight
    if water_below_base is None:
        return UnitWeights(moist, moist)
    wet, dry = bearing.submerged_share, constant(1)
    reach = step("z_dry", bearing.water_reach * effective_width, FT)
    under = step("γ_u", step("C_wγ", interpolate(water_below_base, (0, wet), (reach, dry))) * moist, PCF)
    if bearing_depth is None:
        return UnitWeights(moist, under)
    depth = step("D_w", bearing_depth + water_below_base, FT, "below the ground in front")
    return UnitWeights(
        step("γ_q", step("C_wq", interpolate(depth, (0, wet), (bearing_depth, dry))) * moist, PCF), under
    )


@quantity("10.6.3.1.2c", "Bearing factors near a slope", per=PER)
def slope_bearing_factors(
    drainage_state: str,
    bearing_soil: BearingSoil,
    slope_near_base: ToeSlope | None,
    geotechnical: Geotechnical,
    bearing_factor_nc: Value,
    bearing_factor_ngamma: Value,
) -> tuple[Value, Value]:
    """The cohesion and weight factors. A slope never adds resistance, so neither exceeds its level-ground value."""
    if slope_near_base is None:
        raise NotApplicable("The ground in front is level within the reach of a bearing failure.")
    why = "Read them from the charts for this toe slope, or give the report's bearing resistance."
    charts = required(geotechnical.slope_bearing_factors, why)
    cohesion, weight = bearing_factor_nc, bearing_factor_ngamma
    if bearing_soil.cohesion > 0:
        chart = required(charts.nc_undrained if drainage_state == UNDRAINED else charts.nc, why)
        cohesion = step("N_cs", least(chart, cohesion), NUMBER)
    if bearing_soil.friction_angle:
        weight = step("N_γs", least(required(charts.ngamma, why), weight), NUMBER)
    return cohesion, weight


@quantity("10.6.3.1.2d", "The ground is uniform within reach of the base", per=PER)
def uniform_ground(
    bearing_soil: BearingSoil,
    foundation_soil: Soil,
    strata: tuple[Stratum, ...],
    geotechnical: Geotechnical,
    base_width: Value,
    bearing: Parameters,
    base_level: Value | None = None,
) -> bool:
    top = foundation_soil
    for stratum in strata:
        if base_level and stratum.depth >= base_level + bearing.water_reach * base_width:
            break
        soil = stratum.soil
        softer = soil.undrained_strength and soil.undrained_strength < (top.undrained_strength or float("inf"))
        if softer or soil.friction_angle < top.friction_angle or soil.cohesion < top.cohesion:
            reason = "A stratum that may be weaker lies under the base, and the bearing equation is for one soil."
            raise MissingInput(path_of(geotechnical, NOMINAL), reason=reason)
    return True


@quantity("10.6.3.1.2a", "Bearing resistance of the soil", "q_n", KSF, limit_states=STATES, per=PER)
def computed_bearing_resistance(
    bearing_soil: BearingSoil,
    uniform_ground: bool,
    effective_width: Value,
    bearing_depth: Value | None,
    bearing_unit_weights: UnitWeights,
    bearing_factor_nc: Value,
    bearing_factor_nq: Value,
    bearing_factor_ngamma: Value,
    slope_bearing_factors: tuple[Value, Value] | None,
    bearing_modifiers: list[Modifiers],
    bearing: Parameters,
) -> Value:
    nc, ngamma = slope_bearing_factors or (bearing_factor_nc, bearing_factor_ngamma)
    terms = {}
    if bearing_soil.cohesion > 0:
        terms["cohesion"] = bearing_soil.cohesion * nc
    if bearing_depth and bearing.choice("embedment") == "counted":
        terms["embedment"] = bearing_unit_weights.beside * bearing_depth * bearing_factor_nq
    terms["weight"] = 0.5 * bearing_unit_weights.under * effective_width * ngamma
    for modifiers in bearing_modifiers:
        terms |= {name: term * factor for name, term in terms.items() if (factor := getattr(modifiers, name))}
    return total(terms.values())
