"""Builds the section around a wall: ground, strata, water and traffic."""

import math
from dataclasses import replace

from codecheck.mechanics.slope.lines import Line, Point, between, lower_of
from codecheck.mechanics.slope.section import Body, Layer, Section, Surcharge
from codecheck.mechanics.slope.surface_loads import SurfaceLoad
from codecheck.plugin import (
    Backslope,
    GivenCircle,
    NotCovered,
    OverallStability,
    Polyline,
    Stratum,
    Structure,
    ToeSlope,
    Traffic,
    Value,
    WaterTable,
    assume,
    at_least,
    at_most,
    consulted,
    exceeds,
    quantity,
)
from codecheck_plugins.aashto.overall_stability.analysis.site import (
    ANY_SURFACE,
    REQUEST,
    WATER,
    Materials,
    Site,
    TrafficPosition,
    drained,
    undrained,
)
from codecheck_plugins.aashto.overall_stability.wall.ground import extent_around


@quantity("", "Section for overall stability", per=REQUEST)
def stability_site(
    stability_request: OverallStability,
    stability_structure: Structure,
    backslope: Backslope | None,
    toe_slope: ToeSlope | None,
    strata: tuple[Stratum, ...],
    water_table: WaterTable | None,
    traffic: Traffic | None,
    traffic_pressure: Value | None,
) -> Site:
    consulted("backslope", "toe_slope.slope", "water_table", "soils.foundation.undrained_strength")
    wall = stability_structure
    levels = [wall.top - stratum.depth.value for stratum in strata]
    above_base = sum(exceeds(level, 0) for level in levels)
    if above_base and not wall.retains_strata:
        raise NotCovered("The first of the strata lies above the base of the wall, where the section has other soils.")
    ground, base, assumed_ends = extent_around(wall, backslope, toe_slope, levels, _extent_of(stability_request))
    left, right = ground[0][0], ground[-1][0]
    water = _water(wall, ground, water_table) if water_table else ()
    foot_x, foot_y = wall.face[0]
    in_front = ((left, 0.0), (left, foot_y), (foot_x, foot_y), (foot_x, 0.0))

    def section(material: Materials) -> Section:
        foundation = material("foundation", wall.foundation)
        layers = [Layer(material("retained", wall.retained), ground)]
        for number, (stratum, level) in enumerate(zip(strata, levels, strict=True), start=1):
            layers.append(Layer(material(f"stratum {number}", stratum.soil), ((left, level), (right, level))))
        layers.insert(1 + above_base, Layer(foundation, ((left, 0.0), (right, 0.0))))
        fills = (Body(material(name, soil), outline) for name, soil, outline in wall.fills)
        bodies = (Body(foundation, in_front), *fills, *wall.solids)
        return Section(ground, base, tuple(layers), WATER, water, bodies, ties=tuple(wall.ties), members=wall.members)

    loads = [SurfaceLoad(kind, replace(load, right=min(load.right, right))) for kind, load in wall.loads]
    behind_wall = None
    if traffic and traffic_pressure:
        start = max(wall.back + traffic.offset.value, wall.face[-1][0])
        loads.append(SurfaceLoad("LS", Surcharge("Traffic", start, max(start, right), traffic_pressure.value)))
        if exceeds(back := wall.families[0].entry_after, start):
            behind_wall = TrafficPosition(back - wall.back, traffic_pressure.value)
    beside = []
    if backslope and not backslope.is_level:
        beside.append(replace(ANY_SURFACE, name="backslope", within=(wall.face[-1][0], math.inf)))
    if toe_slope:
        beside.append(replace(ANY_SURFACE, name="toe slope", within=(-math.inf, min(foot_x, 0))))
    return Site(section(drained), section(undrained), loads, wall.families, beside, assumed_ends, behind_wall)


def _water(wall: Structure, ground: Line, water_table: WaterTable) -> Line:
    """The level behind holds up to the top of the face, so that it never stands on a battered one.

    Water stands in front only where the file puts it above the foot of the wall. Any lower, it is groundwater, and a
    pond on the toe slope would hold that slope up.
    """
    face = next(x for x, y in wall.face if at_least(y, wall.top))
    left, right, behind = ground[0][0], ground[-1][0], wall.top - water_table.highest.value
    level = wall.top - (water_table.front_depth or water_table.depth).value
    in_front: Line = ((left, level), (face, level))
    if not water_table.front_depth or at_most(level, wall.face[0][1]):
        foot = wall.face[0]
        in_front = lower_of((*between(ground, left, foot[0]), (face, foot[1])), in_front)
        if any(y < level for _, y in in_front):
            assume("For overall stability, the water in front of the wall is no higher than the ground there.")
    return tuple(dict.fromkeys([*in_front, (face, behind), (right, behind)]))


def _extent_of(request: OverallStability) -> list[Point]:
    """Points that the section must hold, for a given surface to fit in it."""
    surface = request.surface
    if isinstance(surface, GivenCircle):
        x, y, radius = surface.center[0].value, surface.center[1].value, surface.radius.value
        return [(x - radius, y - radius), (x + radius, y - radius)]
    return list(surface.line) if isinstance(surface, Polyline) else []
