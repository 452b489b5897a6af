"""D10.6.3.4: sliding on the base, as Section 3.2 of PennDOT's manual states it."""

from collections.abc import Sequence
from dataclasses import replace

from codecheck.plugin import (
    DEG,
    EXTREME,
    FT,
    KIP_PER_FT,
    KSF,
    ULTIMATE,
    Check,
    Combination,
    Force,
    Geotechnical,
    NotApplicable,
    Parameters,
    Stratum,
    Value,
    check,
    falls_short,
    greatest,
    least,
    note,
    quantity,
    step,
    tan,
)
from codecheck.walls.mse.products import Geosynthetic, Product
from codecheck.walls.mse.reinforcement import Reinforcement
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.footing.combinations import Resultant
from codecheck_plugins.aashto.footing.drained_and_undrained import PER, clay_strength
from codecheck_plugins.aashto.footing.sliding import require_foundation_to, resistance_of_clay
from codecheck_plugins.aashto.mse.external.interface_sliding import Sheet, sheets_under_load
from codecheck_plugins.penndot import MANUAL
from codecheck_plugins.penndot.mse.facing_weight import FacingMass, factored_facing


@quantity("3.2", "Soil-reinforcement interface friction angle", "ρ", DEG, source=MANUAL, standing="agency")
def interface_friction_angle(
    reinforcement: Reinforcement, products: dict[str, Product], soils: Soils, mse_sliding: Parameters
) -> Value:
    """Without a test, it is a fraction of the friction angle of the base soil."""
    layers = reinforcement.top_down
    product = products[layers[-1].product] if layers else None
    if not isinstance(product, Geosynthetic) or falls_short(product.coverage_ratio, mse_sliding.continuous_coverage):
        raise NotApplicable("The lowest layer is not a continuous sheet.")
    if product.interface_friction_angle:
        return product.interface_friction_angle
    if soils.foundation.friction_angle > 0:
        return mse_sliding.interface_share * soils.foundation.friction_angle
    note("The base soil has no friction angle, so that of the reinforced fill is used.")
    return mse_sliding.interface_share * soils.reinforced.friction_angle


@quantity(
    "D10.6.3.4", "Friction on the base: the lowest of the two soils and the reinforcement", "μ", standing="agency"
)
def base_friction(
    soils: Soils, interface_friction_angle: Value | None, strata: tuple[Stratum, ...], height: Value
) -> Value:
    require_foundation_to(height, strata)
    angles = (soils.reinforced.friction_angle, soils.foundation.friction_angle, interface_friction_angle)
    return tan(least(*filter(None, angles)))


@quantity(
    "D10.6.3.4",
    "Nominal sliding resistance",
    "R_τ",
    KIP_PER_FT,
    limit_states=ULTIMATE,
    per=PER,
    standing="agency",
)
def nominal_sliding_resistance(
    drainage_state: str,
    base_loads: Resultant,
    base_friction: Value,
    base_width: Value,
    soils: Soils,
    geotechnical: Geotechnical,
    interface_friction_angle: Value | None,
    facing_mass: FacingMass | None,
    combination: Combination,
    clay_sliding: Parameters,
) -> Value:
    """Only the foundation has cohesion, so sliding just above it, in the fill or on a sheet, limits the resistance."""
    foundation, vertical = soils.foundation, base_loads.pressing()
    if facing_mass:
        vertical = step("V", vertical + factored_facing(facing_mass, combination), KIP_PER_FT)
    above = vertical * tan(least(*filter(None, (soils.reinforced.friction_angle, interface_friction_angle))))
    if strength := clay_strength(foundation, drainage_state):
        return least(resistance_of_clay(base_loads, base_width, strength, clay_sliding.stress_share), above)
    cohesion = foundation.cohesion
    if cohesion <= 0 or geotechnical.rock:
        return vertical * base_friction
    fitted = clay_sliding.adhesion_slope * cohesion + clay_sliding.adhesion_intercept
    adhesion = step("c_a", least(fitted, cohesion, clay_sliding.greatest_adhesion), KSF)
    offset = step("e", greatest(base_loads.offset(base_width), 0), FT)
    width = step("B′", greatest(base_width - 2 * offset, 0), FT)
    return least(vertical * tan(foundation.friction_angle) + adhesion * width, above)


@check("3.2", "Sliding on a layer above the lowest", limit_states=ULTIMATE, source=MANUAL)
def upper_layer_sliding(
    continuous_layers: Sequence[Sheet],
    base_friction: Value,
    external_forces: Sequence[Force],
    combination: Combination,
    thrust_height: Value,
    soils: Soils,
    resistance_factor: Parameters,
    limit_state: str,
) -> Check:
    """The manual prescribes the default interface angle, so a shortfall with that angle is a failure."""
    weaker = [replace(each, untested="") for each in continuous_layers if falls_short(tan(each.angle), base_friction)]
    if not weaker:
        raise NotApplicable("No layer has less friction than the value used for sliding at the base.")
    factor = resistance_factor.extreme if limit_state in EXTREME else resistance_factor.sliding
    return sheets_under_load(weaker, external_forces, combination, thrust_height, soils).compared(
        lambda each: factor * each
    )
