"""Article 3.4.1: the base, and whatever rests on its pressure, without the loads that can relieve it."""

from typing import Annotated, Any

from codecheck.engine.recheck import Of, Recheck
from codecheck.model.loads import Traffic
from codecheck.model.soils import WaterTable
from codecheck.plugin import Check, NotApplicable, Value, check, consulted, quantity
from codecheck.rounding import at_least
from codecheck_plugins.aashto.absent_loads import PartialLoad, live_loads, worst_without, worst_without_groundwater

_ON_THE_BASE = ("bearing", "settlement", "eccentricity")
_RELIEVED_BY_WATER = (*_ON_THE_BASE, "sliding", "overturning", "backward_*", "toe_*", "heel_*", "stem_*", "*key_*")


@quantity("3.4.1", "Traffic placed only behind the base")
def traffic_behind_base(
    traffic: Traffic | None, traffic_pressure: Value, base_width: Value, traffic_edge: Value | None = None
) -> PartialLoad:
    """It still pushes on the wall, and its weight no longer draws the resultant toward the middle of the base."""
    consulted("traffic")
    if traffic is None or at_least(edge := traffic_edge or traffic.offset, base_width):
        raise NotApplicable("No traffic stands over the base.")
    # The pressure is fixed, since the table would give less at the greater offset.
    instead = {
        "traffic.offset": traffic.offset + base_width - edge,
        "traffic.pressure": traffic_pressure,
        "traffic.equivalent_height": None,
    }
    return PartialLoad("traffic", "traffic only behind the base", instead)


@check("3.4.1", "The wall with its live load absent or partly present", resistance=False)
def without_live_load(
    recheck: Annotated[Recheck, Of(*_ON_THE_BASE)],
    traffic: Traffic | None,
    concentrated_loads: tuple[Any, ...] = (),
    traffic_behind_base: PartialLoad | None = None,
) -> Check:
    """The weight of a live load can draw the resultant toward the middle of the base."""
    partial = [traffic_behind_base] if traffic_behind_base else []
    return worst_without(recheck, live_loads(traffic, concentrated_loads), partial=partial)


@check("3.4.1", "The wall with no groundwater", resistance=False)
def without_groundwater(
    recheck: Annotated[Recheck, Of(*_RELIEVED_BY_WATER)],
    water_table: WaterTable | None,
    traffic: Traffic | None,
    concentrated_loads: tuple[Any, ...] = (),
    traffic_behind_base: PartialLoad | None = None,
) -> Check:
    """The file gives the highest water, which relieves bearing, the load on a key, and the thrust against a clay."""
    partial = [traffic_behind_base] if traffic_behind_base else []
    return worst_without_groundwater(recheck, water_table, live_loads(traffic, concentrated_loads), partial)
