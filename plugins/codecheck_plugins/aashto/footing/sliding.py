"""Sliding on the base."""

from codecheck.plugin import (
    EXTREME,
    FT,
    KIP_PER_FT,
    KSF,
    ULTIMATE,
    Check,
    NotApplicable,
    NotCovered,
    Parameters,
    Soil,
    Stratum,
    Unstable,
    Value,
    at_most,
    check,
    constant,
    consulted,
    least,
    note,
    quantity,
    step,
)
from codecheck_plugins.aashto.footing.combinations import Resultant
from codecheck_plugins.aashto.footing.drained_and_undrained import PER, UNDRAINED, clay_strength


def linear_pressure(loads: Resultant, width: Value) -> tuple[Value, Value, Value]:
    """The maximum and minimum pressure under a base that takes no tension, and the width in contact."""
    offset = step("e", abs(loads.offset(width)), FT)
    if offset >= width / 2:
        raise Unstable("The resultant falls outside the base, so the wall overturns.")
    if offset > width / 6:
        contact = step("B_c", 3 * (width / 2 - offset), FT)
        return step("σ_max", 2 * loads.vertical / contact, KSF), constant(0, KSF), contact
    greatest = step("σ_max", loads.vertical / width * (1 + 6 * offset / width), KSF)
    return greatest, step("σ_min", loads.vertical / width * (1 - 6 * offset / width), KSF), width


def resistance_of_clay(loads: Resultant, width: Value, strength: Value, stress_share: Value) -> Value:
    """At each point of the base, the lesser of the clay's strength and a fraction of the normal stress."""
    high, low, contact = linear_pressure(loads, width)
    if stress_share * high <= strength:
        return stress_share * loads.vertical
    if stress_share * low >= strength:
        return strength * contact
    excess = step("Δτ", stress_share * high - strength, KSF, "above the clay's strength, at the toe")
    return stress_share * loads.vertical - 0.5 * excess**2 * contact / (stress_share * (high - low))


def limited_by_fill(resistance: Value, vertical: Value, friction_above_base: Value | None) -> Value:
    """A wall of reinforced soil can slide within its own fill, just above a clay that holds."""
    return least(resistance, vertical * friction_above_base) if friction_above_base else resistance


def resistance_by_friction(vertical: Value, friction: Value, soil: Soil) -> Value:
    if "cohesion" in soil.model_fields_set and soil.cohesion > 0:
        note("Effective cohesion is not counted against sliding.")
    return vertical * friction


@quantity("10.6.3.4", "Nominal sliding resistance", "R_τ", KIP_PER_FT, limit_states=ULTIMATE, per=PER)
def nominal_sliding_resistance(
    drainage_state: str,
    base_loads: Resultant,
    base_friction: Value,
    base_width: Value,
    foundation_soil: Soil,
    clay_sliding: Parameters,
    friction_above_base: Value | None = None,
    weight_below_base: Value | None = None,
) -> Value:
    vertical = base_loads.pressing()
    if strength := clay_strength(foundation_soil, drainage_state):
        clay = resistance_of_clay(base_loads, base_width, strength, clay_sliding.stress_share)
        return limited_by_fill(clay, vertical, friction_above_base)
    sliding_weight = vertical + weight_below_base if weight_below_base else vertical
    return resistance_by_friction(sliding_weight, base_friction, foundation_soil)


@check("10.6.3.4", "Sliding at the base", limit_states=ULTIMATE, per=PER)
def sliding(
    drainage_state: str,
    base_loads: Resultant,
    nominal_sliding_resistance: Value,
    resistance_factor: Parameters,
    limit_state: str,
    passive_resistance: Value | None = None,
    undrained_passive_resistance: Value | None = None,
    sliding_waiver: str | None = None,
) -> Check:
    """Both passive resistances are horizontal and already factored."""
    undrained = drainage_state == UNDRAINED
    if sliding_waiver and not undrained:
        raise NotApplicable(sliding_waiver)
    factor = resistance_factor.extreme if limit_state in EXTREME else resistance_factor.sliding
    resistance = factor * nominal_sliding_resistance
    if passive := undrained_passive_resistance if undrained else passive_resistance:
        resistance += passive
    return Check(demand=base_loads.horizontal, capacity=step("R_R", resistance, KIP_PER_FT))


def require_foundation_to(lowest: Value, strata: tuple[Stratum, ...]) -> None:
    """The wall slides on the foundation soil, down to the depth of its base or key."""
    consulted("strata")
    if strata and at_most(strata[0].depth, lowest):
        raise NotCovered("The first of the strata reaches the base or its key; give that soil as soils.foundation.")
