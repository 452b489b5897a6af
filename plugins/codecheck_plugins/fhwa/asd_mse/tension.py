"""Rupture of each layer, and its connection to the facing."""

from codecheck.plugin import (
    ASD,
    KIP_PER_FT,
    Check,
    Manual,
    MissingInput,
    NotApplicable,
    Parameters,
    Value,
    check,
    least,
    path_of,
    quantity,
    step,
)
from codecheck.walls.mse.facing import GeotextileWrap
from codecheck.walls.mse.products import SteelGrid
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.aashto.mse.internal.load_factors import LoadFactors
from codecheck_plugins.names import INTERNAL, STRUCTURAL


@quantity("loads", "The loads on the layers are not factored", limit_states=ASD)
def internal_factors() -> LoadFactors:
    return LoadFactors()


def allowable(strength: Value, layer: PlacedLayer, allowable_stress: Parameters, safety_factor: Parameters) -> Value:
    """The part of a long-term strength that may be used."""
    if layer.extensible:
        return strength / safety_factor.geosynthetic
    share = allowable_stress.steel_grid if isinstance(layer.product, SteelGrid) else allowable_stress.steel_strip
    return share * strength


@quantity("tension", "Allowable tension per length of wall", "T_a", KIP_PER_FT, limit_states=ASD, per="layer")
def allowable_tension(
    layer: PlacedLayer, reinforcement_strength: Value, allowable_stress: Parameters, safety_factor: Parameters
) -> Value:
    return allowable(reinforcement_strength, layer, allowable_stress, safety_factor)


@check("tension", "Rupture of the reinforcement", limit_states=ASD, per="layer", parts=INTERNAL)
def rupture(reinforcement_load: Value, allowable_tension: Value) -> Check:
    return Check(demand=reinforcement_load, capacity=allowable_tension)


@check("connection", "Connection to the facing", limit_states=ASD, per="layer", parts=INTERNAL, standing="unverified")
def connection(
    layer: PlacedLayer,
    reinforcement_load: Value,
    long_term_connection_strength: Value | None,
    long_term_strength: Value,
    coverage_ratio: Value,
    allowable_stress: Parameters,
    safety_factor: Parameters,
) -> Check:
    """It takes the same factor of safety as the reinforcement."""
    strength = long_term_connection_strength
    if strength is None:
        if layer.extensible and isinstance(layer.facing, GeotextileWrap):
            raise NotApplicable("A wrapped face has no connection. Its overlap is checked instead.")
        field = "connection.long_term_ratio" if layer.extensible else "connection"
        reason = "Or give the layer's connection_strength. A factored resistance cannot be used under allowable stress."
        raise MissingInput(path_of(layer.product, field), reason=reason)
    if layer.extensible:
        strength = least(strength, long_term_strength)
    allowed = allowable(strength * coverage_ratio, layer, allowable_stress, safety_factor)
    return Check(demand=reinforcement_load, capacity=step("T_a,c", allowed, KIP_PER_FT))


@check("facing", "Strength and durability of the facing", parts=INTERNAL + STRUCTURAL)
def facing_design() -> Check:
    raise Manual("The facing is not analyzed under allowable stress. Review the supplier's design of it.")
