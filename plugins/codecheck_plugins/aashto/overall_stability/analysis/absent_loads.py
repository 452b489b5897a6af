"""Article 3.4.1: global stability without the transient loads and conditions that can raise its safety factor."""

from typing import Annotated, Any

from codecheck.plugin import (
    Check,
    ChecksNamed,
    NotApplicable,
    OverallStability,
    Recheck,
    Traffic,
    WaterTable,
    check,
    consulted,
    value_behind,
)
from codecheck_plugins.aashto.absent_loads import (
    CRACK,
    GROUNDWATER,
    PartialLoad,
    live_loads,
    strip_halves,
    worst_without,
)
from codecheck_plugins.aashto.overall_stability.analysis.site import REQUEST, Site, TrafficPosition


def _traffic_behind_wall(recheck: Recheck) -> TrafficPosition | None:
    """Read from a passing check, so that a section which cannot be built is reported only once."""
    sites = (value_behind(each, "stability_site") for each in recheck.passing)
    return next((each.traffic_behind_wall for each in sites if isinstance(each, Site)), None)


@check("3.4.1", "Global stability without transient loads", per=REQUEST, resistance=False)
def overall_stability_unaided(
    recheck: Annotated[Recheck, ChecksNamed("overall_stability")],
    stability_request: OverallStability,
    water_table: object | None,
    traffic: Traffic | None = None,
    concentrated_loads: tuple[Any, ...] = (),
    strip_loads: tuple[Any, ...] = (),
) -> Check:
    """A load can press a frictional base, water in front props a wall, and a deep crack cuts off the active wedge."""
    consulted(GROUNDWATER)
    paths = live_loads(traffic, (*concentrated_loads, *strip_loads))
    if isinstance(water_table, WaterTable) and water_table.front_depth:
        paths.append(GROUNDWATER)
    if stability_request.tension_crack:
        paths.append(CRACK)
    if not paths:
        raise NotApplicable("The file gives no live load, tension crack, or water in front of a wall.")
    partial = list(strip_halves(strip_loads))
    if behind := _traffic_behind_wall(recheck):
        # The pressure is fixed, since the table would give less at the greater offset.
        moved = {
            "traffic.offset": behind.offset,
            "traffic.pressure": behind.pressure,
            "traffic.equivalent_height": None,
        }
        partial.append(PartialLoad("traffic", "traffic only behind the wall and its reinforcement", moved))
    return worst_without(recheck, paths, partial=partial)
