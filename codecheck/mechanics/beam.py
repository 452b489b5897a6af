"""Shear, moment and deflection of an upright beam whose forces are all known.

Depth runs down from the free top. The load and the deflection are positive toward the excavation, and the point forces
hold the beam back. A moment is positive where it bends the beam as the load bends a cantilever.
"""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from codecheck.mechanics.piecewise import Piecewise
from codecheck.mechanics.search import peak, root

DEPTH_TOLERANCE = 1e-11
_TRIALS_PER_SPAN = 12


class PointForce(NamedTuple):
    depth: float
    force: float


class Extreme(NamedTuple):
    """The maximum absolute value of an effect, and its depth."""

    size: float
    depth: float


@dataclass(frozen=True)
class Beam:
    load: Piecewise
    length: float
    forces: tuple[PointForce, ...] = ()

    def shear(self, depth: float, *, below: bool = True) -> float:
        """Just below the depth, or just above: the two differ at a point force."""
        held = sum(force for at, force in self.forces if at < depth or (below and at == depth))
        return self.load.integral(depth) - held

    def moment(self, depth: float) -> float:
        return self.load.integral(depth, 2) - sum(force * (depth - at) for at, force in self.forces if at < depth)

    def twice_integrated_moment(self, depth: float) -> float:
        held = sum(force * (depth - at) ** 3 / 6 for at, force in self.forces if at < depth)
        return self.load.integral(depth, 4) - held

    def integrated_moment(self, depth: float) -> float:
        held = sum(force * (depth - at) ** 2 / 2 for at, force in self.forces if at < depth)
        return self.load.integral(depth, 3) - held

    @cached_property
    def stations(self) -> list[float]:
        """Depths between which the shear and the moment are both monotonic, so that their extremes are among them."""
        turns = {0.0, self.length, *self.load.sign_changes, *(each.depth for each in self.forces)}
        depths = sorted(depth for depth in turns if 0 <= depth <= self.length)
        zeros = []
        for (top, above), (bottom, below) in pairwise((depth, self.load.integral(depth)) for depth in depths):
            held = sum(force for at, force in self.forces if at <= top)
            if (above - held) * (below - held) < 0:
                zeros.append(self._depth_of_load(held, top, bottom))
        return sorted({*depths, *zeros})

    def _depth_of_load(self, total: float, top: float, bottom: float) -> float:
        return root(lambda depth: self.load.integral(depth) - total, top, bottom, DEPTH_TOLERANCE)

    def maximum_shear(self) -> Extreme:
        sides = ((depth, below) for depth in self.stations for below in (False, True))
        return max(Extreme(abs(self.shear(depth, below=below)), depth) for depth, below in sides)

    def maximum_moment(self, top: float, bottom: float) -> Extreme:
        depths = [top, bottom, *(depth for depth in self.stations if top < depth < bottom)]
        return max(Extreme(abs(self.moment(depth)), depth) for depth in depths)


@dataclass(frozen=True)
class ElasticCurve:
    """The beam's moments integrated twice, down to the last of its rigid `supports`.

    One support alone fixes the beam. Of several, the beam is continuous over the first and hinged at the others.
    """

    beam: Beam
    stiffness: float
    supports: Sequence[float]

    @cached_property
    def _chords(self) -> list[tuple[float, float]]:
        """For each span, the twice-integrated moment at its upper support and the rigid rotation about it."""
        bent = [self.beam.twice_integrated_moment(depth) for depth in self.supports]
        if len(bent) == 1:
            return [(bent[0], self.beam.integrated_moment(self.supports[0]))]
        spans = zip(pairwise(bent), pairwise(self.supports), strict=True)
        return [(first, (second - first) / (lower - upper)) for (first, second), (upper, lower) in spans]

    def at(self, depth: float) -> float:
        span = min(max(bisect_right(self.supports, depth), 1), len(self._chords)) - 1
        offset, rotation = self._chords[span]
        rigid = offset + rotation * (depth - self.supports[span])
        return (self.beam.twice_integrated_moment(depth) - rigid) / self.stiffness

    def maximum(self) -> Extreme:
        return max(self._maximum_in(top, bottom) for top, bottom in pairwise([0.0, *self.supports]))

    def _maximum_in(self, top: float, bottom: float) -> Extreme:
        increment = (bottom - top) / _TRIALS_PER_SPAN
        trials = (top + increment * index for index in range(_TRIALS_PER_SPAN + 1))
        best = max(Extreme(abs(self.at(depth)), depth) for depth in trials)
        low, high = max(top, best.depth - increment), min(bottom, best.depth + increment)
        depth = peak(lambda each: abs(self.at(each)), low, high, increment / 1000)
        return max(best, Extreme(abs(self.at(depth)), depth))
