"""Articles 11.10.5.3 and 11.10.5.4: the properties of the base for sliding and bearing."""

from codecheck.plugin import (
    DEG,
    EXTREME,
    FT,
    ULTIMATE,
    NotApplicable,
    Parameters,
    Soil,
    Stratum,
    Value,
    greatest,
    least,
    quantity,
    tan,
)
from codecheck.walls.mse.products import Geosynthetic, Product
from codecheck.walls.mse.reinforcement import Layer, Reinforcement
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.footing.sliding import require_foundation_to


@quantity("11.10.5.3", "Friction on the base, in the weaker soil", "μ")
def base_friction(soils: Soils, strata: tuple[Stratum, ...], height: Value) -> Value:
    require_foundation_to(height, strata)
    return tan(least(soils.reinforced.friction_angle, soils.foundation.friction_angle))


@quantity("11.10.5.3", "Friction in the fill just above a frictionless foundation", "μ_r")
def friction_above_base(soils: Soils) -> Value:
    if soils.foundation.friction_angle > 0:
        raise NotApplicable("The friction on the base is already that of the weaker soil.")
    return tan(soils.reinforced.friction_angle)


def lowest_layer_of(reinforcement: Reinforcement) -> Layer | None:
    return next(reversed(reinforcement.top_down), None)


@quantity("11.10.5.3", "Default interface friction angle")
def default_interface_angle(soils: Soils, mse_sliding: Parameters) -> Value:
    return mse_sliding.interface_share * soils.reinforced.friction_angle


@quantity("11.10.5.3", "Friction angle on the lowest sheet of reinforcement", "ρ", DEG)
def interface_friction_angle(
    reinforcement: Reinforcement, products: dict[str, Product], default_interface_angle: Value
) -> Value:
    lowest = lowest_layer_of(reinforcement)
    product = products[lowest.product] if lowest else None
    if not isinstance(product, Geosynthetic) or product.coverage_ratio < 1:
        raise NotApplicable("The lowest layer is not a continuous sheet.")
    return product.interface_friction_angle or default_interface_angle


@quantity("11.10.5.4", "The base is flexible")
def flexible_base() -> bool:
    """The reinforced mass is flexible, so an eccentricity toward the heel does not reduce its effective width."""
    return True


@quantity("11.10.5.4", "Soil under the base")
def foundation_soil(soils: Soils) -> Soil:
    return soils.foundation


@quantity("11.10.5.4", "Resistance factor for bearing", "φ_b", limit_states=ULTIMATE)
def bearing_resistance_factor(resistance_factor: Parameters, limit_state: str) -> Value:
    return resistance_factor.mse_bearing_extreme if limit_state in EXTREME else resistance_factor.mse_bearing


@quantity("11.10.5.4", "Embedment of the base after scour", "D", FT)
def base_depth(embedment: Value, scour_depth: Value | None) -> Value:
    return greatest(embedment - scour_depth, 0) if scour_depth else embedment


@quantity("11.10.5.4", "Depth of the base below the top of the wall")
def base_level(height: Value) -> Value:
    return height
