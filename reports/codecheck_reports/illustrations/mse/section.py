"""The section of an MSE wall. The origin is at the base, on the back of the facing."""

import math
from typing import NamedTuple

from markupsafe import Markup

from codecheck.drawing.ground import ground_in_front
from codecheck.drawing.labels import seismic_label, soil_label
from codecheck.drawing.section import Section
from codecheck.outcomes import Outcome
from codecheck.phrases import listed
from codecheck.result import Result
from codecheck.units import System
from codecheck.walls.mse.facing import GeotextileWrap, ModularBlock, PrecastPanel, WireFacing
from codecheck.walls.mse.wall import MseWall
from codecheck_reports.exhibits import value_of
from codecheck_reports.illustrations.mse.site import Surface, draw_abutment, draw_loads, surface_of

_MAXIMUM_COURSES = 60


class _DrawnLayer(NamedTuple):
    number: int
    product: str
    length: float
    level: float


def draw_section(result: Result, wall: MseWall, system: System) -> Markup:
    section = Section(system)
    height, length = wall.height.value, wall.reinforcement.length.value
    longest = max([length, *(layer.length.value for layer in wall.reinforcement.layers or () if layer.length)])
    loaded = [each.offset.value + each.width.value for each in (*wall.concentrated_loads, wall.barrier) if each]
    back = max(length + 1.25 * height, longest + 0.55 * height, *(each + 0.1 * height for each in loaded))
    thickness = wall.facing.thickness if isinstance(wall.facing, PrecastPanel | ModularBlock) else None
    face, bottom = thickness.value if thickness else height / 80, -0.24 * height
    front = -0.6 * height - min(float(wall.toe_slope.bench or 0) if wall.toe_slope else 0, height)
    surface = surface_of(wall, back)
    in_front = ground_in_front(wall.toe_slope, (-face, wall.embedment.value), front, -0.2 * height)

    on_rock = wall.geotechnical.rock is not None
    section.area(
        [*in_front, (in_front[-1][0], bottom), (back, bottom), (back, 0), (-face, 0)], "deep" if on_rock else "ground"
    )
    section.area([(0, 0), *surface.points, (back, 0)], "soil")
    top = surface.between(0, length) if wall.abutment else [(0, height), (length, height)]
    section.area([(0, 0), *top, (length, 0)], "fill")
    section.line([top[-1], (length, 0), (0, 0)], "dotted")
    section.line(in_front)
    section.line(surface.points)
    draw_abutment(section, wall, bottom)
    _layers(section, result, wall, face)
    _facing(section, wall, face)
    draw_loads(section, wall, surface)
    _water(section, wall, in_front[-1][0], back, bottom)

    under_water = wall.water_table and 0.5 * height < wall.water_table.depth < 0.9 * height
    beside = (length + back) / 2 + 0.2 * height
    section.label(
        (beside, (0.7 if under_water else 0.3) * height),
        soil_label(section, "Retained soil", wall.soils.retained),
        bold=True,
    )
    fill = soil_label(section, "Reinforced fill", wall.soils.reinforced)
    section.label((-face, 0.7 * height), fill, "end", (-16, 0), bold=True, leader=True)
    section.line([(-face, 0.7 * height), (0.08 * length, 0.7 * height)], "thin")
    section.dot((0.08 * length, 0.7 * height))
    foundation = soil_label(section, "Foundation, rock" if on_rock else "Foundation", wall.soils.foundation, ", ")
    section.label((back, bottom * 0.68), foundation, "end", (-6, 0), bold=True)
    if wall.seismic:
        section.label((in_front[-1][0], bottom), seismic_label(wall.seismic), "start", (0, -9), size=9)
    _dimensions(section, wall, surface, face)
    return section.drawn("Section of the wall")


def _dimensions(section: Section, wall: MseWall, surface: Surface, face: float) -> None:
    height, length = wall.height.value, wall.reinforcement.length
    section.dimension((-face, 0), (-face, height), f"H = {section.text_of(wall.height)}", -112)
    section.dimension((-face, 0), (-face, wall.embedment.value), section.text_of(wall.embedment), -26)
    section.dimension((0, 0), (length.value, 0), f"L = {section.text_of(length)}", -16)
    back, top = surface.points[-1]
    if wall.backslope and top > height:
        run = surface.points[1][0]
        at = min(run, length.value) / 2
        words = f"{run / (top - height):.3g}H:1V"
        section.label((at, surface.level(at)), words, "start", (6, -7), size=9)
    if top > height and (wall.abutment or surface.points[1][0] < back):
        section.dimension((back, height), (back, top), section.length_text(top - height), 8)


def _facing(section: Section, wall: MseWall, face: float) -> None:
    facing, height = wall.facing, wall.height.value
    if isinstance(facing, WireFacing):
        section.line([(0, 0), (0, height)], "heavy")
    elif isinstance(facing, GeotextileWrap):
        depths = [layer.depth.value for layer in wall.reinforcement.top_down] or [height]
        for upper, lower in zip([0, *depths], depths, strict=False):
            low, high, bulge = height - lower, height - upper, (lower - upper) / 4
            wrap = [(0, low), (-bulge, low + bulge), (-bulge, high - bulge), (0, high - bulge / 2)]
            section.area(wrap, "fill")
            section.line([*wrap, (float(facing.overlap or 0), high - bulge / 2)], "steel")
    else:
        section.box((-face, 0), (0, height), "concrete")
        section.box((-face * 1.6, -min(face, 0.6)), (face * 0.6, 0), "concrete")
        course = float(facing.height or height) if facing else height
        for joint in range(1, math.ceil(height / course) if height / course < _MAXIMUM_COURSES else 0):
            section.line([(-face, joint * course), (0, joint * course)], "thin")


def _water(section: Section, wall: MseWall, front: float, back: float, bottom: float) -> None:
    water, height = wall.water_table, wall.height.value
    if water is None:
        return
    behind = height - water.depth.value
    in_front = height - water.front_depth.value if water.front_depth else min(behind, wall.embedment.value)
    if min(behind, in_front) > bottom:
        # Without a level of its own, the water in front follows the ground.
        outside = [(front, in_front), (0, in_front)] if water.front_depth or not wall.toe_slope else []
        section.water([*outside, (0, behind), (back, behind)])
    else:
        section.label((back, bottom), f"Water {section.text_of(water.depth)} below the top", "end", (0, -9), size=9)


def _layers(section: Section, result: Result, wall: MseWall, face: float) -> None:
    height = wall.height.value
    failing = (check.calculation for check in result.checks.values() if check.outcome is Outcome.FAIL)
    failed = {each.location for each in failing if each.clause.rule.per == "layer"}
    active_zone = []
    groups: list[list[_DrawnLayer]] = []
    for number, layer in enumerate(wall.reinforcement.top_down, start=1):
        level, length = height - layer.depth.value, (layer.length or wall.reinforcement.length).value
        fails = f"layer-{number}" in failed
        section.line([(0, level), (length, level)], "critical" if fails else "steel")
        if active := value_of(result, f"active_length/layer-{number}"):
            active_zone.append((active.value, level))
        if fails:
            section.label((-face, level), "×", "end", (-3, 0), bold=True)
        # Labels of layers that lie close together would overprint, so such layers share one.
        if not groups or groups[-1][0].level - level > height / 20:
            groups.append([])
        groups[-1].append(_DrawnLayer(number, layer.product[:16], length, level))
    for group in groups:
        first, last = group[0], group[-1]
        numbers = f"{first.number}–{last.number}" if group[1:] else str(first.number)
        products = listed(list(dict.fromkeys(each.product for each in group)), 2)
        section.label(
            (max(each.length for each in group), first.level), f"{numbers}  {products}", "start", (4, 0), size=8
        )
    if active_zone:
        section.line([(active_zone[0][0], height), *active_zone, (0, 0)], "dashed")
