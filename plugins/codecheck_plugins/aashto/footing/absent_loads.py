"""Article 3.4.1: the base, and whatever rests on its pressure, without the loads that can relieve it."""

from collections.abc import Iterator
from typing import Annotated, Any

from codecheck.plugin import Check, ChecksNamed, Recheck, Traffic, WaterTable, check, falls_short, value_behind
from codecheck_plugins.aashto.absent_loads import PartialLoad, live_loads, worst_without, worst_without_groundwater

_ON_THE_BASE = ("bearing", "settlement", "eccentricity")
_RELIEVED_BY_WATER = (*_ON_THE_BASE, "sliding", "overturning", "backward_*", "toe_*", "heel_*", "stem_*", "*key_*")


def traffic_behind_base(recheck: Recheck, traffic: Traffic | None) -> Iterator[PartialLoad]:
    """It still pushes on the wall, and its weight no longer draws the resultant toward the middle of the base."""
    loaded = (each for each in recheck.passing if each.calculation.clause.rule.name in _ON_THE_BASE)
    example = next((each for each in loaded if value_behind(each, "traffic_pressure")), None) if traffic else None
    if traffic is None or example is None:
        return
    edge, width = value_behind(example, "traffic_edge") or traffic.offset, value_behind(example, "base_width")
    if width and falls_short(edge, width):
        # The pressure is fixed, since the table would give less at the greater offset.
        instead = {
            "traffic.offset": traffic.offset + width - edge,
            "traffic.pressure": value_behind(example, "traffic_pressure"),
            "traffic.equivalent_height": None,
        }
        yield PartialLoad("traffic", "traffic only behind the base", instead)


@check("3.4.1", "The wall with its live load absent or partly present", resistance=False)
def without_live_load(
    recheck: Annotated[Recheck, ChecksNamed(*_ON_THE_BASE)],
    traffic: Traffic | None,
    concentrated_loads: tuple[Any, ...] = (),
) -> Check:
    """The weight of a live load can draw the resultant toward the middle of the base."""
    partial = traffic_behind_base(recheck, traffic)
    return worst_without(recheck, live_loads(traffic, concentrated_loads), partial=partial)


@check("3.4.1", "The wall with no groundwater", resistance=False)
def without_groundwater(
    recheck: Annotated[Recheck, ChecksNamed(*_RELIEVED_BY_WATER)],
    water_table: WaterTable | None,
    traffic: Traffic | None,
    concentrated_loads: tuple[Any, ...] = (),
) -> Check:
    """The file gives the highest water, which relieves bearing, the load on a key, and the thrust against a clay."""
    partial = traffic_behind_base(recheck, traffic)
    return worst_without_groundwater(recheck, water_table, live_loads(traffic, concentrated_loads), partial)
