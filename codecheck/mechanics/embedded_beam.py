"""The statics of a beam that stands in the ground: the depth that balances it, and the forces in its anchors.

The load is the net of the pressures behind and in front, with both fully mobilized at every depth.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from codecheck.mechanics.beam import DEPTH_TOLERANCE, Beam, PointForce
from codecheck.mechanics.piecewise import Piecewise
from codecheck.mechanics.search import root

Method = Literal["cantilever", "modified_hinge", "hinge", "tributary_area"]


class NoEquilibrium(ValueError):
    """The passive resistance is insufficient at any embedment."""


class ToeMovesBackward(ValueError):
    """The anchors are so low that the toe presses on the ground behind, which these methods do not model."""


@dataclass(frozen=True)
class Statics:
    """`beam` carries the anchors' forces and gives the shear. `bending` gives the moments, and rests on `supports`.

    The two differ for the hinge and tributary area methods, whose forces do not balance in moment.
    """

    method: Method
    beam: Beam
    bending: Beam
    supports: tuple[float, ...]

    def determinate_moment(self) -> float:
        """The maximum moment that needs no assumed hinge: in the overhang, or above the toe with one anchor."""
        return self.bending.maximum_moment(0, self.supports[1 if len(self.supports) == 2 else 0]).size

    def spans(self) -> list[tuple[float, float]]:
        """The maximum load and the length of each span between supports."""
        return [(self.beam.load.between(top, end).peak()[1], end - top) for top, end in pairwise(self.supports)]


@dataclass(frozen=True)
class EmbeddedBeam:
    """`height` is the depth of the excavation line, and `anchors` are depths above it, from the top down."""

    load: Piecewise
    height: float
    anchors: tuple[float, ...]
    method: Method

    def balancing_embedment(self, provided: float) -> float:
        """The minimum embedment for equilibrium. If weak ground upsets it at the `provided` length, the next below."""
        trial = Beam(self.load, self.load.knots[-1], self._determinate_forces())
        tip = self.height + provided

        def imbalance(depth: float) -> float:
            if self.method == "cantilever":
                return trial.moment(depth)
            if self.method == "modified_hinge":
                return trial.shear(depth) * (depth - self.anchors[-1]) - trial.moment(depth)
            return trial.shear(depth)

        start = tip if imbalance(tip) > 0 else self.height
        # Only a cantilever's imbalance turns where the shear is zero. The others turn with the load.
        turns = trial.stations if self.method == "cantilever" else self.load.sign_changes
        depths = [start, *(depth for depth in turns if depth > start)]
        driven = False
        for upper, lower in pairwise(depths):
            driven = driven or imbalance(upper) > 0
            if driven and imbalance(lower) <= 0:
                return root(imbalance, upper, lower, DEPTH_TOLERANCE) - self.height
        raise NoEquilibrium if imbalance(depths[-1]) > 0 else ToeMovesBackward

    def statics(self, embedment: float) -> Statics:
        tip = self.height + embedment
        beam = Beam(self.load, tip, self._determinate_forces())
        if self.method == "cantilever":
            return Statics(self.method, beam, beam, (tip,))
        if self.method == "modified_hinge":
            beam = Beam(self.load, tip, (*beam.forces, PointForce(self.anchors[-1], beam.shear(tip))))
            return Statics(self.method, beam, beam, (*self.anchors, tip))
        supports = (*self.anchors, self.height)
        hinged = Beam(self.load, tip, self._hinged(supports))
        # These methods leave the toe unbalanced in moment. A free tip has none, so the toe bends as a simple span.
        reaction = PointForce(self.height, hinged.moment(tip) / embedment if embedment else 0.0)
        return Statics(self.method, beam, Beam(self.load, tip, (*hinged.forces, reaction)), supports)

    def _determinate_forces(self) -> tuple[PointForce, ...]:
        """The anchor forces that do not depend on the embedment."""
        supports = (*self.anchors, self.height)
        if self.method == "tributary_area":
            edges = [0.0, *((upper + lower) / 2 for upper, lower in pairwise(supports))]
            return tuple(map(PointForce, self.anchors, (self.load.area(*band) for band in pairwise(edges))))
        return self._hinged(supports if self.method == "hinge" else self.anchors)

    def _hinged(self, supports: Sequence[float]) -> tuple[PointForce, ...]:
        """The force at each support but the last, such that the moment is zero at the next one down."""
        forces: tuple[PointForce, ...] = ()
        for upper, lower in pairwise(supports):
            forces += (PointForce(upper, Beam(self.load, lower, forces).moment(lower) / (lower - upper)),)
        return forces
