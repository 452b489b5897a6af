"""Panels side by side that plot values against one shared distance, such as depth."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from codecheck.drawing import svg
from codecheck.drawing.svg import Point
from codecheck.formula.printing import format_number
from codecheck.units import FT, System, Unit, typeset


@dataclass(frozen=True)
class Series:
    """`points` are (distance, value) in internal units. `marker` is a pen for dots; `shade` fills back to zero."""

    label: str
    points: Sequence[Point]
    pen: str | None = "line"
    marker: str | None = None
    shade: bool = False


@dataclass(frozen=True)
class Panel:
    title: str
    unit: Unit
    series: Sequence[Series]


@dataclass(frozen=True)
class _Axis:
    ticks: list[float]
    start: float
    end: float

    def pixel(self, value: float) -> float:
        return self.start + (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0]) * (self.end - self.start)


def plot(
    distance: str, panels: Sequence[Panel], system: System, *, downward: bool = True, height: float = 250
) -> Markup:
    """Distance runs down the page, or across each panel where `downward` is false. Every axis includes zero."""
    distances = [FT.convert(at, system) for panel in panels for series in panel.series for at, _ in series.points]
    caption = f"{distance} ({FT.label(system)})"
    shared, gutter = (14.0, 30.0) if downward else (0.0, 46.0)
    width = (svg.PAGE_WIDTH - shared - 14) / len(panels)
    top, bottom = 20.0, height - (40 if downward else 52)
    elements = [svg.text((7, (top + bottom) / 2), caption, "middle", turned=True)] if downward else []
    for index, panel in enumerate(panels):
        left, right = shared + index * width + gutter, shared + (index + 1) * width
        values = [panel.unit.convert(value, system) for series in panel.series for _, value in series.points]
        across = _Axis(_ticks(values if downward else distances, max(3, int((right - left) / 42))), left, right)
        down = _Axis(_ticks(distances, 7), top, bottom) if downward else _Axis(_ticks(values, 5), bottom, top)
        unit = typeset(panel.unit.label(system))
        title = f"{panel.title} ({unit})" if unit else panel.title
        elements.append(svg.text(((left + right) / 2, 8), title, "middle", bold=True))
        elements += _grid(across, down, labeled=not (downward and index))
        if not downward:
            elements.append(svg.text(((left + right) / 2, bottom + 23), caption, "middle"))
        for series in panel.series:
            shown = [(FT.convert(at, system), panel.unit.convert(value, system)) for at, value in series.points]
            if series.shade and shown:
                outline = _pixels([(shown[0][0], 0), *shown, (shown[-1][0], 0)], across, down, downward)
                elements.append(svg.path(outline, "load", closed=True))
            elements.append(_drawn(series, _pixels(shown, across, down, downward)))
    return svg.picture(svg.PAGE_WIDTH, height, [*elements, *_legend(panels, height - 9)], caption)


def _pixels(points: list[Point], across: _Axis, down: _Axis, downward: bool) -> list[Point]:
    return [(across.pixel(value if downward else at), down.pixel(at if downward else value)) for at, value in points]


def _ticks(values: Sequence[float], most: int) -> list[float]:
    low, high = min([0, *values]), max([0, *values])
    span = high - low if high - low > 1e-12 else 1
    decade = 10.0 ** math.floor(math.log10(span / most))
    step = next(each * decade for each in (1, 2, 5, 10, 20) if span / (each * decade) <= most)
    first = math.floor(low / step + 1e-6)
    return [index * step for index in range(first, max(math.ceil(high / step - 1e-6), first + 1) + 1)]


def _grid(across: _Axis, down: _Axis, labeled: bool) -> Iterator[str]:
    for tick in across.ticks:
        x = across.pixel(tick)
        yield svg.path([(x, down.start), (x, down.end)], "faint" if tick else "thin")
        yield svg.text((x, max(down.start, down.end) + 9), format_number(tick), "middle", size=9)
    for tick in down.ticks:
        y = down.pixel(tick)
        yield svg.path([(across.start, y), (across.end, y)], "faint" if tick else "thin")
        if labeled:
            yield svg.text((across.start - 4, y), format_number(tick), "end", size=9)


def _drawn(series: Series, pixels: list[Point], marked: slice = slice(None)) -> str:
    radius = 4 if series.marker == "alarm" else 2.4
    dots = (svg.dot(pixel, radius, series.marker) for pixel in pixels[marked] if series.marker)
    return (svg.path(pixels, series.pen) if series.pen else "") + "".join(dots)


def _legend(panels: Sequence[Panel], y: float) -> Iterator[str]:
    named = {series.label: series for panel in panels for series in panel.series if series.label and series.points}
    x = (svg.PAGE_WIDTH - sum(svg.text_width(label) + 46 for label in named)) / 2
    for label, series in named.items():
        yield _drawn(series, [(x, y), (x + 12, y), (x + 24, y)], slice(1, 2)) + svg.text((x + 29, y), label)
        x += svg.text_width(label) + 46
