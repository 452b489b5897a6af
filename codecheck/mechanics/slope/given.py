"""Fits a given slip surface to the ground."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from codecheck.mechanics.slope.lines import Line, Point, between, elevation, stations
from codecheck.mechanics.slope.section import Circle

# Coordinates are printed to a few figures, so an end within this share of the surface's width is on the ground.
_ON_THE_GROUND = 2e-3
# A surface that misses the toe by less than this share of the slope's height is meant to end there.
NEAR_THE_TOE = 5e-3
# A smaller change of gradient is no corner.
_STRAIGHT = 1e-6
_MISSES = "misses the ground; a slip surface enters the ground line, passes under it and comes out again"
_BELOW_BASE = "passes below the base of the section; lower the base, or give a line that follows it"


class SurfaceMisses(ValueError):
    """The surface cuts no sliding mass out of the section. The message gives the reason."""


class Mass(NamedTuple):
    """The part of a surface from `left` to `right`. One that was ended at a toe has the `miss` that it had before."""

    surface: Circle | Line
    left: float
    right: float
    miss: float | None = None


def sliding_masses(surface: Circle | Line, ground: Line, base: float) -> list[Mass]:
    """The mass as drawn, and that which ends at each toe that the surface passes through or very near.

    A toe circle whose center is in front of the toe runs on under the ground there, which is no part of the slide.
    """
    to_toes = list(_ended_at_toes(surface, ground, base))
    try:
        drawn = _mass(surface, ground, base)
    except SurfaceMisses:
        if to_toes:
            return to_toes
        raise
    slack = 1e-6 * (drawn.right - drawn.left)
    return [drawn, *(each for each in to_toes if abs(each.left - drawn.left) + abs(each.right - drawn.right) > slack)]


def as_block(line: Line) -> Line | None:
    """The four points of a line that has two or three straight parts, each steeper than the one before it."""
    slopes = [(y1 - y0) / (x1 - x0) for (x0, y0), (x1, y1) in pairwise(line)]
    turns = [after - before for before, after in pairwise(slopes)]
    corners = [point for point, turn in zip(line[1:-1], turns, strict=True) if abs(turn) > _STRAIGHT]
    if len(corners) not in (1, 2) or min(turns) < -_STRAIGHT:
        return None
    if len(corners) == 1:
        corners.insert(0, ((line[0][0] + corners[0][0]) / 2, (line[0][1] + corners[0][1]) / 2))
    return line[0], *corners, line[-1]


def _mass(surface: Circle | Line, ground: Line, base: float) -> Mass:
    if isinstance(surface, Circle):
        return Mass(surface, *_circle_span(surface, ground, base))
    part = _buried_part(surface, ground, base)
    return Mass(part, part[0][0], part[-1][0])


def _ended_at_toes(surface: Circle | Line, ground: Line, base: float) -> Iterator[Mass]:
    height = max(y for _, y in ground) - min(y for _, y in ground)
    far_below = base - 1e3 * (ground[-1][0] - ground[0][0])
    for index, ((x0, y0), (x, y), (x1, y1)) in enumerate(zip(ground, ground[1:], ground[2:], strict=False), start=1):
        is_toe = (x - x0) * (y1 - y) > (y - y0) * (x1 - x)
        if not is_toe or (miss := _miss(surface, (x, y)) / height) >= NEAR_THE_TOE:
            continue
        through = Circle(surface.center, math.dist(surface.center, (x, y))) if isinstance(surface, Circle) else surface
        # The ground in front of the toe is cut away, so that the surface comes out there.
        slopes = [((x - height, far_below), (x, far_below), *ground[index:])] if y1 > y else []
        slopes += [(*ground[: index + 1], (x, far_below), (x + height, far_below))] if y0 > y else []
        for slope in slopes:
            with suppress(SurfaceMisses):
                mass = _mass(through, slope, base)
                if min(abs(mass.left - x), abs(mass.right - x)) < 1e-6 * height:
                    yield mass._replace(miss=miss)


def _miss(surface: Circle | Line, point: Point) -> float:
    if isinstance(surface, Circle):
        on_lower_arc = point[1] <= surface.center[1]
        return abs(math.dist(surface.center, point) - surface.radius) if on_lower_arc else math.inf
    return abs(elevation(surface, point[0]) - point[1]) if surface[0][0] < point[0] < surface[-1][0] else math.inf


def _circle_span(circle: Circle, ground: Line, base: float) -> tuple[float, float]:
    """The x of each end of the arc that lies in the ground. An arc that would overhang ends where it is vertical."""
    (xc, yc), radius = circle.center, circle.radius
    left, right = max(xc - radius, ground[0][0]), min(xc + radius, ground[-1][0])

    def depth(x: float) -> float:
        return elevation(ground, x) - yc + math.sqrt(max(radius**2 - (x - xc) ** 2, 0))

    crossings = []
    for (x0, y0), (x1, y1) in pairwise(ground):
        length = math.hypot(x1 - x0, y1 - y0)
        along = ((xc - x0) * (x1 - x0) + (yc - y0) * (y1 - y0)) / length
        half_chord_squared = radius**2 - (xc - x0) ** 2 - (yc - y0) ** 2 + along**2
        if half_chord_squared > 0:
            reaches = (along - math.sqrt(half_chord_squared), along + math.sqrt(half_chord_squared))
            crossings += [x0 + (x1 - x0) * reach / length for reach in reaches if -1e-9 <= reach / length <= 1 + 1e-9]
    if not crossings:
        raise SurfaceMisses(_MISSES)
    start, end = _main_mass(sorted({left, right, *(x for x in crossings if left < x < right)}), depth, ground)
    if any(x in (ground[0][0], ground[-1][0]) and depth(x) > _ON_THE_GROUND * (end - start) for x in (start, end)):
        raise SurfaceMisses("leaves the section before it reaches the ground; extend the ground line")
    lowest = yc - math.sqrt(max(radius**2 - (min(max(xc, start), end) - xc) ** 2, 0))
    if lowest < base - _ON_THE_GROUND * (end - start):
        raise SurfaceMisses(_BELOW_BASE)
    return start, end


def _buried_part(line: Line, ground: Line, base: float) -> Line:
    """The part of a line that lies in the ground, less any vertical end, which is a crack."""
    left, right = max(line[0][0], ground[0][0]), min(line[-1][0], ground[-1][0])
    if left >= right:
        raise SurfaceMisses(_MISSES)
    tolerance = _ON_THE_GROUND * (right - left)
    inside = between(line, left, right)
    xs = stations(inside, ground)

    def depth(x: float) -> float:
        return elevation(ground, x) - elevation(line, x)

    start, end = _main_mass(xs, depth, ground)
    for x in (start, end):
        top = max(elevation(line, x), elevation(line, x, before=True))
        if min(elevation(ground, x), elevation(ground, x, before=True)) - top > tolerance:
            raise SurfaceMisses("stops short of the ground; carry each end up to the ground line")
    if any(depth((x0 + x1) / 2) > tolerance for x0, x1 in pairwise(xs) if x1 <= start or x0 >= end):
        raise SurfaceMisses("comes out of the ground between its ends; give one sliding mass")
    part = between(line, start, end)
    if any(x0 == x1 for (x0, _), (x1, _) in pairwise(part)):
        raise SurfaceMisses("has a vertical step between its ends, which no mass can slide on")
    if min(y for _, y in part) < base - tolerance:
        raise SurfaceMisses(_BELOW_BASE)
    return part


def _main_mass(xs: list[float], depth: Callable[[float], float], ground: Line) -> tuple[float, float]:
    """Of the stretches that lie in the ground, the one that falls the most from end to end, or else the largest.

    A circle that comes out of a face may dip again under level ground in front, where nothing drives it.
    """
    spans: list[tuple[float, float]] = []
    tiny = 1e-9 * (xs[-1] - xs[0])
    for x0, x1 in pairwise(xs):
        if x1 - x0 > tiny and depth((x0 + x1) / 2) > tiny:
            joins = spans and x0 - spans[-1][1] <= 2 * tiny
            spans.append((spans.pop()[0] if joins else x0, x1))
    if not spans:
        raise SurfaceMisses(_MISSES)

    def fall_and_area(span: tuple[float, float]) -> tuple[float, float]:
        width = span[1] - span[0]
        first, last = (elevation(ground, x) - depth(x) for x in (span[0] + tiny, span[1] - tiny))
        area = width * sum(depth(span[0] + width * (index + 0.5) / 20) for index in range(20))
        return round(abs(last - first) / (xs[-1] - xs[0]), 3), area

    return max(spans, key=fall_and_area)
