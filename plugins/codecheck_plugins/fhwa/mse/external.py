"""GEC 11: the minimum length, interface friction, the eccentricity in service, and bearing."""

from collections.abc import Sequence
from typing import Annotated

from codecheck.plugin import (
    ASD,
    FT,
    KIP_FT_PER_FT,
    KIP_PER_FT,
    KSF,
    LRFD,
    SERVICE,
    STRENGTH,
    Check,
    Combination,
    Each,
    Force,
    From,
    NotApplicable,
    Parameters,
    Value,
    atan,
    check,
    greatest,
    quantity,
    step,
    tan,
)
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.footing import combinations
from codecheck_plugins.aashto.footing.combinations import Resultant
from codecheck_plugins.aashto.mse.abutments.bridge_load import Reaction
from codecheck_plugins.aashto.mse.abutments.spread_footing import E5
from codecheck_plugins.aashto.mse.loads.concentrated_loads import LocalLoad
from codecheck_plugins.names import GEC11, GEC11_MANUAL


@check("4.4.3", "Minimum reinforcement length", resistance=False, source=GEC11_MANUAL)
def minimum_length(design_height: Value, base_width: Value, mse_length: Parameters) -> Check:
    least = greatest(mse_length.height_ratio * design_height, mse_length.floor)
    return Check(demand=step("L_min", least, FT), capacity=base_width)


@check(
    "Appendix E", "Eccentricity in service", name="eccentricity", limit_states=SERVICE, resistance=False, source=GEC11
)
def service_eccentricity(base_loads: Resultant, base_width: Value, eccentricity_limit: Parameters) -> Check:
    offset = step("e", abs(base_loads.offset(base_width)), FT)
    return Check(demand=offset, capacity=step("e_max", eccentricity_limit.service * base_width, FT))


@quantity(E5, "Factored loads for bearing, with traffic and without a bridge", limit_states=LRFD | ASD, source=GEC11)
def bearing_loads(
    base_loads: Resultant,
    external_forces: Sequence[Force],
    combination: Combination,
    bridge_reaction: Reaction | None = None,
) -> Resultant:
    loads: Resultant = combinations.bearing_loads.function(base_loads, external_forces, combination)
    if bridge_reaction is None:
        return loads
    bridge, arm = bridge_reaction.vertical, bridge_reaction.front + bridge_reaction.width / 2
    return Resultant(
        step("ΣV_w", loads.vertical - bridge, KIP_PER_FT),
        loads.horizontal,
        step("M_Rw", loads.resisting_moment - bridge * arm, KIP_FT_PER_FT),
        loads.overturning_moment,
    )


@quantity(E5, "Bearing stress", "σ_v", KSF, limit_states=LRFD | ASD, source=GEC11)
def bearing_stress(
    bearing_loads: Resultant, effective_width: Value, height: Value, bridge_reaction: Reaction | None = None
) -> Value:
    """A bridge's load is spread at 2V:1H and added to the stress from the wall itself."""
    if bridge_reaction is None:
        return bearing_loads.vertical / effective_width
    bridge = LocalLoad("Abutment", "bridge", bridge_reaction.front, bridge_reaction.width, bridge_reaction.vertical)
    return bearing_loads.vertical / effective_width + step("Δσ_v", bridge.stress(height), KSF)


@quantity("Example E2", "Bearing is reported for the maximum stress", limit_states=STRENGTH, source=GEC11)
def bearing_waiver(
    bearing_stress: Value, stresses: Annotated[Each[Value], From("bearing_stress", limit_state="strength")]
) -> str:
    if all(each <= bearing_stress for each in stresses):
        raise NotApplicable("This combination gives the maximum bearing stress.")
    return "This combination passes, and the method reports the one with the maximum bearing stress."


@quantity("3.4.3", "Default interface friction angle", source=GEC11_MANUAL)
def default_interface_angle(soils: Soils, mse_sliding: Parameters) -> Value:
    """The manual reduces the coefficient of friction, and not the angle."""
    return atan(mse_sliding.interface_share * tan(soils.reinforced.friction_angle))


@check("4.4.6.c", "Local shear and lateral squeeze of a clay foundation", source=GEC11_MANUAL)
def lateral_squeeze(soils: Soils, design_height: Value, mse_squeeze: Parameters) -> Check:
    """Equation 4-24. It applies whether the bearing resistance is given or computed."""
    clay = soils.foundation
    strength = clay.undrained_strength or (clay.cohesion if clay.friction_angle <= 0 else None)
    if strength is None:
        raise NotApplicable("The file does not describe the foundation soil as a clay.")
    weight = step("σ_0", soils.reinforced.unit_weight * design_height, KSF)
    return Check(demand=weight, capacity=step("σ_max", mse_squeeze.strength_ratio * strength, KSF))
