"""Passive resistance on the footing and its key, unfactored."""

from codecheck.plugin import (
    ASD,
    KIP_PER_FT,
    Check,
    Manual,
    Parameters,
    Value,
    check,
    exceeds,
    quantity,
    step,
)
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck_plugins.aashto.concrete.external import passive_resistance as lrfd
from codecheck_plugins.aashto.concrete.external.passive_zone import PassiveZone
from codecheck_plugins.aashto.footing.combinations import Resultant
from codecheck_plugins.aashto.footing.drained_and_undrained import PER

# The formulas are AASHTO's, at the allowable stress limit state.
passive_pressure = quantity("sliding", "Passive pressure", limit_states=ASD)(lrfd.passive_pressure.function)
passive_force = quantity(
    "sliding", "Horizontal passive force on the footing and key", "R_ep", KIP_PER_FT, limit_states=ASD
)(lrfd.passive_force.function)


@quantity("sliding", "Passive force, undrained", "R_ep,u", KIP_PER_FT, limit_states=ASD)
def undrained_passive_force(passive_zone: PassiveZone, passive_force: Value, soils: Soils) -> Value:
    return lrfd.undrained_force(passive_zone, passive_force, soils)


@check("sliding", "Sliding without passive resistance", limit_states=ASD, per=PER, resistance=False)
def passive_reliance(
    passive_force: Value, base_loads: Resultant, nominal_sliding_resistance: Value, safety_factor: Parameters
) -> Check:
    """Applies only where `passive_force` does."""
    allowed = step("R_a0", nominal_sliding_resistance / safety_factor.sliding, KIP_PER_FT)
    if exceeds(base_loads.horizontal, allowed):
        raise Manual(
            "The base alone does not reach the safety factor, and the passive force is counted in full. Confirm that "
            "the soil in front will stay and the wall may move enough, or set footing.passive_resistance to false."
        )
    return Check(demand=base_loads.horizontal, capacity=allowed)
