"""Batches of slip surfaces: circles, and polylines with a common number of corners."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from codecheck.mechanics.slope.lines import Line

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]


class Segments(NamedTuple):
    """Straight lines y = intercept + slope·x, from `left` to `right`. Each array is one column, a row to a segment."""

    left: Floats
    right: Floats
    intercept: Floats
    slope: Floats

    @classmethod
    def of_rows(cls, rows: list[tuple[float, float, float, float]]) -> "Segments":
        return cls(*np.array(rows, dtype=float).reshape(-1, 4).T[:, :, None])

    @classmethod
    def of_lines(cls, *lines: Line) -> "Segments":
        """Leaves out vertical steps."""
        pairs = [(*start, *end) for line in lines for start, end in pairwise(line) if end[0] > start[0]]
        return cls.of_rows(
            [(x0, x1, y0 - x0 * (y1 - y0) / (x1 - x0), (y1 - y0) / (x1 - x0)) for x0, y0, x1, y1 in pairs]
        )

    def holding(self, x: Floats) -> Floats:
        """Each x that lies on its segment, and NaN for the others."""
        return np.where((x >= self.left) & (x <= self.right), x, np.nan)


@dataclass(frozen=True)
class Circles:
    """Lower arcs, from `left` to `right`."""

    left: Floats
    right: Floats
    x: Floats
    y: Floats
    radius: Floats

    def __getitem__(self, which: slice | Indices) -> "Circles":
        return Circles(self.left[which], self.right[which], self.x[which], self.y[which], self.radius[which])

    def elevation(self, x: Floats) -> Floats:
        drop = x - self.x
        drop *= drop
        np.subtract(self.radius * self.radius, drop, out=drop)
        np.sqrt(np.maximum(drop, 0, out=drop), out=drop)
        return np.subtract(self.y, drop, out=drop)

    def breaks(self, segments: Segments) -> Floats:
        """The x of every corner, and of every crossing with the segments; NaN for none."""
        middle, half = self._chord(segments)
        return np.concatenate([segments.holding(middle - half), segments.holding(middle + half)])

    def rising_through(self, segments: Segments) -> Floats:
        """For each segment, the x at which the surface rises through it; NaN where it does not."""
        middle, half = self._chord(segments)
        x = segments.holding(middle + half)
        on_arc = (x >= self.left) & (x <= self.right) & (segments.intercept + segments.slope * x <= self.y)
        return np.where(on_arc, x, np.nan)

    def _chord(self, segments: Segments) -> tuple[Floats, Floats]:
        above = segments.intercept + segments.slope * self.x - self.y
        stretch = 1 + segments.slope**2
        return self.x - above * segments.slope / stretch, np.sqrt(self.radius**2 * stretch - above**2) / stretch


@dataclass(frozen=True)
class Polylines:
    """`x` and `y` hold a corner in each row, with x rising. Only the part from `left` to `right` counts."""

    left: Floats
    right: Floats
    x: Floats
    y: Floats

    def __getitem__(self, which: slice | Indices) -> "Polylines":
        return Polylines(self.left[which], self.right[which], self.x[:, which], self.y[:, which])

    @cached_property
    def slopes(self) -> Floats:
        run = self.x[1:] - self.x[:-1]
        return np.divide(self.y[1:] - self.y[:-1], run, out=np.zeros_like(run), where=run > 0)

    def elevation(self, x: Floats) -> Floats:
        y: Floats = self.y[0] + np.zeros_like(x)
        for start, end, slope in zip(self.x, self.x[1:], self.slopes, strict=False):
            y += slope * (np.minimum(np.maximum(x, start), end) - start)
        return y

    def breaks(self, segments: Segments) -> Floats:
        return np.concatenate([self.x[1:-1], *self._crossings(segments)])

    def rising_through(self, segments: Segments) -> Floats:
        x = self._crossings(segments)
        rising = (self.slopes[:, None] > segments.slope) & (x >= self.left) & (x <= self.right)
        last: Floats = np.fmax.reduce(np.where(rising, x, np.nan))
        return last

    def _crossings(self, segments: Segments) -> Floats:
        """By leg of the polyline, segment and surface."""
        start, end, slope = self.x[:-1, None], self.x[1:, None], self.slopes[:, None]
        x = start + (segments.intercept + segments.slope * start - self.y[:-1, None]) / (slope - segments.slope)
        return segments.holding(np.where((x >= start) & (x <= end), x, np.nan))


Surfaces = Circles | Polylines
