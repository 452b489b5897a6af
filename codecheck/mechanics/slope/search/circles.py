"""Trial circles, each defined by its two ends on the ground and by its sag below the chord."""

import math

import numpy as np

from codecheck.mechanics.slope.search.ground_path import GroundPath
from codecheck.mechanics.slope.strips import Strips
from codecheck.mechanics.slope.surfaces import Circles, Flags, Floats

_SAGS = (0.0, 0.1, 0.22, 0.36, 0.5, 0.66, 0.82, 1.0)
_FLATTEST = math.radians(0.5)
_MAXIMUM_BOUNDARIES = 8


class CircleSpace:
    """Sag runs from 0, the flattest arc that stays under the ground and the wall, to 1, the deepest that neither
    overhangs nor cuts the base. Critical circles often lie on those limits, and so are reached exactly."""

    starts, population, rounds = 6, 24, 24

    def __init__(self, strips: Strips, path: GroundPath) -> None:
        self.strips, self.path = strips, path
        self.low = np.array([0, path.first_entry, 0])
        self.high = np.array([path.last_exit, path.length, 1])

    def coarse(self) -> Floats:
        exits, entries = self.path.ends(14)
        sags = [np.full(len(exits), sag) for sag in _SAGS]
        # A thin weak layer is critical only for a circle that is tangent to its bottom.
        chord = _Chord(self.strips, self.path, exits, entries)
        boundaries = self.strips.boundaries
        for row in np.argsort((boundaries.left - boundaries.right)[:, 0], kind="stable")[:_MAXIMUM_BOUNDARIES]:
            grazing = chord.touching(boundaries.intercept[row, 0], boundaries.slope[row, 0])
            sags.append((grazing - chord.flattest) / (chord.deepest - chord.flattest))
        rows = np.concatenate([np.column_stack([exits, entries, sag]) for sag in sags])
        return rows[(rows[:, 2] >= 0) & (rows[:, 2] <= 1)]

    def spread(self, rows: Floats) -> Floats:
        length = rows[:, 1] - rows[:, 0]
        return np.column_stack([0.07 * length, 0.07 * length, np.full(len(rows), 0.08)])

    def surfaces(self, rows: Floats) -> tuple[Circles, Flags]:
        chord = _Chord(self.strips, self.path, rows[:, 0], rows[:, 1])
        angle = chord.flattest + rows[:, 2] * (chord.deepest - chord.flattest)
        offset = chord.half / np.tan(angle)
        x, y = chord.x - offset * np.sin(chord.tilt), chord.y + offset * np.cos(chord.tilt)
        possible = (chord.deepest >= chord.flattest) & (chord.right - chord.left > 1e-2 * self.strips.section.relief)
        return Circles(chord.left, chord.right, x, y, chord.half / np.sin(angle)), possible & chord.buried


class _Chord:
    """The straight line between the ends, and the least and greatest half angle of an arc on it."""

    def __init__(self, strips: Strips, path: GroundPath, exits: Floats, entries: Floats) -> None:
        (self.left, low), (self.right, high) = path.point(exits), path.point(entries)
        self.x, self.y = (self.left + self.right) / 2, (low + high) / 2
        self.half = np.hypot(self.right - self.left, high - low) / 2
        self.tilt = np.arctan2(high - low, self.right - self.left)
        self.deepest = np.minimum(np.pi / 2 - np.abs(self.tilt), self.touching(strips.section.base, 0.0))
        # An arc through a point turns, at that point, by its own half angle.
        x0, y0, x1, y1 = path.under_x - self.left, path.under_y - low, self.right - path.under_x, high - path.under_y
        through = np.arctan2(x0 * y1 - y0 * x1, x0 * x1 + y0 * y1)
        self.flattest = (through * ((x0 > strips.tiny) & (x1 > strips.tiny))).max(axis=0, initial=_FLATTEST)
        # An end on a vertical step must have the ground on its inner side.
        step, slack = 2 * strips.tiny, 1e3 * strips.tiny
        self.buried = (strips.ground_at(self.left + step) > low - slack) & (
            strips.ground_at(self.right - step) > high - slack
        )

    def touching(self, intercept: float, slope: float) -> Floats:
        """The half angle of the arc that touches a line below it."""
        above = (self.y - intercept - slope * self.x) / math.hypot(1, slope)
        along = self.half * np.cos(self.tilt - math.atan(slope))
        angle: Floats = np.arctan2(above, along) + np.arccos(np.minimum(self.half / np.hypot(above, along), 1))
        return angle
