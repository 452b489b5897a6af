"""DM4: groundwater in the bearing equation, bearing on rock, and the location of the resultant."""

from codecheck.plugin import (
    EXTREME,
    FT,
    KSF,
    PCF,
    ULTIMATE,
    Geotechnical,
    NotApplicable,
    Parameters,
    Soil,
    Value,
    degrees,
    falls_short,
    interpolate,
    quantity,
    required,
    step,
    tan,
)
from codecheck_plugins.aashto.earth_pressure.water import buoyant_weight
from codecheck_plugins.aashto.footing.bearing_equation import STATES, BearingSoil, UnitWeights
from codecheck_plugins.aashto.footing.drained_and_undrained import PER
from codecheck_plugins.aashto.footing.eccentricity import static_limit
from codecheck_plugins.aashto.footing.reported_bearing import FACTORED, NOMINAL
from codecheck_plugins.penndot import MANUAL


@quantity("D10.6.3.1.2gP", "Unit weight in bearing", limit_states=STATES, per=PER, standing="agency")
def bearing_unit_weights(
    bearing_soil: BearingSoil,
    foundation_soil: Soil,
    effective_width: Value,
    water_below_base: Value | None,
    bearing: Parameters,
) -> UnitWeights:
    moist, depth, friction = foundation_soil.unit_weight, water_below_base, bearing_soil.friction_angle
    if depth is None:
        return UnitWeights(moist, moist)
    buoyant = step("γ′", buoyant_weight(foundation_soil), PCF)
    if depth <= 0 or friction is None or falls_short(friction, bearing.dense_from):
        weight = interpolate(depth, (0, buoyant), (effective_width, moist))
    else:
        reach = step("D", 0.5 * effective_width * tan(degrees(45) + friction / 2), FT)
        wet = ((2 * reach - depth) * depth * moist + buoyant * (reach - depth) ** 2) / reach**2
        weight = wet if depth < reach else moist
    weight = step("γ", weight, PCF)
    return UnitWeights(weight, weight)


@quantity("D10.6.3.2.2", "Bearing resistance of rock", "q_n", KSF, standing="agency")
def rock_bearing_resistance(geotechnical: Geotechnical) -> Value:
    rock = geotechnical.rock
    if rock is None or geotechnical.gives(FACTORED) or geotechnical.gives(NOMINAL):
        raise NotApplicable("The base is on soil, or the report gives its resistance.")
    return required(rock.bearing_coefficient, "See DM4 Table 10.6.3.2.2-1P.") * required(rock.compressive_strength)


@quantity("Table 10.5.5.2.2-1", "Resistance factor for bearing", "φ_b", limit_states=ULTIMATE, standing="agency")
def bearing_resistance_factor(geotechnical: Geotechnical, resistance_factor: Parameters, limit_state: str) -> Value:
    if limit_state in EXTREME:
        return resistance_factor.mse_bearing_extreme
    return resistance_factor.rock_bearing if geotechnical.rock else resistance_factor.mse_bearing


@quantity("3.4", "Maximum eccentricity", "e_max", FT, limit_states=ULTIMATE, source=MANUAL, standing="agency")
def allowed_eccentricity(base_width: Value, geotechnical: Geotechnical, eccentricity_limit: Parameters) -> Value:
    """The manual gives the same limit for every limit state, including Extreme Event I."""
    return static_limit(base_width, geotechnical, eccentricity_limit)
