"""The ground behind and in front of a wall, as lines that run away from it."""

import math

from codecheck.drawing.svg import Point
from codecheck.model.ground import Backslope, ToeSlope


def ground_behind(backslope: Backslope | None, start: Point, back: float) -> list[Point]:
    """From the top of the wall to the distance `back`."""
    x, y = start
    run, rise = backslope.crest(back - x) if backslope else (back - x, 0.0)
    if x + run < back:
        return [start, (x + run, y + rise), (back, y + rise)]
    return [start, (back, y + rise * (back - x) / run)]


def ground_in_front(toe_slope: ToeSlope | None, start: Point, front: float, bottom: float) -> list[Point]:
    """From the foot of the wall to the distance `front`, falling no lower than `bottom`."""
    x, y = start
    if toe_slope is None:
        return [start, (front, y)]
    edge, gradient = max(x - float(toe_slope.bench or 0), front), math.tan(toe_slope.slope.value)
    fall = min((edge - front) * gradient, y - bottom, float(toe_slope.height or math.inf))
    return [start, (edge, y), (edge - fall / gradient, y - fall), (front, y - fall)]
