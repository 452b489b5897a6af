"""A section drawn to scale. Points are in ft, with y upward; offsets and label sizes are in pixels."""

import math
from collections.abc import Callable, Sequence

from markupsafe import Markup

from codecheck.drawing import svg
from codecheck.drawing.svg import Anchor, Point
from codecheck.formula.printing import format_number, format_quantity
from codecheck.formula.value import Symbol, Value
from codecheck.units import FT, SIZE_OF, System

_Place = Callable[[Point], Point]
_MARGIN = 4
_SCALE_BAR = 18


class Section:
    """Collects shapes in the order they are painted, and finds the largest scale at which they and their labels fit."""

    def __init__(self, system: System) -> None:
        self.system = system
        self._painters: list[Callable[[_Place], str]] = []
        self._reach: list[tuple[Point, Point]] = []

    def text_of(self, value: Value) -> str:
        """An input or a step with its unit, or any other value as a length."""
        return format_quantity(value.value, value.unit if isinstance(value, Symbol) else FT, self.system)

    def length_text(self, length: float) -> str:
        return format_quantity(length, FT, self.system)

    def area(self, points: Sequence[Point], pen: str) -> None:
        self._add(points, lambda place: svg.path([place(point) for point in points], pen, closed=True))

    def box(self, corner: Point, opposite: Point, pen: str) -> None:
        self.area([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], pen)

    def line(self, points: Sequence[Point], pen: str = "line") -> None:
        self._add(points, lambda place: svg.path([place(point) for point in points], pen))

    def dot(self, at: Point, radius: float = 1.8, pen: str = "solid") -> None:
        self._add([at], lambda place: svg.dot(place(at), radius, pen))

    def label(
        self, at: Point, words: str, anchor: Anchor = "middle", offset: Point = (0, 0), *, bold: bool = False,
        size: float = svg.TEXT_SIZE, leader: bool = False,
    ) -> None:  # fmt: skip
        """`offset` moves it right and up. With `leader`, a thin line runs from the point to the label."""
        width, half = svg.text_width(words, size), (words.count("\n") + 1) * size * 0.6
        left = offset[0] - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        self._reach += [(at, (left, offset[1] - half)), (at, (left + width, offset[1] + half))]
        gap = {"start": (-2, 0), "middle": (0, -math.copysign(half, offset[1])), "end": (2, 0)}[anchor]

        def paint(place: _Place) -> str:
            center = _moved(place(at), offset)
            line = svg.path([place(at), _moved(center, gap)], "thin") if leader else ""
            return line + svg.text(center, words, anchor, bold=bold, size=size)

        self._painters.append(paint)

    def dimension(self, start: Point, end: Point, words: str, offset: float) -> None:
        """Upright if the points differ more in y than in x, and otherwise level; `offset` is to the right, or up."""
        upright = abs(end[1] - start[1]) > abs(end[0] - start[0])
        beyond = offset + math.copysign(13, offset)
        self._reach += [(point, (beyond, 0) if upright else (0, beyond)) for point in (start, end)]

        def paint(place: _Place) -> str:
            first, last = place(start), place(end)
            if upright:
                across = (max if offset > 0 else min)(first[0], last[0]) + offset
                ends = [(across, first[1]), (across, last[1])]
            else:
                across = (min if offset > 0 else max)(first[1], last[1]) - offset
                ends = [(first[0], across), (last[0], across)]
            middle = (ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2
            side = math.copysign(7, offset)
            lines = [[first, ends[0]], [last, ends[1]], ends]
            ticks = [[_moved(each, (-2.5, -2.5)), _moved(each, (2.5, 2.5))] for each in ends]
            drawn = "".join(svg.path(line, "thin") for line in lines) + "".join(svg.path(t, "line") for t in ticks)
            if upright and abs(ends[0][1] - ends[1][1]) < svg.text_width(words):
                return drawn + svg.text(_moved(middle, (side * 0.7, 0)), words, "start" if offset > 0 else "end")
            return drawn + svg.text(
                _moved(middle, (side, 0) if upright else (0, side)), words, "middle", turned=upright
            )

        self._painters.append(paint)

    def force(self, tip: Point, angle: float, words: str = "", length: float = 30) -> None:
        """An arrow to `tip`, at `angle` radians counterclockwise from the right, with its label at the tail."""
        tail = -length * math.cos(angle), -length * math.sin(angle)
        self._reach.append((tip, tail))
        self._add([tip], lambda place: svg.arrow(_moved(place(tip), tail), place(tip)))
        if words and abs(tail[0]) > length / 2:
            self.label(tip, words, "start" if tail[0] > 0 else "end", (tail[0] + math.copysign(3, tail[0]), tail[1]))
        elif words:
            self.label(tip, words, "middle", (tail[0], tail[1] + math.copysign(7, tail[1])))

    def surcharge(self, ground: Sequence[Point], words: str, lift: float = 0) -> None:
        """A row of arrows on a ground line, `lift` pixels above it."""
        height = 13

        def paint(place: _Place) -> str:
            feet = [_moved(place(point), (0, lift)) for point in ground]
            drawn = svg.path([_moved(foot, (0, height)) for foot in feet], "thin")
            for (x0, y0), (x1, y1) in zip(feet, feet[1:], strict=False):  # noqa: RUF007
                count = max(1, round(abs(x1 - x0) / 16))
                for index in range(count + 1):
                    foot = x0 + (x1 - x0) * index / count, y0 + (y1 - y0) * index / count
                    drawn += svg.arrow(_moved(foot, (0, height)), foot, "thin", 4)
            return drawn

        self._add(ground, paint)
        middle = (ground[0][0] + ground[-1][0]) / 2, max(y for _, y in ground)
        self.label(middle, words, offset=(0, lift + height + 8))

    def water(self, points: Sequence[Point]) -> None:
        """A water table, with its triangle near the last point."""
        self.line(points, "water")
        (x0, y0), (x1, y1) = points[-2:]
        at = x1 + (x0 - x1) * 0.15, y1 + (y0 - y1) * 0.15
        corners = [(0, 0), (-4, 7), (4, 7)]
        self._add([at], lambda place: svg.path([_moved(place(at), each) for each in corners], "hollow", closed=True))

    def drawn(self, title: str, height: float = 330, width: float = svg.PAGE_WIDTH) -> Markup:
        """The picture, no larger than the size given, with a scale bar."""
        fits, too_large = 0.0, 500.0
        for _ in range(24):
            scale = (fits + too_large) / 2
            left, right, bottom, top = self._bounds(scale)
            inside = right - left <= width - 2 * _MARGIN and top - bottom <= height - 2 * _MARGIN - _SCALE_BAR
            fits, too_large = (scale, too_large) if inside else (fits, scale)
        scale = fits or too_large
        left, right, bottom, top = self._bounds(scale)
        x0, y0 = (width - left - right) / 2, top + _MARGIN
        elements = [paint(lambda at: (x0 + at[0] * scale, y0 - at[1] * scale)) for paint in self._painters]
        used = min(height, top - bottom + 2 * _MARGIN + _SCALE_BAR)
        return svg.picture(width, used, [*elements, self._scale_bar(scale, (x0 + left, used - 8))], title)

    def _add(self, points: Sequence[Point], painter: Callable[[_Place], str]) -> None:
        self._reach += [(point, (0, 0)) for point in points]
        self._painters.append(painter)

    def _bounds(self, scale: float) -> tuple[float, float, float, float]:
        xs = [at[0] * scale + offset[0] for at, offset in self._reach]
        ys = [at[1] * scale + offset[1] for at, offset in self._reach]
        return min(xs), max(xs), min(ys), max(ys)

    def _scale_bar(self, scale: float, at: Point) -> str:
        label = FT.label(self.system)
        per_unit = scale * SIZE_OF[label]
        decade = 10.0 ** math.floor(math.log10(110 / per_unit))
        length = max(step * decade for step in (1, 2, 5) if step * decade * per_unit <= 110.001)
        (x, y), half = at, length * per_unit / 2
        halves = (
            svg.path([(start, y - 2), (start + half, y - 2), (start + half, y + 2), (start, y + 2)], pen, closed=True)
            for start, pen in ((x, "hollow"), (x + half, "hollow"), (x, "solid"))
        )
        return "".join(halves) + svg.text((x + 2 * half + 5, y), f"{format_number(length)} {label}", size=9)


def _moved(pixel: Point, offset: Point) -> Point:
    return pixel[0] + offset[0], pixel[1] - offset[1]
