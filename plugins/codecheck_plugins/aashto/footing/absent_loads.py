"""Article 3.4.1: the base, and whatever rests on its pressure, without the loads that can ease it."""

from typing import Annotated, Any

from codecheck.engine.recheck import Of, Recheck
from codecheck.model.loads import Traffic
from codecheck.model.soils import WaterTable
from codecheck.plugin import Check, NotApplicable, check
from codecheck_plugins.aashto.absent_loads import GROUNDWATER, live_loads, worst_without

_ON_THE_BASE = ("bearing", "settlement", "eccentricity")


@check("3.4.1", "The wall with no live load", resistance=False)
def without_live_load(
    recheck: Annotated[Recheck, Of(*_ON_THE_BASE)], traffic: Traffic | None, concentrated_loads: tuple[Any, ...] = ()
) -> Check:
    """Its weight can draw the resultant toward the middle, and it raises the eccentricity allowed in an earthquake."""
    return worst_without(recheck, live_loads(traffic, concentrated_loads))


@check("3.4.1", "The wall with no groundwater", resistance=False)
def without_groundwater(
    recheck: Annotated[
        Recheck, Of(*_ON_THE_BASE, "sliding", "overturning", "backward_*", "toe_*", "heel_*", "stem_*", "*key_*")
    ],
    water_table: WaterTable | None,
    traffic: Traffic | None,
    concentrated_loads: tuple[Any, ...] = (),
) -> Check:
    """The file gives the highest water, which eases bearing, the load on a key, and the thrust against a clay."""
    if water_table is None:
        raise NotApplicable("The site is dry.")
    return worst_without(recheck, live_loads(traffic, concentrated_loads), always=[GROUNDWATER])
