"""The section of an MSE wall. The origin is at the base, on the back of the facing."""

import math

from markupsafe import Markup

from codecheck.outcomes import Outcome
from codecheck.result import Result
from codecheck.units import System
from codecheck.walls.mse.wall import MseWall
from codecheck_reports.drawing.labels import soil_label, traffic_label
from codecheck_reports.drawing.section import Section
from codecheck_reports.exhibits import value_of


def draw_section(result: Result, wall: MseWall, system: System) -> Markup:
    section = Section(system)
    height, length, embedment = wall.height.value, wall.reinforcement.length.value, wall.embedment.value
    longest = max([length, *(layer.length.value for layer in wall.reinforcement.layers or () if layer.length)])
    face = wall.facing.thickness.value if wall.facing and wall.facing.thickness else height / 80
    front, back, bottom = -0.6 * height, longest + 1.05 * height, -0.24 * height

    ground = [(-face, embedment), (front, embedment)]
    if wall.toe_slope:
        edge = -face - (wall.toe_slope.bench.value if wall.toe_slope.bench else 0)
        fall = min(0.45 * height * math.tan(wall.toe_slope.slope.value), embedment + 0.2 * height)
        foot = edge - fall / math.tan(wall.toe_slope.slope.value)
        ground, front = [ground[0], (edge, embedment), (foot, embedment - fall)], foot
    section.area([*ground, (front, bottom), (back, bottom), (back, 0), (-face, 0)], "ground")
    section.box((0, 0), (back, height), "soil")
    section.box((0, 0), (length, height), "fill")
    section.line([(length, height), (length, 0), (0, 0)], "dotted")
    section.line(ground)
    section.line([(0, height), (back, height)])
    _layers(section, result, wall, face)
    section.box((-face, 0), (0, height), "concrete")
    section.box((-face * 1.6, -face), (face * 0.6, 0), "concrete")

    if wall.traffic:
        start = min(wall.traffic.offset.value, 0.9 * back)
        section.surcharge([(start, height), (back, height)], traffic_label(section, wall.traffic))
    beside = longest + 0.72 * height
    section.label((beside, 0.36 * height), soil_label(section, "Retained soil", wall.soils.retained), bold=True)
    section.label((beside, 0.72 * height), soil_label(section, "Reinforced fill", wall.soils.reinforced), bold=True)
    section.label((beside, bottom / 2), soil_label(section, "Foundation", wall.soils.foundation, ", "), bold=True)
    section.dimension((-face, 0), (-face, height), f"H = {section.text_of(wall.height)}", -88)
    section.dimension((-face, 0), (-face, embedment), section.text_of(wall.embedment), -26)
    section.dimension((0, 0), (length, 0), f"L = {section.text_of(wall.reinforcement.length)}", -16)
    return section.drawn("Section of the wall")


def _layers(section: Section, result: Result, wall: MseWall, face: float) -> None:
    height = wall.height.value
    failed = {check.calculation.location for check in result.checks.values() if check.outcome is Outcome.FAIL}
    active_zone = []
    labelled_at = math.inf
    for number, layer in enumerate(sorted(wall.reinforcement.layers or (), key=lambda each: each.depth.value), start=1):
        level, length = height - layer.depth.value, (layer.length or wall.reinforcement.length).value
        fails = f"layer-{number}" in failed
        section.line([(0, level), (length, level)], "critical" if fails else "steel")
        if anchorage := value_of(result, f"anchorage_length/layer-{number}"):
            active_zone.append((length - anchorage.value, level))
        if fails:
            section.label((-face, level), "×", "end", (-3, 0), bold=True)
        # Labels of layers that lie close together would overprint.
        if labelled_at - level > height / 27:
            section.label((length, level), f"{number}  {layer.product[:16]}", "start", (4, 0), size=8)
            labelled_at = level
    if active_zone:
        section.line([(active_zone[0][0], height), *active_zone, (0, 0)], "dashed")
