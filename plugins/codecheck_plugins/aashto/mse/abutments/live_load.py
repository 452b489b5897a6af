"""Article 3.4.1: each live load on an abutment's footing is placed only where it is unfavorable."""

from collections.abc import Callable, Sequence
from itertools import combinations

from codecheck.plugin import (
    EXTREME,
    KIP_FT_PER_FT,
    KIP_PER_FT,
    SERVICE,
    STRENGTH,
    Combination,
    Credit,
    Force,
    NotApplicable,
    Parameters,
    Value,
    note,
    quantity,
    step,
    take_credit,
    total,
)
from codecheck.walls.mse.abutment import SpreadAbutment
from codecheck_plugins.aashto.footing.combinations import Resultant, factored

LiveLoads = Sequence[tuple[Value, Value]]
_STATES = SERVICE | STRENGTH | EXTREME
LIVE_LOAD_PLACEMENT = Credit(
    "bridge_live_load_omitted",
    "Bridge live load left out of the eccentricity, as in FHWA's Example E5",
    without="each live load on the abutment placed where it is unfavorable",
)


def worst_placement(permanent: Resultant, live_loads: LiveLoads, effect: Callable[[Resultant], Value]) -> Resultant:
    """The permanent loads with whichever factored live loads, each a size and an arm, give the greatest effect."""

    def with_loads(loads: LiveLoads) -> Resultant:
        vertical = total([permanent.vertical, *(size for size, _ in loads)])
        moment = total([permanent.resisting_moment, *(size * arm for size, arm in loads)])
        return Resultant(vertical, permanent.horizontal, moment, permanent.overturning_moment)

    choices = (each for count in range(len(live_loads) + 1) for each in combinations(live_loads, count))
    worst = max(choices, key=lambda loads: effect(with_loads(loads)).value)
    if not worst:
        return permanent
    note("Live load on the footing is included where it is unfavorable.")
    loads = with_loads(worst)
    vertical, moment = step("ΣV_L", loads.vertical, KIP_PER_FT), step("M_RL", loads.resisting_moment, KIP_FT_PER_FT)
    return Resultant(vertical, permanent.horizontal, moment, permanent.overturning_moment)


def _live_loads(forces: Sequence[Force], combination: Combination) -> LiveLoads:
    return factored((each for each in forces if each.transient and each.size > 0), combination, "vertical")


@quantity("3.4.1", "Whether the bridge's live load counts where it increases the eccentricity")
def bridge_live_load_counts(spread_abutment: SpreadAbutment, mse_abutment: Parameters) -> bool:
    if mse_abutment.choice("live_load") == "counted" or spread_abutment.live_load <= 0:
        return True
    return not take_credit(LIVE_LOAD_PLACEMENT, "The bridge's live load can increase the eccentricity of the footing.")


@quantity("3.4.1", "Factored live loads that may stand on the abutment's footing", limit_states=_STATES)
def abutment_live_loads(
    bridge_live_load_counts: bool, abutment_force_list: Sequence[Force], combination: Combination
) -> LiveLoads:
    return tuple(_live_loads(abutment_force_list, combination)) if bridge_live_load_counts else ()


@quantity("3.4.1", "Factored loads on the base, with the bridge's live load", limit_states=STRENGTH | EXTREME)
def tipping_loads(
    bridge_live_load_counts: bool,
    bridge_forces: Sequence[Force],
    base_loads: Resultant,
    base_width: Value,
    combination: Combination,
) -> Resultant:
    live_loads = _live_loads(bridge_forces, combination) if bridge_live_load_counts else ()
    loads = worst_placement(base_loads, live_loads, lambda each: abs(each.offset(base_width)))
    if loads is base_loads:
        raise NotApplicable("No live load on the abutment increases the eccentricity of the wall.")
    return loads
