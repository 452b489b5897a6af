"""Sliding on the base."""

from codecheck.plugin import (
    ASD,
    KIP_PER_FT,
    Check,
    NotApplicable,
    Parameters,
    Soil,
    Value,
    check,
    quantity,
    step,
)
from codecheck_plugins.aashto.footing.combinations import Resultant
from codecheck_plugins.aashto.footing.drained_and_undrained import PER, UNDRAINED, clay_strength
from codecheck_plugins.aashto.footing.sliding import limited_by_fill, resistance_by_friction


@quantity("sliding", "Sliding resistance of the base", "R_τ", KIP_PER_FT, limit_states=ASD, per=PER)
def nominal_sliding_resistance(
    drainage_state: str,
    base_loads: Resultant,
    base_friction: Value,
    base_width: Value,
    foundation_soil: Soil,
    friction_above_base: Value | None = None,
    weight_below_base: Value | None = None,
) -> Value:
    """A drained soil resists by friction alone, and a clay by its strength over the whole width."""
    vertical = base_loads.pressing()
    if strength := clay_strength(foundation_soil, drainage_state):
        return limited_by_fill(strength * base_width, vertical, friction_above_base)
    sliding_weight = vertical + weight_below_base if weight_below_base else vertical
    return resistance_by_friction(sliding_weight, base_friction, foundation_soil)


@quantity("sliding", "Safety factor against sliding", "FS_s", limit_states=ASD, per=PER)
def sliding_safety_factor(
    drainage_state: str,
    base_loads: Resultant,
    nominal_sliding_resistance: Value,
    passive_force: Value | None = None,
    undrained_passive_force: Value | None = None,
) -> Value:
    if base_loads.horizontal <= 0:
        raise NotApplicable("There is no net driving force.")
    passive = undrained_passive_force if drainage_state == UNDRAINED else passive_force
    return (nominal_sliding_resistance + passive if passive else nominal_sliding_resistance) / base_loads.horizontal


@check("sliding", "Sliding at the base", limit_states=ASD, per=PER)
def sliding(base_loads: Resultant, sliding_safety_factor: Value, safety_factor: Parameters) -> Check:
    allowed = sliding_safety_factor / safety_factor.sliding * base_loads.horizontal
    return Check(demand=base_loads.horizontal, capacity=step("R_a", allowed, KIP_PER_FT))
