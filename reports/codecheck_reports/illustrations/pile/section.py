"""The section of a soldier pile wall. The origin is at the top, on the back of the piles."""

import math
from itertools import pairwise

from markupsafe import Markup

from codecheck.drawing.ground import ground_behind, ground_in_front
from codecheck.drawing.labels import seismic_label, soil_label, traffic_label
from codecheck.drawing.section import Section
from codecheck.drawing.svg import Point
from codecheck.outcomes import Outcome
from codecheck.result import Result
from codecheck.units import System
from codecheck.walls.soldier_pile.anchors import Anchor, top_down
from codecheck.walls.soldier_pile.shapes import shape_name
from codecheck.walls.soldier_pile.wall import SoldierPileWall
from codecheck_reports.exhibits import value_of


def draw_section(result: Result, wall: SoldierPileWall, system: System) -> Markup:
    section = Section(system)
    height, length = wall.height.value, wall.height.value + wall.embedment.value
    ends = [_along(anchor, _length_of(anchor, height)) for anchor in wall.anchors]
    strips = [min(strip.to.value, 3 * length) for strip in wall.strip_loads]
    back = 1.08 * max([0.9 * length, *(x for x, _ in ends), *strips])
    front, bottom = -0.6 * length, min([-1.15 * length, *(1.08 * y for _, y in ends)])
    steel = value_of(result, "pile_section")
    face = steel.depth.value if steel and steel.depth else length / 45
    behind = ground_behind(wall.backslope, (0, 0), back)

    _soils(section, wall, behind, ground_in_front(wall.toe_slope, (-face, -height), front, bottom), bottom)
    if hole := wall.piles.hole_diameter:
        section.box((-(face + hole.value) / 2, -length), ((hole.value - face) / 2, -height), "concrete")
    section.box((-face, -length), (0, 0), "hollow")
    if wall.lagging:
        section.box((-face, -height), (-face + min(wall.lagging.thickness.value, face), 0), "timber")
    if scour := wall.scour_depth:
        scoured = [(x, y - scour.value) for x, y in ground_in_front(wall.toe_slope, (-face, -height), front, bottom)]
        section.line([(x, max(y, bottom)) for x, y in scoured], "dashed")
        section.label(
            (front, max(scoured[-1][1], bottom)), f"Scour, {section.text_of(scour)}", "start", (4, 10), size=8
        )
    _anchors(section, result, wall, face)
    _loads(section, wall, behind)
    if water := wall.water_table:
        in_front = water.front_depth.value if water.front_depth else max(water.depth.value, height)
        for start, end, depth in ((0.0, back, water.depth.value), (-face, front, in_front)):
            if -depth > bottom:
                section.water([(start, -depth), (end, -depth)])

    name = shape_name(wall.piles.shape) if wall.piles.shape else "Piles"
    section.label((-face, 0), f"{name} at {section.text_of(wall.piles.spacing)}", "end", (-12, 8), leader=True)
    section.dimension((-face, -height), (-face, 0), f"H = {section.text_of(wall.height)}", -70)
    section.dimension((-face, -length), (-face, -height), f"D = {section.text_of(wall.embedment)}", -70)
    if wall.seismic:
        section.label((front, 0), seismic_label(wall.seismic), "start", (0, 32))
    return section.drawn("Section of the wall")


def _soils(section: Section, wall: SoldierPileWall, behind: list[Point], in_front: list[Point], bottom: float) -> None:
    back, front, level = behind[-1][0], in_front[-1][0], -wall.height.value
    strata = [(f"Stratum {number}", -each.depth.value, each.soil) for number, each in enumerate(wall.strata, start=1)]
    upper = [("Retained soil", 0.0, wall.soils.retained), *(each for each in strata if each[1] > level)]
    for index, ((name, top, soil), base) in enumerate(
        zip(upper, [*(each[1] for each in upper[1:]), level], strict=True)
    ):
        surface = [(0, top), (back, top)] if index else behind
        section.area([*surface, (back, base), (0, base)], "deep" if index % 2 else "soil")
        if index:
            section.line(surface, "thin")
        label = soil_label(section, name, soil, ", ") if upper[1:] else soil_label(section, name, soil)
        section.label((back, (top + base) / 2), label, "start", (6, 0), bold=True)
    shown = [each for each in strata if level > each[1] > bottom]
    soils = {"Foundation": wall.soils.foundation} | {name: soil for name, _, soil in shown}
    bands = pairwise([level, *(top for _, top, _ in shown), bottom])
    for index, ((top, base), (name, soil)) in enumerate(zip(bands, soils.items(), strict=True)):
        surface = [(x, min(max(y, base), top)) for x, y in _cut_at(in_front, (top, base))]
        section.area([(back, top), *surface, (front, base), (back, base)], "deep" if index % 2 else "ground")
        section.line([(0, top), (back, top)], "thin")
        section.label((back, (top + base) / 2), soil_label(section, name, soil, ", "), "start", (6, 0), bold=True)
    section.line(behind)
    section.line(in_front)


def _cut_at(ground: list[Point], levels: tuple[float, float]) -> list[Point]:
    """A falling ground line, with a point added wherever it passes one of the levels."""
    points = ground[:1]
    for (x0, y0), (x1, y1) in pairwise(ground):
        points += [(x0 + (x1 - x0) * (y - y0) / (y1 - y0), y) for y in levels if y1 < y < y0]
        points.append((x1, y1))
    return points


def _length_of(anchor: Anchor, height: float) -> float:
    if anchor.free_length and anchor.bond_length:
        return anchor.free_length.value + anchor.bond_length.value
    return anchor.free_length.value if anchor.free_length else 0.8 * height


def _along(anchor: Anchor, distance: float) -> Point:
    angle = anchor.inclination.value
    return distance * math.cos(angle), -anchor.depth.value - distance * math.sin(angle)


def _anchors(section: Section, result: Result, wall: SoldierPileWall, face: float) -> None:
    failed = {check.calculation.location for check in result.checks.values() if check.outcome is Outcome.FAIL}
    for number, anchor in enumerate(top_down(wall.anchors), start=1):
        head, end = _along(anchor, 0), _along(anchor, _length_of(anchor, wall.height.value))
        fails, whole = f"anchor-{number}" in failed, anchor.free_length and anchor.bond_length
        if whole and anchor.free_length:
            (x0, y0), (x1, y1), half = _along(anchor, anchor.free_length.value), end, wall.height.value / 90
            section.area([(x0, y0 + half), (x1, y1 + half), (x1, y1 - half), (x0, y0 - half)], "concrete")
        section.line([(-face, head[1]), head, end], "critical" if fails else "steel" if whole else "dashed")
        section.dot((-face, head[1]))
        section.label(
            (-face, head[1]),
            f"{'× ' if fails else ''}{number}: {section.text_of(anchor.depth)}",
            "end",
            (-5, 0),
            size=8,
        )
        section.label(end, section.text_of(anchor.inclination), "start", (3, 0), size=8)


def _loads(section: Section, wall: SoldierPileWall, behind: list[Point]) -> None:
    back = behind[-1][0]
    if wall.traffic:
        section.surcharge(behind, traffic_label(section, wall.traffic))
    for index, strip in enumerate(wall.strip_loads):
        edges = [(min(edge.value, back), strip.above_wall.value) for edge in (strip.from_, strip.to)]
        lift = 30 * (index + bool(wall.traffic))
        section.surcharge(edges, f"{strip.kind.capitalize()} strip, {section.text_of(strip.pressure)}", lift)
