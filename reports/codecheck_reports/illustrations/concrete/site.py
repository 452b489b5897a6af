"""The concrete and the ground, which every drawing of the wall starts from."""

import math
from collections.abc import Sequence

from codecheck.drawing.section import Section
from codecheck.drawing.svg import Point
from codecheck.walls.concrete_cantilever.analysis import Outline


def ground_to(line: Sequence[Point], angle: float, x: float) -> list[Point]:
    """A ground line from the stem outward, trimmed or extended to end at x."""
    start = line[0][0]
    kept = [point for point in line if abs(point[0] - start) < abs(x - start)] or [line[0]]
    (x0, y0), beyond = kept[-1], line[len(kept) :]
    rise = (beyond[0][1] - y0) / abs(beyond[0][0] - x0) if beyond else math.tan(angle)
    return [*kept, (x, y0 + rise * abs(x - x0))]


def draw_site(section: Section, outline: Outline, left: float, right: float, bottom: float) -> None:
    front = [(x, max(y, bottom)) for x, y in ground_to(outline.front, outline.front_angle, left)]
    behind = ground_to(outline.behind, outline.behind_angle, right)
    section.area([*front, (left, bottom), (right, bottom), (right, 0), (front[0][0], 0)], "ground")
    section.area([*behind, (right, 0), (behind[0][0], 0)], "soil")
    section.line(front)
    section.line(behind)
    section.area(outline.concrete, "concrete")


def draw_barrier(section: Section, outline: Outline, height: float) -> None:
    """The file gives no shape, only a height."""
    top = max(y for _, y in outline.concrete)
    front, back = sorted(x for x, y in outline.concrete if y == top)
    section.area([(front, top), (back, top), ((front + back) / 2, top + height), (front, top + height)], "concrete")
