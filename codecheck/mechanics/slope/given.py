"""Fits a given slip surface to the ground."""

import math
from collections.abc import Callable
from itertools import pairwise

from codecheck.mechanics.slope.lines import Line, between, elevation, stations
from codecheck.mechanics.slope.section import Circle

# Coordinates are printed to a few figures, so an end within this share of the surface's width is on the ground.
_ON_THE_GROUND = 2e-3
_MISSES = "misses the ground; a slip surface enters the ground line, passes under it and comes out again"
_BELOW_BASE = "passes below the base of the section; lower the base, or give a line that follows it"


class SurfaceMisses(ValueError):
    """The surface cuts no sliding mass out of the section. Says why."""


def circle_span(circle: Circle, ground: Line, base: float) -> tuple[float, float]:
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
    start, end = _largest_mass(sorted({left, right, *(x for x in crossings if left < x < right)}), depth)
    if any(x in (ground[0][0], ground[-1][0]) and depth(x) > _ON_THE_GROUND * (end - start) for x in (start, end)):
        raise SurfaceMisses("leaves the section before it reaches the ground; extend the ground line")
    lowest = yc - math.sqrt(max(radius**2 - (min(max(xc, start), end) - xc) ** 2, 0))
    if lowest < base - _ON_THE_GROUND * (end - start):
        raise SurfaceMisses(_BELOW_BASE)
    return start, end


def buried_part(line: Line, ground: Line, base: float) -> Line:
    """The part of a line that lies in the ground, less any vertical end, which is a crack."""
    left, right = max(line[0][0], ground[0][0]), min(line[-1][0], ground[-1][0])
    if left >= right:
        raise SurfaceMisses(_MISSES)
    tolerance = _ON_THE_GROUND * (right - left)
    inside = between(line, left, right)
    xs = stations(inside, ground)

    def depth(x: float) -> float:
        return elevation(ground, x) - elevation(line, x)

    start, end = _largest_mass(xs, depth)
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


def _largest_mass(xs: list[float], depth: Callable[[float], float]) -> tuple[float, float]:
    spans: list[tuple[float, float]] = []
    tiny = 1e-9 * (xs[-1] - xs[0])
    for x0, x1 in pairwise(xs):
        if x1 - x0 > tiny and depth((x0 + x1) / 2) > tiny:
            joins = spans and x0 - spans[-1][1] <= 2 * tiny
            spans.append((spans.pop()[0] if joins else x0, x1))
    if not spans:
        raise SurfaceMisses(_MISSES)

    def area(span: tuple[float, float]) -> float:
        width = span[1] - span[0]
        return width * sum(depth(span[0] + width * (index + 0.5) / 20) for index in range(20))

    return max(spans, key=area)
