"""The section with its strata, loads and slip surfaces."""

import math
from itertools import pairwise

from markupsafe import Markup

from codecheck.drawing.section import Section as Drawing
from codecheck.drawing.svg import SOILS
from codecheck.formula.printing import format_number, format_quantity
from codecheck.mechanics.slope.lines import Line, between, elevation, lower_of
from codecheck.mechanics.slope.results import Analysis, Search, Slip
from codecheck.mechanics.slope.section import Section
from codecheck.units import KSF, System

_LONGEST_NAME = 22


def draw_section(analysis: Analysis, system: System, *, whole: bool = True) -> Markup:
    """A wall's section runs far beyond its slip surfaces, so unless it is wanted `whole` it is cropped to them."""
    section, search, drawing = analysis.section, analysis.governing(), Drawing(system)
    critical = search.critical if search else None
    others = _next_most_critical(analysis, search) if search else []
    ground, bottom = section.ground, section.base
    if critical and not whole:
        points = [point for slip in (critical, *others) for point in slip.points] + [tie.tail for tie in section.ties]
        xs, ys = zip(*points, strict=True)
        margin = 0.12 * (max(xs) - min(xs))
        ground = between(ground, max(min(xs) - margin, ground[0][0]), min(max(xs) + margin, ground[-1][0]))
        bottom = max(bottom, min(*ys, *(y for _, y in ground)) - margin)
    _soils(drawing, section, ground, bottom)
    drawing.line(ground)
    if section.water:
        drawing.water([(x, max(y, bottom)) for x, y in between(section.water, ground[0][0], ground[-1][0])])
    for member in section.members:
        drawing.line(member, "heavy")
    for tie in section.ties:
        drawing.line([tie.head, tie.tail], "steel")
    _loads(drawing, section, ground)
    for slip in others:
        drawing.line(slip.points, "thin")
    if search and critical:
        _critical(drawing, section, search, critical, ground)
    return drawing.drawn("Section with its slip surfaces", height=300)


def _next_most_critical(analysis: Analysis, governing: Search) -> list[Slip]:
    rivals = [each.critical for each in analysis.searches if each.critical and each is not governing]
    return [*governing.runners_up, *rivals]


def _soils(drawing: Drawing, section: Section, ground: Line, bottom: float) -> None:
    left, right = ground[0][0], ground[-1][0]
    names = [material.name for material in section.materials]
    # The reinforced fill has the tone that it has in the wall's own drawing.
    pens = {name: SOILS[index % len(SOILS)] for index, name in enumerate(names)}
    if "reinforced" in (body.material.name for body in section.bodies):
        pens |= {name: ("deep", "soil")[index % 2] for index, name in enumerate(names[2:])} | {"reinforced": "fill"}
    tops = [ground, *(lower_of(ground, layer.top) for layer in section.layers[1:])]
    tops = [tuple((x, max(y, bottom)) for x, y in top) for top in tops]
    for layer, top in zip(section.layers, tops, strict=True):
        drawing.area([*top, (right, bottom), (left, bottom)], pens[layer.material.name])
        drawing.line(top, "thin")
    for body in section.bodies:
        xs, ys = zip(*body.outline, strict=True)
        if body.material.name == "concrete":
            drawing.area(body.outline, "concrete")
        elif max(min(xs), left) < min(max(xs), right):
            over = between(ground, max(min(xs), left), min(max(xs), right))
            upper, lower = (lower_of(over, ((0, level),)) for level in (max(ys), min(ys)))
            drawing.area([*upper, *reversed(lower)], pens[body.material.name])
            if body.material.name == "reinforced":
                drawing.line([upper[-1], lower[-1], lower[0]], "dotted")
    _names(drawing, section, [*tops, ((left, bottom), (right, bottom))])


def _names(drawing: Drawing, section: Section, tops: list[Line]) -> None:
    """Each stratum is named beside the section, or else where it is thickest."""
    left, right = tops[0][0][0], tops[0][-1][0]
    spacing, last = (right - left) / 50, {left: float("inf"), right: float("inf")}
    side = right if tops[0][-1][1] >= tops[0][0][1] else left
    for layer, (top, below) in zip(section.layers, pairwise(tops), strict=True):
        places = [side, left + right - side, *(left + (right - left) * index / 20 for index in range(1, 20))]
        thickness = {x: elevation(top, x) - elevation(below, x) for x in places}
        x = next((x for x in places[:2] if thickness[x] > 1e-6 * spacing), max(places, key=thickness.__getitem__))
        y, name = elevation(below, x) + thickness[x] / 2, layer.material.name[:_LONGEST_NAME]
        if thickness[x] <= 1e-6 * spacing:
            continue
        if x in last:
            last[x] = y = min(y, last[x] - spacing)
            drawing.label((x, y), name, "start" if x == right else "end", (4 if x == right else -4, 0))
        else:
            drawing.label((x, y), name)


def _loads(drawing: Drawing, section: Section, ground: Line) -> None:
    drawn: list[tuple[float, float, float]] = []
    reach = (ground[-1][0] - ground[0][0]) / 10
    for load in section.surcharges:
        left, right = max(load.left, ground[0][0]), min(load.right, ground[-1][0])
        if right > left and load.pressure:
            # Each stands above any other whose arrows or label it would overprint.
            lift = max([0, *(above + 26 for x0, x1, above in drawn if x0 < right + reach and x1 > left - reach)])
            words = f"{load.name[:_LONGEST_NAME]}, {format_quantity(load.pressure, KSF, drawing.system)}"
            drawing.surcharge(between(ground, left, right), words, lift)
            drawn.append((left, right, lift))


def _critical(drawing: Drawing, section: Section, search: Search, slip: Slip, ground: Line) -> None:
    drawing.line(slip.points, "critical")
    for cut in slip.cuts:
        drawing.dot(cut.point)
    method = "three wedges" if slip.by_wedges else "force equilibrium" if slip.by_forces else search.method.capitalize()
    lines = [f"FS = {slip.safety_factor:.3f}, {method}"]
    if slip.circle:
        x, y = (drawing.length_text(each) for each in slip.circle.center)
        lines.append(f"Center ({x}, {y}), radius {drawing.length_text(slip.circle.radius)}")
    if slip.interslice_angle is not None:
        lines.append(f"Interslice forces at {math.degrees(slip.interslice_angle):.1f}°")
    if section.seismic_coefficient:
        lines.append(f"kh = {format_number(section.seismic_coefficient)}")
    low_side = min(ground[0], ground[-1], key=lambda point: point[1])
    at = low_side[0], max(y for _, y in ground)
    drawing.label(at, "\n".join(lines), "start" if low_side == ground[0] else "end", (0, 6 * len(lines) + 8), bold=True)
