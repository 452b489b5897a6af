"""The ground line as a path, along which the ends of trial surfaces move."""

import math
from itertools import pairwise

import numpy as np

from codecheck.mechanics.slope.section import Family
from codecheck.mechanics.slope.strips import Strips
from codecheck.mechanics.slope.surfaces import Floats

_MAXIMUM_FACES, _MAXIMUM_TIES = 6, 16


class GroundPath:
    """A `place` is a distance measured along the ground, so that a surface can exit on a vertical face."""

    def __init__(self, strips: Strips, family: Family) -> None:
        section = self.section = strips.section
        self.outcrops, self.family = strips.outcrops, family
        self.x, self.y = np.array(section.ground).T.copy()
        self.distance = np.append(0, np.hypot(np.diff(self.x), np.diff(self.y)).cumsum())
        self.length = float(self.distance[-1])
        self.last_exit = self._place_at(family.exit_before, last=True)
        self.first_entry = self._place_at(family.entry_after, last=False)
        # A surface clears a wall by this much, which keeps its base out of the wall's material.
        clearance = 1e-6 * section.height
        if family.under:
            self.last_exit = self._place_at(family.exit_before, last=False) - 100 * clearance
            self.first_entry = self._place_at(family.entry_after, last=True) + 100 * clearance
        under = [*section.ground[1:-1], *((x, y - clearance) for x, y in family.under)]
        self.under_x, self.under_y = np.array(under).reshape(-1, 2).T[:, :, None]

    def point(self, place: Floats) -> tuple[Floats, Floats]:
        return np.interp(place, self.distance, self.x), np.interp(place, self.distance, self.y)

    def ends(self, count: int) -> tuple[Floats, Floats]:
        """Pairs of places for the lower and upper end: a grid over the whole section, and finer ones at its faces."""
        grids = [(np.linspace(0, self.last_exit, count), np.linspace(self.first_entry, self.length, count))]
        spread = np.array([0.08, 0.2, 0.4, 0.7, 1.1, 1.7, 2.5])
        for toe, crest, size in self._faces():
            on_face = np.linspace(toe, crest, 5)
            behind = max(crest, self.first_entry)
            grids.append((np.append(toe - size * spread, on_face[:-1]), np.append(on_face[1:], behind + size * spread)))
        if self.family.cuts_ties and not self.family.under:
            grids.append((self._above_ties(), self.first_entry + self.section.relief * spread[:5]))
        pairs = []
        for exits, entries in grids:
            exits, entries = np.clip(exits, 0, self.last_exit), np.clip(entries, self.first_entry, self.length)
            pairs += [(low, high) for low in exits.tolist() for high in entries.tolist() if high > low]
        low, high = np.array(list(dict.fromkeys(pairs))).T
        return low, high

    def _above_ties(self) -> Floats:
        """Exits just above each layer. Such a surface does not cut that layer, so each is a local minimum."""
        foot = self._place_at(self.family.exit_before, last=False)
        heights = np.sort([tie.head[1] for tie in self.section.ties]) - np.interp(foot, self.distance, self.y)
        exposed = heights[heights > 0]
        places: Floats = foot + exposed[:: 1 + len(exposed) // _MAXIMUM_TIES] + 1e-4 * self.section.relief
        return places

    def _faces(self) -> list[tuple[float, float, float]]:
        """The toe, crest and size of the whole rise, its steepest parts, each outcrop and each loaded strip."""
        rise, run = np.diff(self.y), np.diff(self.distance)
        rising = [int(index) for index in np.argsort(-rise * rise / run, kind="stable") if rise[index] > 0]
        faces = [(self.distance[index], self.distance[index + 1], rise[index]) for index in rising[:_MAXIMUM_FACES]]
        if len(rising) > 1:
            faces.append((self.distance[min(rising)], self.distance[max(rising) + 1], self.section.relief))
        if self.family.either_way:
            contacts = [self._place_at(x, last=False) for x in self.outcrops]
            bounds = sorted([*contacts, *(place for face in faces for place in face[:2])])
            for start, end in pairwise(bounds):
                low, high = np.interp([start, end], self.distance, self.y)
                if high - low > 1e-3 * self.section.relief and (start in contacts or end in contacts):
                    faces.append((start, end, high - low))
            for load in self.section.surcharges[:_MAXIMUM_FACES]:
                start, end = self._place_at(load.left, last=True), self._place_at(load.right, last=False)
                faces.append((start, end, min(end - start, self.section.height)))
        elif self.family.under:
            lowest = min(y for _, y in self.family.under)
            faces.append((self._place_at(self.family.exit_before, last=False), self.first_entry, self.y.max() - lowest))
        return faces

    def _place_at(self, x: float, *, last: bool) -> float:
        """The first or the last place at this x."""
        if math.isinf(x) or not self.x[0] < x < self.x[-1]:
            return self.length if x >= self.x[-1] else 0.0
        spans = pairwise(zip(self.x.tolist(), self.distance.tolist(), strict=True))
        places = [s0 + (s1 - s0) * (x - x0) / (x1 - x0) for (x0, s0), (x1, s1) in spans if x0 <= x <= x1 and x1 > x0]
        return float(places[-1] if last else places[0])
