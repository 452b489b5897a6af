"""Attachment 1, step 7: local shear. A limit on height decides it; the reduced-strength value is for information."""

from codecheck.plugin import (
    ASD,
    DEG,
    FT,
    KSF,
    Check,
    NotApplicable,
    Parameters,
    Soil,
    Value,
    atan,
    check,
    quantity,
    required,
    step,
    tan,
)
from codecheck_plugins.aashto.footing.capacity import BearingSoil
from codecheck_plugins.aashto.footing.drainage import PER
from codecheck_plugins.nte.mse import terzaghi
from codecheck_plugins.nte.mse.terzaghi import ARTICLE

# What the general shear rules read, and its counterpart here.
_REDUCED = {
    "bearing_soil": "reduced_soil",
    "bearing_factor_nq": "local_bearing_factor_nq",
    "bearing_factor_nc": "local_bearing_factor_nc",
    "bearing_factor_ngamma": "local_bearing_factor_ngamma",
}


@quantity(ARTICLE, "Strength of the soil in local shear", per=PER)
def reduced_soil(
    bearing_soil: BearingSoil, slope_bearing_factors: tuple[Value, Value] | None, local_shear: Parameters
) -> BearingSoil:
    if slope_bearing_factors:
        raise NotApplicable("The reduced-strength value is for level ground.")
    share, friction = local_shear.strength_share, bearing_soil.friction_angle
    cohesion = step("c′", share * bearing_soil.cohesion, KSF)
    return BearingSoil(cohesion, friction and step("ϕ′", atan(share * tan(friction)), DEG))


FACTORS = tuple(
    rule.variant(_REDUCED[rule.name], f"{rule.title}, in local shear", _REDUCED, symbol=rule.symbol.replace("N", "N′"))
    for rule in (terzaghi.bearing_factor_nq, terzaghi.bearing_factor_nc, terzaghi.bearing_factor_ngamma)
)
local_shear_resistance = terzaghi.computed_bearing_resistance.variant(
    "local_shear_resistance", "Ultimate bearing capacity in local shear", _REDUCED, symbol="q′_n"
)


@quantity(ARTICLE, "Safety factor in local shear, for information", "FS′_b", limit_states=ASD, per=PER)
def local_shear_safety_factor(local_shear_resistance: Value, bearing_stress: Value) -> Value:
    return local_shear_resistance / bearing_stress


@quantity(ARTICLE, "Maximum height against local shear", "H_ls", FT)
def local_shear_height(foundation_soil: Soil, local_shear: Parameters) -> Value:
    strength = required(foundation_soil.undrained_strength, "The memo's subgrades are clays.")
    return local_shear.height_factor * strength / foundation_soil.unit_weight


@check(ARTICLE, "Local shear of the subgrade")
def local_shear(limited_height: Value, local_shear_height: Value) -> Check:
    return Check(limited_height, local_shear_height)
