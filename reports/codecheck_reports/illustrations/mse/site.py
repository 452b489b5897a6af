"""Draws the ground, abutment and loads of an MSE wall. The origin is at the base, on the back of the facing."""

import math
from dataclasses import dataclass

from codecheck.drawing.ground import ground_behind
from codecheck.drawing.labels import traffic_label
from codecheck.drawing.section import Section
from codecheck.drawing.svg import Point
from codecheck.mechanics.slope.lines import between, elevation
from codecheck.walls.mse.abutment import PileAbutment, SpreadAbutment
from codecheck.walls.mse.loads import ConcentratedLoad
from codecheck.walls.mse.wall import MseWall

# Pixels between one row of surcharge arrows, with its label, and the next.
_ROW = 30


@dataclass(frozen=True)
class Surface:
    """The top of the soil behind the facing, as points from left to right."""

    points: list[Point]

    def level(self, x: float) -> float:
        return elevation(self.points, x)

    def between(self, start: float, end: float) -> list[Point]:
        return list(between(self.points, start, end))


def surface_of(wall: MseWall, back: float) -> Surface:
    height, abutment = wall.height.value, wall.abutment
    if abutment:
        stem = abutment.toe + abutment.seat_width if isinstance(abutment, SpreadAbutment) else abutment.width
        x, top = abutment.offset.value + stem.value, height + abutment.fill_height.value
        return Surface([(0, height), (x, height), (x, top), (back, top)])
    return Surface(ground_behind(wall.backslope, (0, height), back))


def draw_abutment(section: Section, wall: MseWall, bottom: float) -> None:
    abutment = wall.abutment
    if abutment is None:
        return
    base, front, width = wall.height.value, abutment.offset.value, abutment.width.value
    top, seat = base + abutment.fill_height.value, base + abutment.thickness.value
    if isinstance(abutment, PileAbutment):
        section.box((front + 0.4 * width, bottom), (front + 0.6 * width, base), "load")
        section.box((front + 0.7 * width, seat), (front + width, top), "concrete")
        layout = abutment.reinforcement
        for layer in (layout.layers or ()) if layout else ():
            assert layout
            level, length = top - layer.depth.value, (layer.length or layout.length).value
            section.line([(front + width, level), (front + width + length, level)], "steel")
    else:
        stem, back = front + abutment.toe.value, front + abutment.toe.value + abutment.seat_width.value
        section.box((stem, seat), (back, seat + abutment.seat_height.value), "concrete")
        seat += abutment.seat_height.value
        section.box((back - abutment.backwall_thickness.value, seat), (back, top), "concrete")
        at = front + abutment.bearing_offset.value, seat
        section.force(at, -math.pi / 2, length=22)
        loads = f"DL {section.text_of(abutment.dead_load)}\nLL {section.text_of(abutment.live_load)}"
        section.label(at, loads, "end", (-2, 30), size=9)
    section.box((front, base), (front + width, base + abutment.thickness.value), "concrete")
    if abutment.horizontal_load > 0:
        section.force((front - 0.1 * width, seat), math.pi, length=18)
        section.label((front - 0.1 * width, seat), section.text_of(abutment.horizontal_load), "end", (-3, 0), size=9)


def draw_loads(section: Section, wall: MseWall, surface: Surface) -> None:
    back = surface.points[-1][0]
    # What lies behind an abutment begins at its backwall.
    first, paved = surface.points[2][0] if wall.abutment else 0, 0.0
    if wall.pavement:
        paved = wall.pavement.thickness.value
        below = surface.between(min(max(wall.pavement.offset.value, first), 0.9 * back), back)
        section.area([*below, *((x, y + paved) for x, y in reversed(below))], "deep")
        section.label(below[-1], f"Pavement, {section.text_of(wall.pavement.thickness)}", "end", (-3, -8), size=9)
    if wall.traffic:
        under = surface.between(min(max(wall.traffic.offset.value, first), 0.9 * back), back)
        # At the far end, the label is clear of the arrows of concentrated loads.
        section.surcharge([(x, y + paved) for x, y in under], "")
        section.label((back, under[-1][1] + paved), traffic_label(section, wall.traffic), "end", (0, 21))
    if barrier := wall.barrier:
        # The file gives the slab's width only; the rest is a symbol.
        x, size = barrier.offset.value, min(2.7, wall.height.value / 5)
        y = surface.level(x)
        outline = [(0, 0), (0, 1.3), (0.2, 1.3), (0.45, 0.3)]
        slab = [(x + max(barrier.width.value, 0.45 * size), y + lift * size) for lift in (0.3, 0)]
        section.area([*((x + a * size, y + b * size) for a, b in outline), *slab], "concrete")
        weight = f", {section.text_of(barrier.weight)}" if barrier.weight else ""
        section.label((x, y + 1.3 * size), f"Barrier{weight}", "end", (-3, 0), size=9)
    for row, load in enumerate(wall.concentrated_loads, start=1 if wall.traffic else 0):
        _concentrated(section, load, surface, 22 + _ROW * row)


def _concentrated(section: Section, load: ConcentratedLoad, surface: Surface, lift: float) -> None:
    start, end = load.offset.value, load.offset.value + load.width.value
    middle = (start + end) / 2, surface.level((start + end) / 2)
    section.line(surface.between(start, end), "heavy")
    sizes = {"V": load.vertical or load.vertical_force, "H": load.horizontal}
    words = ", ".join(f"{name} {section.text_of(size)}" for name, size in sizes.items() if size)
    if sizes["V"]:
        section.force(middle, -math.pi / 2, length=lift)
    if sizes["H"]:
        section.force((start, surface.level(start)), math.radians(200), length=30)
    title = (load.name or f"{load.kind.capitalize()} load")[:24]
    section.label(middle, f"{title}: {words}", offset=(0, lift + 7), size=9, leader=not sizes["V"])
