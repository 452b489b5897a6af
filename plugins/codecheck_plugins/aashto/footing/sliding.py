"""Sliding on the base."""

from codecheck.plugin import (
    EXTREME,
    KIP_PER_FT,
    ULTIMATE,
    Check,
    NotApplicable,
    Parameters,
    Unstable,
    Value,
    check,
    step,
)
from codecheck_plugins.aashto.footing.combinations import Resultant


@check("10.6.3.4", "Sliding at the base", limit_states=ULTIMATE)
def sliding(
    base_loads: Resultant,
    base_friction: Value,
    resistance_factor: Parameters,
    limit_state: str,
    passive_resistance: Value | None = None,
    sliding_waiver: str | None = None,
) -> Check:
    """`passive_resistance` is horizontal and already factored."""
    if sliding_waiver:
        raise NotApplicable(sliding_waiver)
    if base_loads.vertical <= 0:
        raise Unstable("The loads lift the wall off its base.")
    nominal = step("R_τ", base_loads.vertical * base_friction, KIP_PER_FT)
    resistance = (resistance_factor.extreme if limit_state in EXTREME else resistance_factor.sliding) * nominal
    if passive_resistance:
        resistance += passive_resistance
    return Check(demand=base_loads.horizontal, capacity=step("R_R", resistance, KIP_PER_FT))
