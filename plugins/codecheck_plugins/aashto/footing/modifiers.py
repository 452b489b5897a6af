"""Article 10.6.3.1.2a: the factors for the shape of the base and the inclination of its load."""

from codecheck.model.geotechnical import Geotechnical
from codecheck.plugin import (
    NotApplicable,
    Parameters,
    Unstable,
    Value,
    assume,
    constant,
    greatest,
    least,
    quantity,
    step,
    tan,
)
from codecheck_plugins.aashto.footing.capacity import STATES, BearingSoil, Modifiers
from codecheck_plugins.aashto.footing.combinations import Resultant
from codecheck_plugins.aashto.footing.drainage import PER


@quantity("10.6.3.1.2a", "Shape factors", limit_states=STATES, per=PER, adds_to="bearing_modifiers")
def shape_factors(
    bearing_soil: BearingSoil,
    geotechnical: Geotechnical,
    effective_width: Value,
    bearing_factor_nc: Value,
    bearing_factor_nq: Value,
    bearing: Parameters,
) -> Modifiers:
    length = geotechnical.base_length
    if length is None or length >= bearing.continuous_from * effective_width:
        raise NotApplicable("The base is continuous.")
    ratio = step("r", least(effective_width / length, 1))
    if bearing_soil.friction_angle is None:
        return Modifiers(cohesion=step("s_c", 1 + bearing.clay_shape * ratio))
    return Modifiers(
        step("s_c", 1 + ratio * bearing_factor_nq / bearing_factor_nc),
        step("s_q", 1 + ratio * tan(bearing_soil.friction_angle)),
        step("s_γ", 1 - bearing.weight_shape * ratio),
    )


@quantity("10.6.3.1.2a", "Load inclination factors", limit_states=STATES, per=PER, adds_to="bearing_modifiers")
def inclination_factors(
    bearing_soil: BearingSoil,
    geotechnical: Geotechnical,
    bearing_loads: Resultant,
    effective_width: Value,
    bearing_factor_nc: Value,
    bearing_factor_nq: Value,
    bearing: Parameters,
) -> Modifiers:
    """For a load across the wall, with the factored forces of the combination."""
    if not geotechnical.load_inclination and bearing.choice("inclination") == "omitted":
        assume("Computed bearing leaves out the inclination factors; geotechnical.load_inclination applies them.")
        return Modifiers()
    power: Value = constant(2)
    if length := geotechnical.base_length:
        power = step("n", (2 + effective_width / length) / (1 + effective_width / length))
    push, cohesion, friction = abs(bearing_loads.horizontal), bearing_soil.cohesion, bearing_soil.friction_angle
    if friction is None:
        if cohesion <= 0:
            raise Unstable("The foundation soil has no strength.")
        return Modifiers(step("i_c", greatest(1 - power * push / (cohesion * effective_width * bearing_factor_nc), 0)))
    upright = greatest(1 - push / (bearing_loads.vertical + effective_width * cohesion / tan(friction)), 0)
    embedment = step("i_q", upright**power)
    return Modifiers(
        step("i_c", greatest(embedment - (1 - embedment) / (bearing_factor_nq - 1), 0)),
        embedment,
        step("i_γ", upright ** (power + 1)),
    )
