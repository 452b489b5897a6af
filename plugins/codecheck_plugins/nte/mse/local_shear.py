"""Attachment 1, step 7: local shear, checked by a limit on height. The reduced-strength capacity is for information."""

from dataclasses import replace

from codecheck.plugin import (
    ASD,
    DEG,
    FT,
    KSF,
    Check,
    NotApplicable,
    Parameters,
    Rule,
    Soil,
    Value,
    atan,
    check,
    quantity,
    required,
    step,
    tan,
)
from codecheck_plugins.aashto.footing.bearing_equation import BearingSoil
from codecheck_plugins.aashto.footing.drained_and_undrained import PER
from codecheck_plugins.nte.mse import terzaghi
from codecheck_plugins.nte.mse.terzaghi import ARTICLE


@quantity(ARTICLE, "Strength of the soil in local shear", per=PER)
def reduced_soil(
    bearing_soil: BearingSoil, slope_bearing_factors: tuple[Value, Value] | None, local_shear: Parameters
) -> BearingSoil:
    if slope_bearing_factors:
        raise NotApplicable("The reduced-strength value is for level ground.")
    share, friction = local_shear.strength_share, bearing_soil.friction_angle
    cohesion = step("c′", share * bearing_soil.cohesion, KSF)
    return BearingSoil(cohesion, friction and step("ϕ′", atan(share * tan(friction)), DEG))


def _in_local_shear(rule: Rule) -> Rule:
    """The memo writes the local shear values with a prime, as in N′_q."""
    if rule.name.endswith("bearing_resistance"):
        name = "local_shear_resistance"
        return replace(rule, key=name, name=name, title="Ultimate bearing capacity in local shear", symbol="q′_n")
    return replace(rule, title=f"{rule.title}, in local shear", symbol=rule.symbol.replace("N", "N′"))


REDUCED_STRENGTH_RULES = tuple(map(_in_local_shear, terzaghi.for_soil("local", "reduced_soil")))


@quantity(ARTICLE, "Factor of safety in local shear, for information", "FS′_b", limit_states=ASD, per=PER)
def local_shear_safety_factor(local_shear_resistance: Value, bearing_stress: Value) -> Value:
    return local_shear_resistance / bearing_stress


@quantity(ARTICLE, "Maximum height against local shear", "H_ls", FT)
def local_shear_height(foundation_soil: Soil, local_shear: Parameters) -> Value:
    strength = required(foundation_soil.undrained_strength, "The memo's subgrades are clays.")
    return local_shear.height_factor * strength / foundation_soil.unit_weight


@check(ARTICLE, "Local shear of the subgrade")
def local_shear(limited_height: Value, local_shear_height: Value) -> Check:
    return Check(limited_height, local_shear_height)
