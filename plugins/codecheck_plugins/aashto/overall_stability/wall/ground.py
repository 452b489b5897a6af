"""The ground line around a wall, and the bottom of the section."""

import math
from typing import NamedTuple

from codecheck.mechanics.slope.lines import Line, Point
from codecheck.plugin import Backslope, Structure, ToeSlope, assume

# How far the section runs beyond the wall and its slopes, and below them, in heights of the whole.
_REACH, _DEPTH = 3.5, 1.5
# A slope with no stated end is taken this far, in heights of the wall.
_ENDLESS = 5


class Extent(NamedTuple):
    """`assumed_ends` pairs the field that would end a slope with the x at which it is taken to end."""

    ground: Line
    base: float
    assumed_ends: list[tuple[str, float]]


def extent_around(
    wall: Structure, backslope: Backslope | None, toe_slope: ToeSlope | None, strata: list[float], keep: list[Point]
) -> Extent:
    """The limits lie far enough out not to affect the critical surface, and enclose the points in `keep`."""
    (foot_x, foot_y), (back_x, back_y) = wall.face[0], wall.face[-1]
    shape, assumed_ends = list(wall.face), []
    ends = [point for family in wall.families for point in family.under] + [tie.tail for tie in wall.ties]
    size = back_y - min(0, *(y for _, y in ends))
    if backslope:
        run, rise = crest_of(backslope, _ENDLESS * size + max(x for x, _ in ends) - back_x)
        shape.append((back_x + run, back_y + rise))
        if _is_endless(backslope):
            assumed_ends.append(("backslope.height", back_x + run))
    if toe_slope:
        edge = min(foot_x - float(toe_slope.bench or 0), 0)
        gradient = math.tan(toe_slope.slope.value)
        fall = toe_slope.height.value if toe_slope.height else _ENDLESS * size * gradient
        if toe_slope.height is None:
            assume(f"The toe slope has no height, so for overall stability it runs on for {_ENDLESS} wall heights.")
            assumed_ends.append(("toe_slope.height", edge - fall / gradient))
        shape = [(edge - fall / gradient, foot_y - fall), (edge, foot_y), *shape]
    xs, ys = zip(*shape, *ends, strict=True)
    height = max(ys) - min(ys)
    base = min(min(ys) - _DEPTH * height, *(y - height / 2 for y in (*strata, *(y for _, y in keep), 0)))
    reach = max(_REACH * height, 1.5 * (min(ys) - base))
    loaded = [min(load.left, max(xs) + reach) for _, load in wall.loads]
    left = min([min(xs) - reach, *(x - height for x, _ in keep)])
    right = max([*xs, *loaded, *(x for x, _ in keep)]) + reach
    return Extent(tuple(dict.fromkeys([(left, shape[0][1]), *shape, (right, shape[-1][1])])), base, assumed_ends)


def _is_endless(backslope: Backslope) -> bool:
    return not (backslope.run or backslope.height or backslope.is_level)


def crest_of(backslope: Backslope, endless: float) -> Point:
    if _is_endless(backslope):
        assume(f"The backslope has no crest, so for overall stability it runs on for {_ENDLESS} wall heights.")
    return backslope.crest(endless)
