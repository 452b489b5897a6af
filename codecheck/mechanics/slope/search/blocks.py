"""Trial blocks: a passive wedge, a central block and an active wedge."""

import math
from itertools import product

import numpy as np

from codecheck.mechanics.slope.lines import covered_spans, elevation
from codecheck.mechanics.slope.search.ground_path import GroundPath
from codecheck.mechanics.slope.strips import Strips
from codecheck.mechanics.slope.surfaces import Flags, Floats, Polylines

_STEEPEST_EXIT, _STEEPEST_ENTRY = math.radians(45), math.radians(80)
# The mass could not move past a sharper corner.
_SHARPEST_TURN = math.radians(70)
# Bounds the memory that a surveyed ground line takes.
_MAXIMUM_CELLS = 200_000
_MAXIMUM_OUTCROPS = 4
# Lengths of a block from an outcrop, in heights of the slope.
_REACHES = np.array([0.05, 0.1, 0.2, 0.4, 0.7, 1, 1.4, 1.9, 2.5, 3.2, 4])
_WEDGES = np.radians([(-35, 48), (-22, 60)])


class BlockSpace:
    """A row holds the x of the central block's two corners, their heights above a horizon, the inclinations of the
    two wedges, and the number of that horizon: the base, or the top of a layer. A block on a horizon stays on it as
    its corners move, and so follows a thin seam."""

    starts, population, rounds = 8, 32, 44

    def __init__(self, strips: Strips, path: GroundPath) -> None:
        self.strips, self.path = strips, path
        section = strips.section
        lines = [((0.0, section.base),), *(layer.top for layer in section.layers[1:])]
        self.horizons = [np.array(line).T.copy() for line in lines]
        self.snap = 0.01 * section.relief
        left, right, height = path.x[0], path.x[-1], section.height + self.snap
        self.low = np.array([left, left, -height, -height, -_STEEPEST_EXIT, 0, 0])
        self.high = np.array([right, right, height, height, _STEEPEST_ENTRY, _STEEPEST_ENTRY, len(lines)])

    def coarse(self) -> Floats:
        (left, low), (right, high) = (self.path.point(places) for places in self.path.ends(10))
        base, width = self.strips.section.base, right - left
        rows = []
        for exit_angle, entry_angle in _WEDGES:
            down, up = math.tan(-exit_angle), math.tan(entry_angle)
            angles = np.full_like(left, exit_angle), np.full_like(left, entry_angle)
            for number, horizon in enumerate(self.horizons):
                first = left + np.maximum(low - np.interp(left, *horizon), 0) / down
                second = right - np.maximum(high - np.interp(right, *horizon), 0) / up
                rows.append(np.column_stack([first, second, 0 * left, 0 * left, *angles, 0 * left + number]))
            for depth, climb in ((0.003, 0.0), (0.003, 0.2), (0.003, 0.45), (0.06, 0.1), (0.15, 0.0)):
                near = np.maximum(low - depth * width, base)
                far = near + climb * (high - near)
                first, second = left + (low - near) / down, right - (high - far) / up
                heights = near - base + self.snap, far - base + self.snap
                rows.append(np.column_stack([first, second, *heights, *angles, 0 * left]))
        # Wedges that are asked to bend the wrong way stay in line with the block, which gives a single plane.
        corners = left + np.array([[0.25], [0.75]]) * width
        levels = low + np.array([[0.25], [0.75]]) * (high - low) - base + self.snap
        rows.append(np.column_stack([*corners, *levels, 0 * left + _STEEPEST_ENTRY, 0 * left, 0 * left]))
        found = np.concatenate([*rows, self._under_face(), self._from_outcrops()])
        return found[found[:, 1] > found[:, 0]]

    def _from_outcrops(self) -> Floats:
        """A block on a seam that comes out of the ground slides straight out, with no passive wedge.

        Where the seam comes out at both ends, the whole cap on it may slide, with no active wedge either.
        """
        section = self.strips.section
        rows = []
        for number, layer in enumerate(section.layers[1:], start=1):
            for start, end in covered_spans(layer.top, section.ground, self.strips.tiny)[:_MAXIMUM_OUTCROPS]:
                if start > section.ground[0][0]:
                    span, reaches = end - start, section.relief * _REACHES
                    lengths = [*reaches[reaches < span], 0.6 * span, 0.8 * span, 0.95 * span, 0.99 * span]
                    rows += [
                        (start + 0.01 * length, start + length, 0, 0, _STEEPEST_ENTRY, entry_angle, number)
                        for length, entry_angle in product(lengths, np.radians([0, 35, 50, 65]))
                    ]
        return np.array(rows).reshape(-1, len(self.low))

    def _under_face(self) -> Floats:
        """Under a wall the worst blocks turn below its face, often just above a buried layer, which they do not cut."""
        section, family = self.strips.section, self.path.family
        if family.either_way:
            return np.empty((0, len(self.low)))
        face, size = family.exit_before, section.relief
        foot = elevation(section.ground, face, before=True)
        buried = sorted(tie.head[1] + 1e-3 * size for tie in section.ties if tie.head[1] < foot)[-4:]
        bottom = min([foot, *buried, *(y for _, y in family.under)])
        levels = [*buried, *(bottom - share * size for share in (0.02, 0.1, 0.2, 0.35))]
        reach, lift = max(family.entry_after - face, size / 3), self.snap - section.base
        choices = product(
            levels, (0.35, 0.7, 1), (0, 0.25, 0.45, 0.65, 1), np.radians([-12, -24]), np.radians([46, 58])
        )
        return np.array(
            [
                (face, face + share * reach, y + lift, y + climb * share * reach + lift, exit_angle, entry_angle, 0)
                for y, share, climb, exit_angle, entry_angle in choices
            ]
        )

    def spread(self, rows: Floats) -> Floats:
        surfaces, _ = self.surfaces(rows)
        along = 0.06 * (surfaces.right - surfaces.left)
        across = np.where((rows[:, 2] == 0) & (rows[:, 3] == 0), self.snap, along / 2)
        turn = np.full(len(rows), math.radians(6))
        return np.column_stack([along, along, across, across, turn, turn, 0 * turn])

    def surfaces(self, rows: Floats) -> tuple[Polylines, Flags]:
        path, tiny, base = self.path, self.strips.tiny, self.strips.section.base
        x, offset = rows.T[:2], rows.T[2:4]
        y = offset - np.clip(offset, -self.snap, self.snap)
        for number, horizon in enumerate(self.horizons):
            y += np.interp(x, *horizon) * (rows[:, 6] == number)
        # A corner in the air comes down to just under the ground, which leaves its wedge next to nothing.
        y = np.maximum(np.minimum(y, self.strips.ground_at(x) - 1e3 * tiny), base)
        middle = np.arctan2(y[1] - y[0], x[1] - x[0])
        exit_slope = np.tan(np.clip(rows[:, 4], middle - _SHARPEST_TURN, middle))
        entry_slope = np.tan(np.clip(rows[:, 5], middle, middle + _SHARPEST_TURN))
        if walls := len(path.family.under):
            at, limit = path.under_x[-walls:], path.under_y[-walls:]
            legs = (
                y[0] + exit_slope * (at - x[0]),
                y[0] + np.tan(middle) * (at - x[0]),
                y[1] + entry_slope * (at - x[1]),
            )
            y -= (np.maximum.reduce(legs) - limit).max(axis=0, initial=0)
        left, right = self._daylight(x[0], y[0], exit_slope, -1), self._daylight(x[1], y[1], entry_slope, 1)
        ends = y[0] + exit_slope * (left - x[0]), y[1] + entry_slope * (right - x[1])
        surfaces = Polylines(left, right, np.array([left, *x, right]), np.array([ends[0], *y, ends[1]]))
        spanned = (path.under_x > x[0]) & (path.under_x < x[1])
        emerges = (spanned & (y[0] + np.tan(middle) * (path.under_x - x[0]) > path.under_y + tiny)).any(axis=0)
        possible = (
            (x[1] - x[0] > 0.05 * (right - left))
            & (right - left > 1e-2 * self.strips.section.relief)
            & (middle > -_STEEPEST_EXIT)
            & (middle < _STEEPEST_ENTRY)
            & (surfaces.y.min(axis=0) >= base - tiny)
            & (left <= path.family.exit_before + tiny)
            & (right >= path.family.entry_after - tiny)
        )
        return surfaces, possible & ~emerges

    def _daylight(self, x: Floats, y: Floats, slope: Floats, direction: int) -> Floats:
        """The x at which a wedge's base first meets the ground; NaN if it leaves the section first."""
        if len(x) > 1 and len(x) * len(self.path.x) > _MAXIMUM_CELLS:
            halves = slice(len(x) // 2), slice(len(x) // 2, None)
            return np.concatenate([self._daylight(x[half], y[half], slope[half], direction) for half in halves])
        ground_x, ground_y = self.path.x[:, None], self.path.y[:, None]
        cover = ground_y - y - slope * (ground_x - x)
        meeting = ground_x[:-1] + (ground_x[1:] - ground_x[:-1]) * cover[:-1] / (cover[:-1] - cover[1:])
        reach = (meeting - x) * direction
        nearest: Floats = np.fmin.reduce(np.where((cover[:-1] * cover[1:] <= 0) & (reach >= 0), reach, np.nan))
        return x + direction * nearest
