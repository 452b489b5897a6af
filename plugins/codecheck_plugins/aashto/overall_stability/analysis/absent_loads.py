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
)
from codecheck_plugins.aashto.absent_loads import CRACK, GROUNDWATER, live_loads, worst_without
from codecheck_plugins.aashto.overall_stability.analysis.site import REQUEST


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
    return worst_without(recheck, paths)
