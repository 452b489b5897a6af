"""Article 3.4.1: the base, and whatever rests on its pressure, without the loads that can ease it."""

from typing import Annotated, Any

from codecheck.engine.recheck import Of, Recheck
from codecheck.model.loads import Traffic
from codecheck.plugin import Check, NotApplicable, Value, check
from codecheck_plugins.aashto.absent_loads import NO_LIVE_LOAD, live_loads, worst_without

_ON_THE_BASE = ("bearing", "settlement", "eccentricity")


@check("3.4.1", "The wall with no live load", resistance=False)
def without_live_load(
    recheck: Annotated[Recheck, Of(*_ON_THE_BASE)], traffic: Traffic | None, concentrated_loads: tuple[Any, ...] = ()
) -> Check:
    """Its weight can draw the resultant toward the middle, and it raises the eccentricity allowed in an earthquake."""
    return worst_without(recheck, live_loads(traffic, concentrated_loads), NO_LIVE_LOAD)


@check("3.4.1", "The wall with no groundwater", resistance=False)
def without_groundwater(
    recheck: Annotated[Recheck, Of(*_ON_THE_BASE, "backward_*", "toe_*", "heel_*", "stem_*")], water_below_base: Value
) -> Check:
    """The file gives the highest water, whose uplift eases bearing."""
    if water_below_base >= 0:
        raise NotApplicable("The water is below the base.")
    return worst_without(recheck, ["water_table"], "with no groundwater")
