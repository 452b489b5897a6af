"""Lines that run from left to right, and may step vertically."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise

Point = tuple[float, float]
Line = tuple[Point, ...]


def elevation(line: Sequence[Point], x: float, *, before: bool = False) -> float:
    """Level beyond the ends. At a step, the elevation after it, or else `before` it."""
    index = (bisect_left if before else bisect_right)(line, x, key=lambda point: point[0])
    if index in (0, len(line)):
        return line[0 if index == 0 else -1][1]
    (x0, y0), (x1, y1) = line[index - 1], line[index]
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def mirrored(line: Sequence[Point]) -> Line:
    return tuple((-x, y) for x, y in reversed(line))


def between(line: Sequence[Point], left: float, right: float) -> Line:
    """The part of a line from `left` to `right`."""
    inside = (point for point in line if left < point[0] < right)
    return ((left, elevation(line, left)), *inside, (right, elevation(line, right, before=True)))


def stations(first: Sequence[Point], second: Sequence[Point]) -> list[float]:
    """Over the width of the first line, every x at which either line bends or the two cross."""
    left, right = first[0][0], first[-1][0]
    bends = sorted({x for x, _ in (*first, *second) if left <= x <= right})
    crossings = []
    for x0, x1 in pairwise(bends):
        start = elevation(first, x0) - elevation(second, x0)
        end = elevation(first, x1, before=True) - elevation(second, x1, before=True)
        if start * end < 0:
            crossings.append(x0 + (x1 - x0) * start / (start - end))
    return sorted({*bends, *crossings})


def lower_of(first: Sequence[Point], second: Sequence[Point]) -> Line:
    """The lower of two lines, over the width of the first."""
    points = (
        (x, min(elevation(first, x, before=side), elevation(second, x, before=side)))
        for x in stations(first, second)
        for side in (True, False)
    )
    return tuple(dict.fromkeys(points))


def covered_spans(line: Sequence[Point], over: Sequence[Point], least: float) -> list[tuple[float, float]]:
    """The x at each end of every stretch where a line lies more than `least` below another."""
    spans: list[tuple[float, float]] = []
    for x0, x1 in pairwise(stations(over, line)):
        if elevation(over, (x0 + x1) / 2) - elevation(line, (x0 + x1) / 2) > least:
            spans.append((spans.pop()[0] if spans and spans[-1][1] == x0 else x0, x1))
    return spans


def greatest_rise(line: Sequence[Point], over: Sequence[Point]) -> tuple[float, float]:
    """How far a line stands above another at most, and at which x."""
    return max(
        (elevation(line, x, before=side) - elevation(over, x, before=side), x)
        for x0, x1 in pairwise(stations(line, over))
        for x, side in ((x0, False), (x1, True))
    )


def encloses(polygon: Sequence[Point], x: float, y: float) -> bool:
    edges = pairwise((*polygon, polygon[0]))
    above = [y0 + (y1 - y0) * (x - x0) / (x1 - x0) > y for (x0, y0), (x1, y1) in edges if (x0 <= x) != (x1 <= x)]
    return sum(above) % 2 == 1
